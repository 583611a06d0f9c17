import { writeFileSync } from "node:fs";
import { join } from "node:path";
import initSqlJs from "sql.js";
import { expect, test } from "vitest";
import { sham, temporaryFolder } from "./support.ts";

const DDL = `CREATE TABLE users (id integer PRIMARY KEY, email text NOT NULL UNIQUE);
CREATE TABLE posts (id integer PRIMARY KEY, author int NOT NULL REFERENCES users);`;

test("the line that an import of DDL prints fills the database", async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "blog.sql"), DDL);
  const { stderr } = sham(["--import", "blog.sql", "--dialect", "sqlite", "-o", "blog.sham"], {
    cwd,
  });
  const flags = /sham (--file=blog\.sham .*)/.exec(stderr)![1]!.split(" ");
  const database = new (await initSqlJs()).Database();
  database.exec(`${DDL} PRAGMA foreign_keys = ON; ${sham(flags, { cwd }).stdout}`);
  expect(database.exec("SELECT count(*) FROM posts")[0]!.values).toEqual([[90]]);
});

test("broken DDL gets its place and cause", () => {
  expect(sham(["--import", "-"], { input: "-- users\nCREATE TABLE users (id int;" })).toMatchObject(
    {
      status: 1,
      stdout: "",
      stderr: expect.stringContaining('stdin:2:20: error: This "(" is never closed.'),
    },
  );
});
