// Rows a second on one thread: Sham, the usual alternatives, and each of Sham's formats.

import { faker } from "@faker-js/faker/locale/en";
import { generate as generateFromJsonSchema } from "json-schema-faker";
import { cpus } from "node:os";
import { FORMATS, isOneTableEach, type Format } from "../src/lib/sham/formats/options.ts";
import { FRIENDS_JSON_SCHEMA, handWrittenFriends, handWrittenShop } from "./rivals.ts";
import { FRIENDS, shopSchema } from "./schemas.ts";
import { median, sham } from "./timing.ts";

const ROUNDS = 9;
const [USERS, ORDERS] = [2000, 20_000];

interface Contender {
  readonly name: string;
  readonly rows: number;
  readonly run: () => unknown;
}

function repeating(name: string, rows: number, makeRow: (row: number) => unknown): Contender {
  const run = () => {
    for (let row = 0; row < rows; row++) makeRow(row);
  };
  return { name, rows, run };
}

function rendering(source: string, format: Format, count: number, rows: number): Contender {
  const schema = sham.parse(source);
  // CSV holds one table, so it takes a run for each.
  const tables = isOneTableEach(format) && schema.tables.length > 1 ? schema.tables : [undefined];
  const run = () => {
    let bytes = 0;
    for (const table of tables)
      for (const chunk of schema.render({ seed: 1, format, count, table })) bytes += chunk.length;
    return bytes;
  };
  return { name: `Sham, ${format}`, rows, run };
}

/** Takes turns, so that a change in the machine's speed hits all alike. The first is the baseline. */
async function compare(title: string, contenders: readonly Contender[]): Promise<void> {
  const timings = contenders.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [i, { run }] of contenders.entries()) {
      // Nobody pays for collecting the garbage of the one before.
      gc!();
      const start = performance.now();
      await run();
      if (round > 0) timings[i]!.push(performance.now() - start);
    }
  }
  const rates = contenders.map(({ rows }, i) => (1000 * rows) / median(timings[i]!));
  const json = rates[contenders.findIndex(({ name }) => name === "Sham, json")]!;
  console.log(`\n${title}`);
  console.table(
    contenders.map(({ name }, i) => ({
      name,
      "rows a second": Math.round(rates[i]!),
      "× script": Number((rates[i]! / rates[0]!).toFixed(1)),
      "× Sham's JSON": Number((rates[i]! / json).toFixed(2)),
    })),
  );
}

console.log(`Node ${process.version} on ${cpus()[0]?.model}; the median of ${ROUNDS} rounds`);

const readyMade = Array.from({ length: 1000 }, handWrittenFriends);
const friendsRivals: Contender[] = [
  repeating("faker + randexp script", 5000, () => JSON.stringify(handWrittenFriends())),
  {
    name: "json-schema-faker",
    rows: 1000,
    async run() {
      for (let seed = 0; seed < 1000; seed++) {
        JSON.stringify(
          await generateFromJsonSchema(FRIENDS_JSON_SCHEMA, { seed, extensions: { faker } }),
        );
      }
    },
  },
  repeating("JSON.stringify alone", 100_000, (row) => JSON.stringify(readyMade[row % 1000])),
];
const shopRival: Contender = {
  name: "faker script",
  rows: USERS + ORDERS,
  run: () => JSON.stringify(handWrittenShop(USERS, ORDERS)),
};

// JSON goes first by itself, as in a command or a download. Once a process has written several
// formats, V8 can no longer specialise the calls to a writer, and all of them are slower.
for (const formats of [["json"] as const, FORMATS]) {
  const among = formats.length > 1 ? "every format in one process" : "JSON alone";
  await compare(`Friends schema, ${among}`, [
    ...friendsRivals,
    ...formats.map((format) => rendering(FRIENDS, format, 100_000, 100_000)),
  ]);
  await compare(`Shop schema, ${among}`, [
    shopRival,
    ...formats.map((format) => rendering(shopSchema(USERS, ORDERS), format, 1, USERS + ORDERS)),
  ]);
}
