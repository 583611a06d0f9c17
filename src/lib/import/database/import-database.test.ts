import { describe, expect, test } from "vitest";
import { check } from "../../sham/schema.ts";
import { importSchema } from "../import-schema.ts";
import { expectFilled, filled } from "./testing/databases.ts";
import { SAMPLES } from "./testing/samples.ts";

const SLOW = { timeout: 60_000 };

describe("rows load", SLOW, () => {
  test.each(["postgres", "sqlite"] as const)("for every kind of type in %s", async (dialect) => {
    await expectFilled(dialect, SAMPLES[dialect]);
  });

  test.each([
    "a int, b int, c int, CHECK (num_nonnulls(a, b, c) = 1)",
    "a int, b text, CHECK ((a IS NULL)::int + (b IS NULL)::int = 1)",
    "a int, b text, CHECK (coalesce(a::text, b) IS NOT NULL)",
    "kind text NOT NULL, n int, CHECK (CASE kind WHEN 'a' THEN n IS NULL WHEN 'b' THEN n > 500 ELSE false END)",
    "a int NOT NULL, b int NOT NULL, c int NOT NULL, CHECK (a + b + c = 100 AND c >= 0)",
    "price numeric(8, 2) NOT NULL, quantity int NOT NULL, total numeric(10, 2) NOT NULL CHECK (total = price * quantity)",
    "a int NOT NULL, b int NOT NULL, stock int NOT NULL CHECK (a + b <= stock)",
    "a timestamptz NOT NULL, b timestamptz NOT NULL CHECK (b > a AND b - a <= interval '2 hours')",
    "a timestamptz NOT NULL, b date NOT NULL, c timestamp NOT NULL, CHECK (a <= b AND b < c)",
    "a timestamptz NOT NULL, b date NOT NULL, CHECK (b <= a AND a <= now())",
    "born date NOT NULL CHECK (born < current_date - interval '70 years'), due date NOT NULL CHECK (due > current_date)",
    "a int NOT NULL CHECK (a IN (1, 5, 9)), b int NOT NULL CHECK (b IN (2, 5)), CHECK (a < b)",
    "slug text NOT NULL UNIQUE CHECK (slug ~ '^[a-z0-9]+(-[a-z0-9]+)*$' AND length(slug) BETWEEN 3 AND 12)",
    "code text NOT NULL CHECK (code SIMILAR TO '(a|b)[0-9]{2}%' AND code !~ 'z')",
    "email text NOT NULL CHECK (position('@' in email) > 1)",
    "tags text[] NOT NULL CHECK (cardinality(tags) BETWEEN 4 AND 5), flags text[] CHECK (flags <@ ARRAY['a', 'b'])",
    "rate real NOT NULL CHECK (rate > 0 AND rate < 0.001), part numeric(3, 3) NOT NULL",
    "a int, b int, UNIQUE NULLS NOT DISTINCT (a, b), CHECK (a BETWEEN 1 AND 3)",
    "during int4range NOT NULL, EXCLUDE USING gist (during WITH &&)",
    `"we""ird" int NOT NULL, "a.b" text NOT NULL, t int NOT NULL, "*/" text CHECK ("*/" <> '\n')`,
  ])("under %s", async (columns) => {
    await expectFilled("postgres", `CREATE TABLE t (${columns})`);
  });

  test("where foreign keys share a tenant, in several tenants", async () => {
    const { ask } = await expectFilled(
      "sqlite",
      `
      CREATE TABLE orgs (id integer PRIMARY KEY);
      CREATE TABLE users (org int NOT NULL REFERENCES orgs, id int NOT NULL, PRIMARY KEY (org, id));
      CREATE TABLE boards (org int NOT NULL REFERENCES orgs, id int NOT NULL, PRIMARY KEY (org, id));
      CREATE TABLE cards (org int NOT NULL REFERENCES orgs, board int NOT NULL, author int NOT NULL, helper int, CHECK (author <> helper),
        FOREIGN KEY (org, board) REFERENCES boards, FOREIGN KEY (org, author) REFERENCES users, FOREIGN KEY (org, helper) REFERENCES users);`,
    );
    expect(await ask("SELECT count(DISTINCT org) FROM cards")).toBeGreaterThan(3);
  });

  test.each(["a <> b", "a < b"])("in a table of pairs with %s", async (check) => {
    const { rows } = await expectFilled(
      "postgres",
      `CREATE TABLE users (id uuid PRIMARY KEY);
      CREATE TABLE pairs (a uuid REFERENCES users, b uuid REFERENCES users, PRIMARY KEY (a, b), CHECK (${check}))`,
    );
    expect(rows.pairs).toBeGreaterThan(20);
  });

  test.each(["a <> b", "a < b"])("in pairs within a tenant with %s", (check) =>
    expectFilled(
      "sqlite",
      `CREATE TABLE orgs (id integer PRIMARY KEY);
      CREATE TABLE accounts (org int NOT NULL REFERENCES orgs, id integer PRIMARY KEY, UNIQUE (org, id));
      CREATE TABLE transfers (org int NOT NULL, a int NOT NULL, b int NOT NULL, CHECK (${check}),
        FOREIGN KEY (org, a) REFERENCES accounts (org, id), FOREIGN KEY (org, b) REFERENCES accounts (org, id));`,
    ),
  );

  test("in subtypes that each take one kind of parent", () =>
    expectFilled(
      "sqlite",
      `CREATE TABLE pets (id integer PRIMARY KEY, kind text NOT NULL CHECK (kind IN ('cat', 'dog')), UNIQUE (id, kind));
      CREATE TABLE cats (id int PRIMARY KEY, kind text NOT NULL CHECK (kind = 'cat'), FOREIGN KEY (id, kind) REFERENCES pets (id, kind));
      CREATE TABLE dogs (id int PRIMARY KEY, kind text NOT NULL CHECK (kind = 'dog'), FOREIGN KEY (id, kind) REFERENCES pets (id, kind));`,
    ));

  test("in a line of parents that is longer than references may be", async () => {
    const table = (i) =>
      `CREATE TABLE t${i} (id integer PRIMARY KEY, up int NOT NULL UNIQUE REFERENCES t${Math.max(i - 1, 0)});`;
    await expectFilled("sqlite", Array.from({ length: 150 }, (_, i) => table(i)).join(""));
  });

  test("where a child's column is narrower than its parent's", () =>
    expectFilled(
      "postgres",
      "CREATE TABLE a (name text PRIMARY KEY); CREATE TABLE b (a varchar(4) NOT NULL REFERENCES a)",
    ));

  test("in circles, whose nullable links get parents too", async () => {
    const { ask } = await expectFilled(
      "postgres",
      `
      CREATE TABLE teams (id uuid PRIMARY KEY, lead int NOT NULL UNIQUE, mascot int);
      CREATE TABLE staff (id serial PRIMARY KEY, team uuid NOT NULL REFERENCES teams);
      CREATE TABLE pets (id serial PRIMARY KEY, team uuid NOT NULL REFERENCES teams);
      ALTER TABLE teams ADD FOREIGN KEY (lead) REFERENCES staff, ADD FOREIGN KEY (mascot) REFERENCES pets;`,
    );
    expect(await ask("SELECT count(mascot)::int FROM teams")).toBeGreaterThan(0);
  });

  test.each([
    "id int PRIMARY KEY CHECK (id = 0)",
    "id boolean PRIMARY KEY DEFAULT true CHECK (id)",
    "lock char(1) NOT NULL UNIQUE CHECK (lock = 'X')",
    "a int); CREATE UNIQUE INDEX ON t ((true)",
  ])("once, under %s", async (columns) => {
    expect((await expectFilled("postgres", `CREATE TABLE t (${columns})`)).rows).toEqual({ t: 1 });
  });
});

describe("the data", SLOW, () => {
  const SHOP = `
    CREATE TABLE categories (id integer PRIMARY KEY, name text NOT NULL);
    CREATE TABLE users (id integer PRIMARY KEY, name text NOT NULL, email text NOT NULL UNIQUE, created_at datetime NOT NULL, updated_at datetime NOT NULL);
    CREATE TABLE orders (id integer PRIMARY KEY, user_id int NOT NULL REFERENCES users, category_id int, created_at datetime NOT NULL, shipped_at datetime);
    CREATE TABLE order_lines (order_id int REFERENCES orders, line_no int, PRIMARY KEY (order_id, line_no));
    CREATE TABLE addresses (user_id int NOT NULL REFERENCES users, is_default boolean NOT NULL);
    CREATE UNIQUE INDEX one_default ON addresses (user_id) WHERE is_default;`;

  test("has few rows to look up, more in children, and popular parents", async () => {
    const { rows, ask } = await expectFilled("sqlite", SHOP);
    expect(rows).toMatchObject({ categories: 8, users: 30, orders: 90 });
    expect(await ask("SELECT count(DISTINCT name) FROM categories")).toBe(8);
    expect(await ask("SELECT count(*) FROM orders WHERE user_id <= 10")).toBeGreaterThan(40);
    expect(await ask("SELECT count(*) FROM order_lines WHERE line_no = 1")).toBe(90);
    expect(await ask("SELECT sum(is_default) FROM addresses")).toBe(30);
    expect(rows.addresses).toBeGreaterThan(30);
  });

  test("has its dates in order, and links that only a name shows", async () => {
    const { ask, notes } = await expectFilled("sqlite", SHOP);
    expect(
      await ask(`SELECT count(*) FROM orders o JOIN users u ON u.id = user_id
      WHERE o.created_at < u.created_at OR shipped_at < o.created_at OR updated_at < u.created_at`),
    ).toBe(0);
    expect(await ask("SELECT max(category_id) FROM orders")).toBeLessThanOrEqual(8);
    expect(notes).toEqual([
      "One column without a foreign key is linked to the table that its name gives.",
    ]);
  });

  test("is written as a person would write it", async () => {
    expect((await importSchema(SHOP)).source).toMatchInlineSnapshot(`
      "{
          "categories": [(8), {
              "id": seq,
              "name": unique(commerce.department)
          }],
          "users": [(30), {
              "id": seq,
              "name": name,
              "email": unique(email($name)),
              "created_at": timestamp("2023-01-01"),
              "updated_at": timestamp($created_at)
          }],
          "orders": [(90), {
              "id": seq,
              $user: pick($users, 0.6),
              "user_id": $user.id,
              "category_id": nullable(pick($categories, 0.6).id, 0.2),
              "created_at": timestamp($user.created_at),
              "shipped_at": nullable(addTime($created_at, (1, 30), "days"), 0.3)
          }],
          "order_lines": [($order in $orders), ...[(1, 4), {
              "order_id": $order.id,
              "line_no": index + 1
          }]],
          "addresses": [($user in $users), ...[(1, 4), {
              "user_id": $user.id,
              "is_default": index == 0
          }]]
      }
      "
    `);
  });
});

describe("what is left alone", SLOW, () => {
  test("a table that a trigger fills, whose children still find their parents", async () => {
    const { source, rows, notes } = await expectFilled(
      "sqlite",
      `
      CREATE TABLE users (id integer PRIMARY KEY);
      CREATE TABLE profiles (id int PRIMARY KEY REFERENCES users);
      CREATE TABLE wallets (id integer PRIMARY KEY, owner int UNIQUE REFERENCES users);
      CREATE TABLE posts (profile int NOT NULL REFERENCES profiles, wallet int NOT NULL REFERENCES wallets);
      CREATE TRIGGER welcome AFTER INSERT ON users BEGIN
        INSERT INTO profiles (id) VALUES (NEW.id); INSERT INTO wallets (owner) VALUES (NEW.id);
      END;`,
    );
    expect(source).not.toMatch(/"profiles"|"wallets"/);
    expect([rows.profiles, rows.wallets]).toEqual([rows.users, rows.users]);
    expect(notes).toContain("profiles is left alone: the trigger welcome on users fills it.");
    expect(source).toContain("// An insert sets off welcome");
  });

  test("a migration tool's table with rows, and the ids of a dump's rows", async () => {
    const { source, rows } = await filled(
      "sqlite",
      `
      CREATE TABLE schema_migrations (version text PRIMARY KEY); INSERT INTO schema_migrations VALUES ('2024');
      CREATE TABLE users (id integer PRIMARY KEY, name text); INSERT INTO users VALUES (1, 'Kept Private'), (17, 'x');`,
    );
    expect(rows).toEqual({ schema_migrations: 1, users: 32 });
    expect(source).toContain("seq(101)");
    expect(source).not.toContain("Private");
  });

  test("a check that is not understood gets a note and a comment, and is passed where it can be", async () => {
    const { source, notes, rows } = await filled(
      "postgres",
      `
      CREATE FUNCTION is_fine(text) RETURNS boolean LANGUAGE sql AS $$ SELECT $1 = 'ok' $$;
      CREATE TABLE t (id serial, a text CHECK (is_fine(a)), b text NOT NULL DEFAULT 'ok' CHECK (is_fine(b)));`,
    );
    expect(rows.t).toBeGreaterThan(0);
    expect(notes).toEqual([
      "t.a: CHECK (is_fine(a)) is not understood. It stays null, which passes.",
      "t.b: CHECK (is_fine(b)) is not understood. It is left to its default.",
    ]);
    expect(source).toMatch(/\/\/ CHECK \(is_fine\(a\)\).*\n.*\n\s*"a": null/);
  });
});

describe("the result", () => {
  test("has no warning where a column has a generator's name", async () => {
    const { source } = await importSchema(
      "CREATE TABLE t (name int NOT NULL, email varchar(24) NOT NULL)",
    );
    expect(source).toContain("slug(name())");
    expect(check(source)).toEqual([]);
  });

  test("has the options that make it load, for the detected or the chosen dialect", async () => {
    const options = { format: "sql", dialect: "mysql", relational: true, noCreate: true };
    expect(await importSchema(SAMPLES.mysql)).toMatchObject({ kind: "SQL", names: [], options });
    expect((await importSchema("CREATE TABLE t (a int)", { dialect: "mysql" })).options).toEqual(
      options,
    );
    expect((await importSchema("CREATE TABLE t (a int)")).notes).toEqual([
      "Nothing shows the dialect, so it is taken to be PostgreSQL.",
    ]);
  });

  test.each([
    [
      "SQL Server",
      `SET ANSI_NULLS ON\nGO\nCREATE TABLE [dbo].[Users]([Id] [int] IDENTITY(1,1) NOT NULL, [Email] [nvarchar](max) NULL, [Active] [bit] NOT NULL,
      CONSTRAINT [PK] PRIMARY KEY CLUSTERED ([Id] ASC) WITH (PAD_INDEX = OFF) ON [PRIMARY]) ON [PRIMARY]\nGO\n`,
    ],
    [
      "Oracle",
      `CREATE TABLE "Users" ("Id" NUMBER(6) CONSTRAINT nn NOT NULL ENABLE, "Email" VARCHAR2(80 BYTE), CONSTRAINT pk PRIMARY KEY ("Id") USING INDEX);\n/\n`,
    ],
  ])("says that %s is read as far as it goes", async (name, ddl) => {
    const { source, notes } = await importSchema(ddl);
    expect(notes).toEqual([expect.stringContaining(`This looks like ${name}`)]);
    expect(source).toMatch(/"Id": seq,\s*"Email": (nullable\()?email/);
  });
});
