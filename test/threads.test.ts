import { expect, test } from "vitest";
import { inShell } from "./support.ts";

// Rows this heavy are split from about 33,000 on.
const ROWS = "{id: seq, key: uuid, long: if(false, [(9000), 1], null), by: inLocale('de', city)}";
const digest = (args) => inShell(`sham --seed 1 ${args} | cksum`);

test.each([`-f csv -n 60000 "${ROWS}"`, `-f sql "[(60000), ${ROWS}]"`])(
  "threads change no byte of %s",
  (args) => {
    expect(digest(`--threads 3 ${args}`)).toBe(digest(`--threads 1 ${args}`));
  },
);

test("a run without a seed is one run, also in a file", () => {
  const source =
    "{$pool: [(3), uuid], rows: [(60000), {of: pick($pool), long: if(false, [(9000), 1], 0)}]}";
  expect(inShell(`sham --threads 2 -o rows.csv '${source}'; sort -u rows.csv | wc -l`).trim()).toBe(
    "4",
  );
});

test("a failure on another thread has its place, and leaves no file", () => {
  const source = "[(60000), [1 / (index - 24100), if(false, [(9000), 1], 0)]]";
  const printed = inShell(`sham --threads 2 -o rows.json '${source}' 2>&1 || echo failed; ls`);
  expect(printed).toMatch(/^schema:1:12: error: Division by zero[^]*failed\nscript\n$/);
});

test("a reader that leaves ends every thread", () => {
  expect(inShell(`sham --threads 2 -n 900000000 "${ROWS}" | head -n 50000 | wc -l`).trim()).toBe(
    "50000",
  );
});

test.each(["--threads 0", "--part 3/2", "--part 2", "--part 1/2"])("%s is wrong usage", (args) => {
  expect(inShell(`sham ${args} 1 2>/dev/null || echo $?`)).toBe("2\n");
});
