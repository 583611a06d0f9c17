import { describe, expect, test } from "vitest";
import { fullName } from "./catalogue.ts";
import { isSql, originOf } from "./detect.ts";
import { columnsIn } from "./expression.ts";
import { readSql } from "./read-sql.ts";

/** Each table on one line: its columns, `!` if required, then its keys and foreign keys. */
function outline(ddl, dialect) {
  return [...readSql(ddl, dialect).tables.values()].map((table) =>
    [
      `${fullName(table)}:`,
      ...table.columns.map(
        ({ name, type, isRequired }) =>
          `${name} ${type.name}${type.args.length > 0 ? `(${type.args})` : ""}${"[]".repeat(type.dimensions)}${isRequired ? "!" : ""}`,
      ),
      ...table.keys.map(
        ({ parts, isPrimary }) =>
          `${isPrimary ? "primary" : "unique"}(${parts.flatMap(columnsIn)})`,
      ),
      ...table.foreignKeys.map(
        ({ columns, parent, parentColumns }) => `${columns}->${fullName(parent)}(${parentColumns})`,
      ),
      ...table.checks.map(({ test }) => `check(${columnsIn(test)})`),
    ].join(" "),
  );
}

describe("PostgreSQL", () => {
  test("pg_dump's output is read, and its functions, rows and commands are passed over", () => {
    const dump = String.raw`\restrict abc
SET client_encoding = 'UTF8';
CREATE FUNCTION public.f() RETURNS void LANGUAGE plpgsql AS $_$ BEGIN CREATE TABLE inner_one (a int); END; $_$;
CREATE TABLE app."Users" (
    id integer NOT NULL, /* a /* nested */ comment; */
    Tags character varying(20)[] DEFAULT '{}'::character varying[] NOT NULL,
    key text DEFAULT E'it\'s;',
    at timestamp(3) with time zone
);
COPY app."Users" (id) FROM stdin;
7	it's; CREATE TABLE no (a int);
\.
CREATE VIEW v AS SELECT 1;
GRANT CREATE ON SCHEMA app TO someone;
ALTER TABLE ONLY app."Users" ADD CONSTRAINT pk PRIMARY KEY (id);
CREATE UNIQUE INDEX i ON app."Users" USING btree (lower((key)::text) text_pattern_ops, at DESC) WHERE (id > 0);`;
    expect(outline(dump, "postgres")).toEqual([
      "app.Users: id integer! tags character varying(20)[]! key text at timestamp with time zone(3) primary(id) unique(key,at)",
    ]);
  });

  test("migrations apply one after another", () => {
    const migrations = `
      CREATE TABLE a (id serial PRIMARY KEY, old text UNIQUE, n int CHECK (n > 0), m int UNIQUE);
      CREATE TABLE gone (id int PRIMARY KEY);
      CREATE TABLE b (a_id int, g int REFERENCES gone);
      CREATE TABLE IF NOT EXISTS b (other int);
      DO $$ BEGIN
        IF NOT EXISTS (SELECT 1 FROM pg_constraint) THEN
          ALTER TABLE b ADD CONSTRAINT fk FOREIGN KEY (a_id) REFERENCES public.a (id) ON DELETE SET NULL;
        END IF;
      EXCEPTION WHEN duplicate_object THEN null; END $$;
      DROP TABLE gone CASCADE;
      ALTER TABLE a DROP COLUMN old, DROP CONSTRAINT a_n_check, ALTER n TYPE bigint USING n::bigint, ALTER n SET NOT NULL;
      ALTER TABLE a DROP CONSTRAINT IF EXISTS a_m_key;
      ALTER TABLE a RENAME id TO no;
      ALTER TABLE a RENAME TO c;`;
    expect(outline(migrations, "postgres")).toEqual([
      "b: a_id int g int a_id->c(no)",
      "c: no serial! n bigint! m int primary(no)",
    ]);
  });

  test("a table belongs to the search path's schema, or to the CREATE SCHEMA around it", () => {
    const ddl = `CREATE SCHEMA s CREATE TABLE a (x int) CREATE TABLE b (y int); CREATE TABLE c (LIKE s.a);
      SET search_path = t, public; CREATE TABLE d (z int) INHERITS (c);`;
    expect(outline(ddl, "postgres")).toEqual([
      "s.a: x int",
      "s.b: y int",
      "c: x int",
      "t.d: x int z int",
    ]);
  });
});

test("mysqldump's and phpMyAdmin's output is read", () => {
  const dump = `/*!40101 SET NAMES utf8 */;
# a comment
CREATE TABLE \`a\` (
  \`id\` int(10) unsigned NOT NULL,
  \`key\` enum('x','it''s') CHARACTER SET utf8 NOT NULL DEFAULT 'x' COMMENT 'not null; unique',
  \`at\` timestamp NULL DEFAULT NULL ON UPDATE CURRENT_TIMESTAMP,
  KEY \`k\` (\`at\`), FULLTEXT (\`key\`)
) ENGINE=InnoDB;
INSERT INTO \`a\` VALUES (1,'it\\'s;',NULL);
DELIMITER $$
CREATE PROCEDURE p() BEGIN DROP TABLE a; END$$
DELIMITER ;
ALTER TABLE \`a\` ADD PRIMARY KEY (\`id\`), ADD UNIQUE KEY \`u\` (\`key\`(1)) USING BTREE, ADD UNIQUE (\`at\`);
ALTER TABLE \`A\` CHANGE \`at\` \`seen\` datetime NOT NULL AFTER id, DROP INDEX \`at\`;
RENAME TABLE a TO b;`;
  expect(outline(dump, "mysql")).toEqual([
    "b: id int(10)! key enum(x,it's)! seen datetime! primary(id) unique(key)",
  ]);
});

test("SQLite's loose forms are read, and a table may be rebuilt under its old name", () => {
  const ddl = `CREATE TABLE [a b](id INTEGER PRIMARY KEY AUTOINCREMENT, v);
    CREATE TABLE 'c' (p REFERENCES "a b", q, UNIQUE (p) ON CONFLICT IGNORE CHECK ([q]>(0))) WITHOUT ROWID;
    CREATE TRIGGER t AFTER UPDATE ON c BEGIN SELECT CASE WHEN 1 THEN 2 END; DROP TABLE c; END;
    CREATE TABLE new (id INTEGER PRIMARY KEY);
    DROP TABLE "a b";
    ALTER TABLE new RENAME TO "a b";`;
  expect(outline(ddl, "sqlite")).toEqual([
    "c: p  q  unique(p) p->a b() check(q)",
    "a b: id integer primary(id)",
  ]);
});

describe("broken SQL", () => {
  test.each([
    ["CREATE TABLE a (x int", 'This "(" is never closed.', "("],
    ["CREATE TABLE a (x text DEFAULT 'y);", "This string is never closed.", "'"],
    ["CREATE TABEL a (x int);", 'Expected "TABLE", found "TABEL".', "TABEL"],
    ["ALTER TABLE a ADD x int;", "The table a is changed, but never created.", "a"],
    [
      "SELECT 1 FROM a;",
      "This SQL leaves no table. Expected a CREATE TABLE statement.",
      "SELECT 1 FROM a;",
    ],
  ])("%s gets its place and cause", (ddl, message, marked) => {
    const from = ddl.indexOf(marked);
    expect(() => readSql(ddl, "postgres")).toThrow(
      expect.objectContaining({
        message,
        span: expect.objectContaining({ from, to: from + marked.length }),
      }),
    );
  });

  test("is read as far as it goes, with notes", () => {
    const { tables, notes } = readSql(
      "CREATE TABLE a (x int\n  y text, z int)\nCREATE TABLE b (x int;\nCREATE TABLE c (x int)",
      "postgres",
    );
    expect([...tables.values()].map(({ name, remarks }) => [name, remarks])).toEqual([
      [
        "a",
        ['Line 2, column 3 was passed over. Expected a comma before the next column, found "y".'],
      ],
      ["c", []],
    ]);
    expect(notes).toEqual(['Line 3, column 16 was passed over. This "(" is never closed.']);
  });
});

describe("detection", () => {
  test.each([
    ["create table t (id serial)", "postgres"],
    ["CREATE TABLE `t` (id int) ENGINE=InnoDB;", "mysql"],
    ["CREATE TABLE `t` (`id` int NOT NULL);", "mysql"],
    ["CREATE TABLE `t` (`id` integer PRIMARY KEY NOT NULL, `n` text);", "sqlite"],
    ['CREATE TABLE "t" ("id" TEXT NOT NULL PRIMARY KEY, "at" DATETIME);', "sqlite"],
    ["/* v1 */\n-- uses AUTO_INCREMENT\nBEGIN;\nCREATE TABLE t (a int);", undefined],
  ])("%s is SQL for %s", (ddl, dialect) => {
    expect([isSql(ddl), originOf(ddl).dialect]).toEqual([true, dialect]);
  });

  test.each([
    "create,table\n1,2",
    '/* c */ {"sql": "; create table t (a int)"}',
    "Create a table of these; then stop",
    "set\tuse\n1\t2",
  ])("%s is not SQL", (text) => expect(isSql(text)).toBe(false));

  test("other databases are named", () => {
    expect(originOf("CREATE TABLE [dbo].[t] (id int IDENTITY(1,1))\nGO").foreign).toBe(
      "SQL Server",
    );
    expect(originOf("CREATE TABLE t (id NUMBER(6), n VARCHAR2(20))").foreign).toBe("Oracle");
  });
});
