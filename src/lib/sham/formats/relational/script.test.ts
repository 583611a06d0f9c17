// What the scripts say. That they load is tested in `testing/relational-cases.ts`.

import { describe, expect, test } from "vitest";
import { parse } from "../../../index.ts";
import { failure, marks, SHOP, text } from "../../testing/run.ts";

const sql = (source, options = {}) => text(source, { format: "sql", relational: true, ...options });
const bare = (script) => script.replace(/["`]/g, "");
const created = (source, options) => bare(sql(source, options)).match(/(?<=^CREATE TABLE )\S+/gm);

/** The constraints of the table `t`, in short. */
function constraints(source, options) {
  const script = bare(sql(source, options));
  const table = /CREATE TABLE t \([^;]*/.exec(script)[0] + script.match(/ALTER TABLE t .*/g);
  return (table.match(/(PRIMARY KEY|UNIQUE|FOREIGN KEY).*\)/g) ?? [])
    .map((line) => line.replace(/FOREIGN KEY \((.*)\) REFERENCES/, "$1 >").replace(" KEY", ""))
    .join("; ");
}

describe("keys", () => {
  test.each([
    "seq",
    "seq(10, -2)",
    "uuid",
    "string.uuid",
    "index + 1",
    "2 * seq",
    "distinct((1, 99))",
    "unique(email(name()))",
    "unique(lower(email))",
    "unique(slug(commerce.productName))",
    "unique(/^[A-Z]{3}.$/)",
    "unique(string.alphanumeric(10))",
    "unique(words(2))",
    "unique(person().email)",
    'inLocale("en", unique(name))',
    "unique(date)",
    "unique(timestamp)",
    "unique((0.01, 9.99))",
    "`INV-{pad(seq, 5)}`",
    'sqlType(seq, "int")',
    'sqlType(unique(word), "varchar(30)")',
    "oneOf(uuid, uuid)",
  ])("%s is one", (value) => {
    expect(constraints(`{t: [(3), {a: ${value}}]}`)).toBe("PRIMARY (a)");
  });

  test.each([
    "(1, 1000000)",
    "email",
    "seq % 9",
    "seq * 0",
    "seq(1, (1, 2))",
    "`{seq}{seq}`",
    "oneOf(seq, seq)",
    "unique(paragraph)",
    "unique([seq])",
    'pad(seq, 2, "1")',
    "lower(unique(word))",
    'sqlType(unique(word), "citext")',
  ])("%s is none", (value) => {
    expect(constraints(`{t: [(3), {a: ${value}}]}`)).toBe("");
  });

  test.each([
    ["[(3), {a: unique(word), n: seq, id: uuid}]", "PRIMARY (id); UNIQUE (a); UNIQUE (n)"],
    ["[(3), {a: nullable(seq)}]", "UNIQUE (a)"],
    ['[{a: "x", b: 1}, {a: "y", b: 1}]', "PRIMARY (a)"],
    ["[(3), unique({a: (1, 9), b: (1, 9)})]", "PRIMARY (a, b)"],
    ["[(3), ...[(2), {a: index, b: seq}]]", "PRIMARY (b)"],
    ["[($x in [1, 2]), ...[($y in [1, 2]), {a: $x, b: $y}]]", "PRIMARY (a, b)"],
    ["[(3), {a: (1, 9), lines: [(1), {b: 1}]}]", "PRIMARY (id)"],
    ["[(3), {id: 1, lines: [(1), {b: 1}]}]", "PRIMARY (row_id)"],
  ])("%s has %s", (table, expected) => {
    expect(constraints(`{t: ${table}}`)).toBe(expected);
  });

  test("a position is a key only in a run of one document", () => {
    expect(constraints("{t: [(3), {a: index, b: seq}]}", { count: 2 })).toBe("PRIMARY (b)");
  });

  test("a definition's counter is a key wherever it is used", () => {
    const source = "def user(role) = {id: seq, role: $role} {t: [user(1), ...[(3), user(2)]]}";
    expect(constraints(source)).toBe("PRIMARY (id)");
  });
});

describe("foreign keys", () => {
  const USERS = "users: [(9), {id: seq, age: (1, 9), pets: [(2), {id: uuid}]}]";
  test.each([
    ["pick($users).id", "a > users (id)"],
    ["pick($users.id)", "a > users (id)"],
    ["optional(pick($users, 1).id)", "a > users (id)"],
    ["$users[0].id", "a > users (id)"],
    ["any(sample($users, 2)).id", "a > users (id)"],
    ["oneOf(pick($users).id, $users[0].id)", "a > users (id)"],
    ["pick($users.pets).id", "a > users_pets (id)"],
    ["pick(pick($users).pets).id", "a > users_pets (id)"],
    ["unique(pick($users).id)", "PRIMARY (a); a > users (id)"],
    ["unique(pick($users)).id", "PRIMARY (a); a > users (id)"],
    ["pick($users).age", ""],
    ["pick($users).id + 1", ""],
    ["oneOf(pick($users).id, 1)", ""],
  ])("%s gives %j", (value, expected) => {
    expect(constraints(`def any(list) = pick($list) {t: [(3), {a: ${value}}], ${USERS}}`)).toBe(
      expected,
    );
  });

  test.each([
    ["[($p in $people), {...$p, b: 1}]", "a > users (id)"],
    ["shuffle($people)", "a > users (id)"],
    ["[($p in $people where boolean), {...$p}]", ""],
    ["slice($people, 1)", ""],
    ["nullable($people)", ""],
  ])("a pick from what is hidden, beside the table %s, gives %j", (users, expected) => {
    const source = `{$people: [(3), {id: seq}], t: [(3), {a: pick($people).id}], users: ${users}}`;
    expect(constraints(source)).toBe(expected);
  });

  test("two calls of a definition are different rows", () => {
    const source = `def rows = [(3), {id: seq}] {a: rows, $b: rows, t: [(3), {a: pick($a).id, b: pick($b).id}]}`;
    expect(constraints(source)).toBe("a > a (id)");
  });

  test("of two tables with the same keys, the one that is made from the other refers to it", () => {
    const source = `{t: [($u in $users), {userId: $u.id}], ${USERS}}`;
    expect(constraints(source)).toBe("PRIMARY (userId); userId > users (id)");
    expect(sql(source).match(/REFERENCES/g)).toHaveLength(2);
  });

  test("a row refers to an earlier one, unless that may have been skipped", () => {
    const [source, options] = ["{id: seq, boss: earlier($id)}", { root: "t", count: 3 }];
    expect(constraints(source, options)).toBe("PRIMARY (id); boss > t (id)");
    expect(constraints(source, { ...options, skip: 1 })).toBe("PRIMARY (id)");
    expect(sql(source, options)).not.toContain("ALTER");
  });

  test("a child's own copy of its parent's key is used", () => {
    const source = "{t: [(2), {id: seq, lines: [(2), {order: $id, n: index}]}]}";
    expect(bare(sql(source))).toContain(`CREATE TABLE t_lines (
  order BIGINT NOT NULL,
  n BIGINT NOT NULL,
  PRIMARY KEY (order, n),
  FOREIGN KEY (order) REFERENCES t (id)
)`);
  });
});

test.each([
  ["(5.00, 99.99)", "NUMERIC(4,2)", "NUMERIC(4,2)"],
  ["(1, 3) * float(0, 500, 2)", "NUMERIC(6,2)", "NUMERIC(6,2)"],
  ["sum([(1, 20), (0.5, 9.5)])", "NUMERIC(4,1)", "NUMERIC(4,1)"],
  ["product().price", "NUMERIC(8,2)", "NUMERIC(8,2)"],
  ["normal(0, 1)", "DOUBLE PRECISION", "DOUBLE"],
  ["uuid", "UUID", "CHAR(36)"],
  ["[(2), word]", "JSONB", "JSON"],
  ["name", "TEXT", "VARCHAR(255)"],
  ["paragraph", "TEXT", "LONGTEXT"],
  ["unique(/a{300}[ab]/)", "TEXT", "VARCHAR(301) COLLATE utf8mb4_bin"],
  ['sqlType(1, "INT  unsigned")', "BIGINT", "INT unsigned"],
  ['sqlType([1], "int [3]")', "int[]", "JSON"],
  [`sqlType("a", "enum('a', 'b''\\\\')")`, "TEXT", "enum('a','b''\\\\')"],
])("%s is %s, and in MySQL %s", (value, ...types) => {
  const typeIn = (dialect) =>
    /^ {2}a (.*) NOT NULL/m.exec(bare(sql(`{a: ${value}}`, { dialect })))[1];
  expect(["postgres", "mysql"].map(typeIn)).toEqual(types);
});

describe("tables", () => {
  test.each([
    ["{c: [(1), {b: pick($b).id}], a: [(1), {id: seq}], b: [(1), {id: seq}]}", ["b", "c", "a"]],
    ["{$o: [(1), {l: [(1), {a: 1}]}], lines: $o.l, plans: [{a: 1}]}", ["lines", "plans"]],
    ["{name: name, friends: [(1), {a: 1}]}", ["data", "friends"]],
    ["{a: [(1), {b: [(1), {c: 1}]}], a_b: [(1), {c: 1}]}", ["a", "a_b_2", "a_b"]],
    ['{a: [(1), {b: sqlType([(1), {c: 1}], "json"), d: [{e: 1}]}]}', ["a"]],
    ['{"app.a": [(1), {b: [(1), {c: 1}]}], "\\"v1.2\\"": [{a: 1}]}', ["app.a", "app.a_b", "v1.2"]],
  ])("%s has %j", (source, names) => expect(created(source)).toEqual(names));

  test("table picks a table with its children, and leaves out keys to the others", () => {
    expect(created(SHOP, { table: "orders" })).toEqual(["orders", "orders_lines"]);
    expect(sql(SHOP, { table: "orders" }).match(/REFERENCES \S+/g)).toEqual([
      'REFERENCES "orders"',
    ]);
    const lines = (script) => script.match(/INSERT INTO "orders_lines"[^;]*/g);
    expect(sql(SHOP, { table: "orders_lines" }).match(/INSERT|REFERENCES/g)).toEqual(["INSERT"]);
    expect(lines(sql(SHOP, { table: "orders_lines" }))).toEqual(lines(sql(SHOP)));
    expect(failure(SHOP, { format: "sql", relational: true, table: "x" })[1]).toContain('"orders"');
  });

  test("definitions that spell out to billions of tables are soon done with", () => {
    const levels = Array.from(
      { length: 40 },
      (_, i) => `def d${i + 1} = {a: [(0), d${i}], b: [(0), d${i}]}`,
    );
    expect(created(`def d0 = {n: seq} ${levels.join("\n")}; [(1), d40]`).length).toBeLessThan(1002);
  });

  test.each([
    "[(1), {id: seq, lines: [(1000000000), {n: seq}]}]",
    "[(1), {box: {lines: [(1000000000), {n: seq}], size: 1}, id: seq}]",
    "[(1), {id: seq, lines: [(1), {list: [(1000000000), 1]}]}]",
  ])("%s streams", (source) => {
    let bytes = 0;
    for (const chunk of parse(source).render({ format: "sql", relational: true })) {
      expect(chunk.length).toBeLessThan(700_000);
      if ((bytes += chunk.length) > 2_000_000) break;
    }
    expect(bytes).toBeGreaterThan(2_000_000);
  });

  test("an estimate counts the rows that wait", () => {
    const schema = parse("[(3000), {id: uuid, lines: [(1, 5), {sku: /[A-Z]{8}/}]}]");
    const options = { format: "sql", relational: true, seed: 1 };
    const bytes = [...schema.render(options)].reduce((sum, chunk) => sum + chunk.length, 0);
    expect(Math.abs(schema.estimate(options).bytes / bytes - 1)).toBeLessThan(0.1);
  });
});

test.each([
  ["{v: 1, users: [(2), {a: 1}]}", {}, '"users" is a JSON cell in a single row.'],
  [
    "{a: [(2), {l: [{b: 1}]}], lines: $a.l}",
    { count: 2 },
    '"a" and "lines" are JSON cells in one row for each',
  ],
  ["{v: 1, users: [(2), {a: 1}]}", { count: 2 }, undefined],
  ["{v: 1, users: [(2), {a: 1}]}", { relational: true }, undefined],
  ["{v: 1, users: [(2), {a: 1}]}", { table: "users" }, undefined],
  ['{v: 1, users: sqlType([(2), {a: 1}], "json")}', {}, undefined],
  [SHOP, {}, undefined],
])("the notice for %s with %j", (source, options, start) => {
  const [notice] = parse(source).notices({ format: "sql", ...options });
  expect(notice?.slice(0, start?.length)).toBe(start);
});

describe("sqlType", () => {
  test.each([
    "int); DROP TABLE t; --",
    "int primary key",
    "int, b int",
    "text default now()",
    "unique",
    "check(0)",
    "int -- x",
    "int/**/",
    "varchar('a')",
    "numeric(a)",
    '"a""); --"',
    "enum('a'),x('b')",
    "a.b.c",
    "",
    "ſet; x",
  ])("refuses %j", (type) => {
    const written = JSON.stringify(type);
    expect(marks(`sqlType(1, ${written})`)).toEqual([
      [written, expect.stringContaining("one SQL type")],
    ]);
  });

  test("refuses a type that varies", () => {
    expect(marks("sqlType(1, word)")).toEqual([["word", expect.stringContaining("same text")]]);
  });

  test.each(["json", "csv", "xml", "yaml", "ndjson"])("changes nothing in %s", (format) => {
    const schema = (typed) =>
      `[(99), {a: ${typed("seq")}, b: ${typed("optional(oneOf(word, 1))")}, c: ${typed("{d: [(2), {e: name}]}")}}]`;
    expect(
      text(
        schema((value) => `sqlType(${value}, "jsonb")`),
        { format },
      ),
    ).toBe(text(schema(String), { format }));
  });
});
