// Each way of reading a long array, in every row of another: ten times the rows should take about ten times as long.

import { median, sham, timed } from "./timing.ts";

const SIZES = [10_000, 100_000];

const USES = [
  "pick($rows).id",
  "pick($rows, 1).id",
  "pick($rows.id)",
  "pick($few.rows).id",
  "pick(slice($rows, 0, index + 1)).id",
  "pick(slice($rows, 0, index + 1).id)",
  "pick(reverse(slice($rows, index))).id",
  "pick([...$rows, ...$rows]).id",
  "pick([($row in $rows), $row.id])",
  "pick([($row in $rows where $row.kind == 1), $row.id])",
  "$rows[index].id",
  "count($rows)",
  "sum($rows.id)",
  "avg($rows.id)",
  "min($rows.id)",
  "max($rows.id, index)",
  'sort($rows, "key")[index].id',
  "reverse($rows)[index].id",
  "shuffle($rows)[0].id",
  "sample($rows, 3).id",
  "count(join($rows.kind))",
];

function schemaOf(use: string, rows: number): string {
  return `{
    $rows: [(${rows}), { id: seq, key: unique(uuid), kind: (1, 3) }],
    $few: [(2), { rows: $rows }],
    uses: [(${rows}), ${use}]
  }`;
}

console.table(
  USES.map((use) => {
    const [small, large] = SIZES.map((rows) => {
      const run = () => Array.from(sham.parse(schemaOf(use, rows)).render({ seed: 1 }));
      return median([timed(run), timed(run), timed(run)]);
    }) as [number, number];
    return {
      use,
      "10,000 (ms)": Math.round(small),
      "100,000 (ms)": Math.round(large),
      ratio: Number((large / small).toFixed(1)),
    };
  }),
);
