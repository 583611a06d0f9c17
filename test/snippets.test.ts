// Runs what "Use in code" writes, in a real shell and in Node.

import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { linkCommand, shellCommand, typeScript } from "../src/app/panels/snippets.ts";
import { DEFAULT_SETTINGS, toRenderOptions } from "../src/lib/settings.ts";
import { loadLocale, parse } from "../src/lib/index.ts";
import { inShell } from "./support.ts";

const LIBRARY = new URL("../dist/lib/index.js", import.meta.url).href;
const ROWS = '{ a: [(2), { who: name, "=x": "-a" }], "b\'s $HOME": [(2), { at: timestamp }] }';

describe.each([
  ["[`$(exit 1) ${1} \\ !! {name}`, 'it\\'s', \"\\n\"]\n// SHAM\n/*\nSHAM\nSHAM_\n*/ // \\", {}],
  [String.raw`/\d{3}\.\u0041/ // é🚀`, { seed: "", format: "yaml", count: 2 }],
  ["[`a\r\nb\0\x1b\ud800\u2028`, name]", { seed: "\0", pretty: false }],
  ["-5 * (1, 9)", { seed: "-a 'b' \"c\" $d `e`\n\t*", now: "2030-01-02 03:04" }],
  [ROWS, { format: "csv", table: "b's $HOME", delimiter: "\t", bom: true, rawCsv: true }],
  [ROWS, { format: "sql", dialect: "mysql", noCreate: true, locale: "ja" }],
  [ROWS, { format: "xml", root: "a b", indent: 1, count: 2 }],
  [ROWS, { format: "ndjson", table: "a" }],
  [`"${"long ".repeat(40_000)}"`, {}],
])("case %#", (source, changes) => {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const expected = async () => {
    const options = { ...toRenderOptions(settings), locale: await loadLocale(settings.locale) };
    return Buffer.concat([...parse(source).render(options)]).toString();
  };

  test.each([shellCommand, linkCommand])("%o", async (write) => {
    expect(inShell(write({ source, settings }))).toBe(await expected());
  });

  test("TypeScript", async () => {
    const input = typeScript({ source, settings });
    const printed = execFileSync(process.execPath, ["--input-type=module"], { input });
    expect(printed.toString()).toBe(await expected());
  });
});

test.each([shellCommand, linkCommand, typeScript])(
  "%o writes a binary format to a file",
  (write) => {
    const settings = { ...DEFAULT_SETTINGS, format: "xlsx" };
    const code = write({ source: ROWS, settings }).replace("sham-playground", LIBRARY);
    const script = write === typeScript ? `node --input-type=module <<'END'\n${code}END` : code;
    expect(Buffer.from(inShell(`${script}\nbase64 < data.xlsx`), "base64")).toEqual(
      Buffer.concat([...parse(ROWS).render(toRenderOptions(settings))]),
    );
  },
);
