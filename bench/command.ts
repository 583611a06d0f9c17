// The whole command, from start to exit, beside what it competes with. Name some of `rows`, `start`
// and `picks` to run only those.

import { faker } from "@faker-js/faker/locale/en";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { ACCOUNT, pickedUsers } from "./schemas.ts";
import { COMMAND, measureProcess, median, timedProcess } from "./timing.ts";

const ROWS = 3_000_000;
const USERS = 10_000_000;

const RUN_QUERY = `
  const query = fs.readFileSync(process.argv[1], "utf8");
  require("@duckdb/node-api").DuckDBInstance.create()
    .then((database) => database.connect())
    .then((connection) => connection.run(query));`;

/** The columns of `ACCOUNT`, from the same names. Its addresses have one style, where Sham's have four. */
function accountsQuery(file: string): string {
  const quote = (text: string) => `'${text.replaceAll("'", "''")}'`;
  const below = (count: number) => `floor(random() * ${count})::INTEGER`;
  const oneOf = (texts: readonly string[]) => `[${texts.map(quote)}][1 + ${below(texts.length)}]`;
  const namesOf = (lists: object) => [...new Set<string>(Object.values(lists).flat())];
  const { first_name, last_name } = faker.definitions.person;
  return `COPY (
    SELECT id, uuid() AS key, given || ' ' || family AS name,
      lower(given || '.' || family) || ${below(1000)}
        || ${oneOf(["@example.com", "@example.org", "@example.net"])} AS email,
      ${oneOf(["free", "pro", "team"])} AS plan,
      DATE '2023-01-01' + ${below(912)} AS joined,
      (500 + ${below(9500)}) * 0.01 AS total
    FROM (
      SELECT range + 1 AS id, ${oneOf(namesOf(first_name))} AS given, ${oneOf(namesOf(last_name))} AS family
      FROM range(${ROWS})
    )
  ) TO ${quote(file)} (HEADER)`;
}

/** Takes turns, so that a change in the machine's speed hits all alike. The first is the baseline. */
function compare(rounds: number, contenders: Record<string, string[]>, file?: string): void {
  const results = Object.entries(contenders).map(([name, args]) => ({
    name,
    args,
    timings: [] as number[],
    bytes: 0,
  }));
  for (let round = 0; round < rounds; round++) {
    for (const result of results) {
      result.timings.push(timedProcess(result.args));
      if (!file) continue;
      result.bytes = statSync(file).size;
      rmSync(file);
    }
  }
  const baseline = median(results[0]!.timings);
  console.table(
    results.map(({ name, timings, bytes }) => ({
      [`the median of ${rounds} rounds`]: name,
      ms: Math.round(median(timings)),
      "× the first": Number((median(timings) / baseline).toFixed(2)),
      ...(file && { MB: Math.round(bytes / 1e6) }),
    })),
  );
}

function rows(): void {
  const folder = mkdtempSync(join(tmpdir(), "sham-bench-"));
  try {
    const [query, file] = [join(folder, "accounts.sql"), join(folder, "accounts.csv")];
    writeFileSync(query, accountsQuery(file));
    const toFile = [COMMAND, "--seed=1", "-f", "csv", "-o", file];
    const documents = [...toFile, "-n", String(ROWS), ACCOUNT];
    const contenders = {
      "DuckDB's COPY": ["-e", RUN_QUERY, query],
      "Sham, -n": documents,
      "Sham, one array": [...toFile, `[(${ROWS}), ${ACCOUNT}]`],
      "Sham, -n, one thread": [...documents, "--threads=1"],
    };
    compare(5, contenders, file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function start(): void {
  // Reading these certificates slows every start of Node, which would flatter the ratio.
  delete process.env.NODE_EXTRA_CA_CERTS;
  compare(31, { "node -e 0": ["-e", "0"], "sham name": [COMMAND, "name"] });
}

function picks(): void {
  const measured = measureProcess([COMMAND, "--seed=1", pickedUsers(USERS)]);
  console.table([{ work: "10,000,000 users, picked by 10,000,000 orders", ...measured }]);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
const chosen = process.argv.slice(2);
for (const [name, run] of Object.entries({ rows, start, picks }))
  if (chosen.length === 0 || chosen.includes(name)) run();
