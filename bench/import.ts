// The time to import a sample of each kind, and DDL, at three sizes, which shows whether it is linear.

import { importSchema, parse, type Format } from "../src/lib/index.ts";

const MEGABYTES = [2.5, 5, 10];
const FORMATS: readonly Format[] = ["json", "ndjson", "csv", "xml"];
const ROW = parse(`{
  id: seq, name: name, email: email($name), plan: oneOf("free", "pro"), joined: date,
  total: (1.00, 999.99), invoice: /INV-\\d{6}/, note: nullable(sentence)
}`);

const secondsSince = (start: number) => Number(((performance.now() - start) / 1000).toFixed(1));

async function secondsFor(format: Format, megabytes: number): Promise<number> {
  const bytesPerRow = ROW.estimate({ format, count: 1000, seed: 1 }).bytes / 1000;
  const count = Math.round((megabytes * 1e6) / bytesPerRow);
  const text = Buffer.concat([...ROW.render({ format, count, seed: 1 })]).toString();
  const start = performance.now();
  await importSchema(text);
  return secondsSince(start);
}

const table: Record<string, Record<string, number>> = {};
for (const format of FORMATS) {
  // Loads and warms the code.
  await secondsFor(format, 0.5);
  table[format] = {};
  for (const size of MEGABYTES) table[format][`${size} MB, s`] = await secondsFor(format, size);
}
console.table(table);

/** Each table has a dozen columns, keys and checks, and two parents among the tables before it. */
function ddlOf(tables: number): string {
  const table = (i: number) => `CREATE TABLE t${i} (
    id bigserial PRIMARY KEY, name varchar(60) NOT NULL, email text UNIQUE, code char(4) NOT NULL,
    price numeric(8, 2) CHECK (price > 0), status text NOT NULL CHECK (status IN ('new', 'done')),
    created_at timestamptz NOT NULL, closed_at timestamptz CHECK (closed_at > created_at), notes text,
    owner bigint NOT NULL REFERENCES t${i >> 1}, other bigint REFERENCES t${i >> 3}, UNIQUE (owner, code));\n`;
  return Array.from({ length: tables }, (_, i) => table(i)).join("");
}

const databases: Record<string, Record<string, number>> = {};
for (const tables of [125, 250, 500]) {
  const start = performance.now();
  const { source, options } = await importSchema(ddlOf(tables));
  const imported = secondsSince(start);
  const rendering = performance.now();
  const chunks = parse(source).render({ ...options, seed: 1 });
  chunks[Symbol.iterator]().next();
  databases[`DDL, ${tables} tables`] = {
    "import, s": imported,
    "first rows, s": secondsSince(rendering),
  };
}
console.table(databases);
