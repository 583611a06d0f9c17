// The command's time and peak memory on large runs.

import { BINARY_FORMATS, TEXT_FORMATS } from "../src/lib/sham/formats/options.ts";
import { FRIENDS, shopSchema } from "./schemas.ts";
import { COMMAND, measureProcess } from "./timing.ts";

function measure(work: string, args: string[]) {
  return { work, ...measureProcess([COMMAND, "--seed=1", ...args]) };
}

console.table([
  measure("Shop, 10,000 users and 100,000 orders", [shopSchema(10_000, 100_000)]),
  measure("Shop, 100,000 users and 1,000,000 orders", [shopSchema(100_000, 1_000_000)]),
  ...TEXT_FORMATS.map((format) =>
    measure(`3,000,000 friends rows, ${format}`, ["-f", format, `[(3000000), ${FRIENDS}]`]),
  ),
  ...BINARY_FORMATS.map((format) =>
    measure(`1,000,000 friends rows, ${format}`, ["-f", format, `[(1000000), ${FRIENDS}]`]),
  ),
  measure("3,000,000 friends rows, relational sql", [
    "-f",
    "sql",
    "--relational",
    `[(3000000), ${FRIENDS}]`,
  ]),
]);
