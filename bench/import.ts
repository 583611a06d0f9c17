// The time to import a sample of each kind at three sizes, which shows whether it is linear.

import { importSchema, parse, type Format } from "../src/lib/index.ts";

const MEGABYTES = [2.5, 5, 10];
const FORMATS: readonly Format[] = ["json", "ndjson", "csv", "xml"];
const ROW = parse(`{
  id: seq, name: name, email: email($name), plan: oneOf("free", "pro"), joined: date,
  total: (1.00, 999.99), invoice: /INV-\\d{6}/, note: nullable(sentence)
}`);

async function secondsFor(format: Format, megabytes: number): Promise<number> {
  const bytesPerRow = ROW.estimate({ format, count: 1000, seed: 1 }).bytes / 1000;
  const count = Math.round((megabytes * 1e6) / bytesPerRow);
  const text = Buffer.concat([...ROW.render({ format, count, seed: 1 })]).toString();
  const start = performance.now();
  await importSchema(text);
  return Number(((performance.now() - start) / 1000).toFixed(1));
}

const table: Record<string, Record<string, number>> = {};
for (const format of FORMATS) {
  // Loads and warms the code.
  await secondsFor(format, 0.5);
  table[format] = {};
  for (const size of MEGABYTES) table[format][`${size} MB, s`] = await secondsFor(format, size);
}
console.table(table);
