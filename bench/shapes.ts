// Whether the forms that remember or look up take time in proportion to their rows.

import { median, sham, timed } from "./timing.ts";

const ROUNDS = 5;
const SIZES = [100_000, 1_000_000];

const SCHEMAS: Record<string, (rows: number) => string> = {
  "A join of two tables": (rows) => `{
    orders: [(${rows}), { id: seq, by: (1, ${rows}), total: (5.00, 99.99) }],
    users: [(${rows}), { id: seq, spent: sum([($o in $orders where $o.by == $id), $o.total]) }]
  }`,
  "A previous chain": (rows) =>
    `[(${rows}), { amount: (-50.00, 50.00), balance: previous($balance, 0) + $amount }]`,
  "An earlier column": (rows) => `[(${rows}), { id: seq, name: name, manager: earlier($id) }]`,
  "A counted object": (rows) => `{ (${rows}), [uuid]: { name: name, age: (18, 65) } }`,
};

console.table(
  Object.entries(SCHEMAS).map(([work, schemaOf]) => {
    const timings = SIZES.map((): number[] => []);
    for (let round = 0; round <= ROUNDS; round++) {
      SIZES.forEach((rows, i) => {
        const time = timed(() => {
          for (const chunk of sham.parse(schemaOf(rows)).render({ seed: 1 })) void chunk;
        });
        if (round > 0) timings[i]!.push(time);
      });
    }
    const [small, large] = timings.map(median) as [number, number];
    return {
      work,
      "100,000 (ms)": Math.round(small),
      "1,000,000 (ms)": Math.round(large),
      ratio: Number((large / small).toFixed(1)),
    };
  }),
);
