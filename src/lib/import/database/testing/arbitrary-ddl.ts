// Random schemas that can be filled, for PostgreSQL or SQLite.

import fc from "fast-check";

/** A type, and checks on a column `@` of it. */
const COLUMNS = [
  [
    "integer",
    "@ > 0",
    "@ BETWEEN -5 AND 5",
    "@ IN (2, 3, 5)",
    "@ <> 1 AND @ < 4",
    "@ % 5 = 0",
    "@ < -1000 OR @ > 1000",
  ],
  ["smallint", "@ >= 32000", "NOT @ <= 7"],
  ["numeric(4, 2)", "@ > 0 AND @ < 1", "@ >= 99", "@ <> 0"],
  ["real", "@ > 0.5", "@ BETWEEN -1 AND 1"],
  ["varchar(3)", "length(@) = 3", "@ IN ('a', 'it''s')", "@ LIKE 'x%'"],
  ["varchar(24)", "@ <> ''", "@ = lower(@)", "length(@) >= 12", "@ NOT LIKE '% %'"],
  ["text", "@ LIKE '%@%'", "upper(@) IN ('A', 'B')", "length(trim(@)) BETWEEN 2 AND 9"],
  ["boolean", "@", "@ IS NOT TRUE"],
  ["date", "@ >= '2030-01-01'", "@ < '1999-12-31'", "@ BETWEEN '2024-02-28' AND '2024-03-01'"],
  ["timestamp", "@ > '2025-06-01'", "@ <= CURRENT_TIMESTAMP"],
  ["time", "@ >= '20:00:00'"],
  ["uuid"],
  ["bytea"],
  ["json"],
];
const NAMES = [
  "name",
  "email",
  "title",
  "status",
  "price",
  "created_at",
  "ends_on",
  "code",
  "city",
  "t0",
  "index",
  "Odd name",
  "quantity",
];

/** The types of two further columns `x` and `y`, and checks on both. */
const PAIRS = [
  [
    "integer",
    "x < y",
    "x >= y + 10",
    "x <> y",
    "x + y <= 20",
    "y = x * 2",
    "x > 0 AND y > x AND y <= 3",
    "y - x BETWEEN 1 AND 2",
  ],
  ["numeric(5, 2)", "x <= y", "x > y AND y > 990"],
  ["date", "y > x", "x <= y AND y < '2020-01-01'", "y IS NULL OR y >= x"],
  ["timestamp", "x < y", "x >= y"],
  ["time", "x < y"],
  [
    "text",
    "x <> y",
    "(x IS NULL) <> (y IS NULL)",
    "x IS NOT NULL OR y IS NOT NULL",
    "x IN ('a', 'b') AND (x <> 'a' OR y IS NULL)",
  ],
];

const KEYS = {
  serial: ["integer"],
  small: ["smallint"],
  uuid: ["uuid"],
  code: ["varchar(2)"],
  pair: ["integer", "text"],
};

const column = fc.record({
  kind: fc.constantFrom(...COLUMNS),
  check: fc.nat(12),
  isRequired: fc.boolean(),
});
const link = fc.record({ parent: fc.nat(), isRequired: fc.boolean() });
const table = fc.record({
  key: fc.constantFrom(...(Object.keys(KEYS) as (keyof typeof KEYS)[])),
  names: fc.shuffledSubarray(NAMES, { minLength: 4, maxLength: 4 }),
  columns: fc.array(column, { maxLength: 4 }),
  links: fc.array(link, { maxLength: 3 }),
  pair: fc.option(fc.record({ kind: fc.constantFrom(...PAIRS), check: fc.nat() }), { freq: 2 }),
  uniques: fc.array(fc.uniqueArray(fc.nat(8), { minLength: 1, maxLength: 3 }), { maxLength: 2 }),
  isRenamed: fc.boolean(),
});

export function arbitraryDdl(dialect: "postgres" | "sqlite") {
  const tables = fc.array(table, { minLength: 1, maxLength: 4 });
  return fc.tuple(tables, fc.boolean()).map(([all, hasTenants]) => {
    // With tenants, every key and foreign key starts with the same column.
    const tenant = hasTenants ? ["tenant"] : [];
    const keyOf = (i) => KEYS[all[i]!.key].map((type, n) => ({ name: `k${n}`, type }));
    const later: string[] = [];
    const created = all.map(({ key, names, columns, links, pair, uniques, isRenamed }, i) => {
      const lines = [...tenant.map((name) => `${name} integer NOT NULL REFERENCES tenants`)];
      const constraints = [`PRIMARY KEY (${[...tenant, ...keyOf(i).map(({ name }) => name)]})`];
      const keyable: string[] = [];
      lines.push(
        ...keyOf(i).map(
          ({ name, type }) =>
            `${name} ${key === "serial" && dialect === "postgres" ? "serial" : type} NOT NULL`,
        ),
      );
      for (const [n, { kind, check, isRequired }] of columns.entries()) {
        const [type, ...checks] = kind;
        const name = `"${names[n]}"`;
        const test = checks[check]?.replace(/(?<!%)@/g, name);
        lines.push(
          `${name} ${type}${isRequired ? " NOT NULL" : ""}${test ? ` CHECK (${test})` : ""}`,
        );
        if (type !== "json") keyable.push(name);
      }
      if (pair) {
        const [type, ...checks] = pair.kind;
        lines.push(`x ${type}`, `y ${type}`);
        constraints.push(`CHECK (${checks[pair.check % checks.length]})`);
        keyable.push("x");
      }
      for (const [n, { parent: choice, isRequired }] of links.entries()) {
        const parent = choice % all.length;
        const own = keyOf(parent).map(({ name }) => `p${n}_${name}`);
        lines.push(
          ...keyOf(parent).map(
            ({ type }, part) => `${own[part]} ${type}${isRequired ? " NOT NULL" : ""}`,
          ),
        );
        const foreignKey = `FOREIGN KEY (${[...tenant, ...own]}) REFERENCES t${parent}`;
        if (dialect === "sqlite") constraints.push(foreignKey);
        else later.unshift(`ALTER TABLE t${i} ADD ${foreignKey};`);
        keyable.push(own.join());
      }
      for (const picks of keyable.length > 0 ? uniques : [])
        later.push(
          `CREATE UNIQUE INDEX u${later.length} ON t${i} (${[...new Set(picks.map((pick) => keyable[pick % keyable.length]))]});`,
        );
      if (isRenamed)
        later.push(
          `ALTER TABLE t${i} RENAME COLUMN k0 TO id;`,
          `ALTER TABLE t${i} RENAME TO orders${i};`,
        );
      return `CREATE TABLE t${i} (\n  ${[...lines, ...constraints].join(",\n  ")}\n);`;
    });
    return [
      ...tenant.map(() => "CREATE TABLE tenants (id integer PRIMARY KEY);"),
      ...created,
      ...later,
    ].join("\n");
  });
}
