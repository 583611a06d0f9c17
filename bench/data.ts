// What each record of believable data costs, and what its tables add to a start.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import type { Schema } from "../src/lib/index.ts";
import { LIBRARY, median, sham } from "./timing.ts";

const ROUNDS = 7;
const COUNT = 100_000;

const CALLS = [
  [
    "address",
    'address("JP")',
    "person",
    "phone",
    'phone("GB", "national")',
    "iban",
    'iban("FR")',
    "product",
  ],
  ["title", "comment", "review", "description", "bio", "task", "article"].map(
    (kind) => `text.${kind}`,
  ),
].flat();

const medianOf = (measure: () => number) => median(Array.from({ length: ROUNDS }, measure));

/** Microseconds of processor time for each value of a call. */
function costOf(source: string, consume: (schema: Schema) => Iterable<unknown>): number {
  const schema = sham.parse(source);
  const cost = medianOf(() => {
    const start = process.cpuUsage();
    for (const part of consume(schema)) void part;
    const { user, system } = process.cpuUsage(start);
    return (user + system) / COUNT;
  });
  return Number(cost.toFixed(2));
}

/** Milliseconds in a new process, from the loaded library to the first value. */
function firstValue(source: string): number {
  const program = `const { generate } = await import(${JSON.stringify(LIBRARY)});
    const start = performance.now();
    generate(${JSON.stringify(source)});
    console.log(String(performance.now() - start));`;
  const run = () =>
    Number(
      execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }),
    );
  return Number(medianOf(run).toFixed(1));
}

console.log(`Node ${process.version} on ${cpus()[0]?.model}; the median of ${ROUNDS} rounds`);
console.table(
  CALLS.map((call) => ({
    call,
    // Comparing with null makes the value and writes next to nothing.
    "µs to make": costOf(`[(${COUNT}), ${call} == null]`, (schema) => schema.render({ seed: 1 })),
    "µs with its JSON": costOf(`[(${COUNT}), ${call}]`, (schema) => schema.render({ seed: 1 })),
  })),
);
console.table(
  ["1", "address", "person", "phone", "product", "text.bio"].map((call) => ({
    call,
    "ms to the first value": firstValue(call),
  })),
);
