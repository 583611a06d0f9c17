// Run by `npm run test:mariadb`, against a throw-away server that is not on the network.

import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { SAMPLES } from "../../../import/database/testing/samples.ts";
import { importSchema } from "../../../import/import-schema.ts";
import { text } from "../../testing/run.ts";
import { testSqlCases, type Tables } from "./sql-cases.ts";

const folder = mkdtempSync(join(tmpdir(), "sham-mariadb-"));
const socket = `--socket=${join(folder, "socket")}`;
const env = { PATH: `${process.env.PATH}:/usr/sbin` };
let server: ChildProcess | undefined;

function run(script: string, ...options: string[]): string {
  const connection = ["--no-defaults", "--protocol=socket", socket, "--user=root"];
  return execFileSync("mariadb", [...connection, "--batch", "--skip-column-names", ...options], {
    input: script,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: Infinity,
    env,
  });
}

/** Each cell is selected in hexadecimal, so that the client's own escapes play no part. */
function select(cells: readonly string[], from: string): (string | null)[][] {
  const sql = `SET NAMES utf8mb4; SELECT ${cells.map((cell) => `HEX(CONCAT(${cell}))`).join()} FROM ${from}`;
  const decode = (cell: string) => (cell === "NULL" ? null : Buffer.from(cell, "hex").toString());
  const lines = run(sql, "sham").split("\n").slice(0, -1);
  return lines.map((line) => line.split("\t").map(decode));
}

beforeAll(async () => {
  const common = [
    "--no-defaults",
    `--datadir=${join(folder, "data")}`,
    `--user=${userInfo().username}`,
  ];
  execFileSync("mariadb-install-db", [...common, "--auth-root-authentication-method=normal"], {
    env,
  });
  server = spawn("mariadbd", [...common, socket, "--skip-networking"], { env, stdio: "ignore" });
  await vi.waitFor(() => run("SELECT 1"), { timeout: 60_000, interval: 200 });
});

afterAll(async () => {
  if (server?.kill()) await once(server, "exit");
  rmSync(folder, { recursive: true });
});

testSqlCases("mysql", async (script) => {
  run("DROP DATABASE IF EXISTS sham; CREATE DATABASE sham");
  run(script, "sham");
  const quote = (name: string) => `\`${name.replaceAll("`", "``")}\``;
  const columns = select(
    ["table_name", "column_name"],
    "information_schema.columns WHERE table_schema = 'sham' ORDER BY ordinal_position",
  );
  const tables: Tables = {};
  for (const name of new Set(columns.map(([table]) => table!))) {
    const cells = columns.filter(([table]) => table === name).map(([, key]) => quote(key!));
    tables[name] = select(cells, quote(name));
  }
  return tables;
});

test("imported DDL is filled, and a circle leaves no row without its parent", async () => {
  const { source, options } = await importSchema(SAMPLES.mysql);
  run("DROP DATABASE IF EXISTS sham; CREATE DATABASE sham");
  run(SAMPLES.mysql + text(source, options), "sham");
  const count = (from: string) => Number(select(["count(*)"], from)[0]![0]);
  expect(["store", "staff", "sale"].map(count)).toEqual([8, 30, 30]);
  expect(count("staff WHERE store NOT IN (SELECT id FROM store)")).toBe(0);
  expect(count("store WHERE manager NOT IN (SELECT id FROM staff)")).toBe(0);
});
