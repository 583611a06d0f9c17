// Options are spelt as in Go's flag package, which Node's own parser does not follow.

import { DIALECTS, FORMATS } from "../lib/sham/formats/options.ts";
import { LOCALES } from "../lib/sham/generators/locale-names.ts";
import { LIMITS, withCommas } from "../lib/sham/limits.ts";
import { MAX_INDENT } from "../lib/sham/options.ts";
import { listed } from "../lib/sham/syntax/names.ts";
import { nearest } from "../lib/sham/syntax/suggest.ts";
import { flagName } from "../lib/text/shell.ts";
import { Failure, WRONG_USAGE } from "./failure.ts";

interface Option<T> {
  /** The value's name in the help. A switch has none. */
  readonly value?: string;
  readonly help: string;
  readonly short?: string;
  readonly read: (text: string, flag: string) => T;
}

const MOST_THREADS = 256;

function refuse(flag: string, expected: string, found: string): never {
  throw new Failure(
    `Expected ${expected} for ${flag}, found ${JSON.stringify(found)}.`,
    WRONG_USAGE,
  );
}

const text = (value: string, help: string): Option<string> => ({
  value,
  help,
  read: (found) => found,
});

const toggle = (help: string): Option<boolean> => ({
  help,
  read: (found, flag) =>
    /^(true|t|1)$/i.test(found) ||
    (/^(false|f|0)$/i.test(found) ? false : refuse(flag, "true or false", found)),
});

const whole = (most: number, help: string): Option<number> => ({
  value: "N",
  help,
  read: (found, flag) =>
    /^\d+$/.test(found) && Number(found) <= most
      ? Number(found)
      : refuse(flag, `a whole number from 0 to ${withCommas(most)}`, found),
});

const oneOf = <T extends string>(names: readonly T[], help: string): Option<T> => ({
  value: "NAME",
  help: `${help}: ${listed(names, "or")}`,
  read: (found, flag) =>
    names.find((name) => name === found.toLowerCase()) ?? refuse(flag, listed(names, "or"), found),
});

const OPTIONS = {
  format: { ...oneOf(FORMATS, "Output format"), short: "f" },
  count: { ...whole(LIMITS.length, "Documents to generate (1)"), short: "n" },
  pretty: toggle("Indent JSON and XML (also -pretty)"),
  file: text("PATH", "Read the schema from a file"),
  link: text("URL", "Read the schema and settings from a playground link"),
  output: {
    ...text("PATH", "Write one well-formed file, in the format of its extension; - prints it"),
    short: "o",
  },
  seed: text("TEXT", "The same seed gives the same data"),
  now: text("DATE", "The present, for dates: 2026-01-01T00:00:00Z with a seed, else today"),
  locale: {
    ...text("CODE", "The language of names and places, such as de or en-GB (en)"),
    read: (found: string) => {
      const spelt = found.replaceAll("-", "_").toLowerCase();
      return LOCALES.find(({ code }) => code.toLowerCase() === spelt)?.code ?? found;
    },
  },
  skip: whole(LIMITS.length, "Start at document N (0)"),
  part: text("K/N", "Write the Kth of N shares of each table's rows"),
  threads: {
    ...text("N", "At most N threads for a large run (the cores, up to 8)"),
    read: (found: string, flag: string) =>
      /^[1-9]\d*$/.test(found) && Number(found) <= MOST_THREADS
        ? Number(found)
        : refuse(flag, `a whole number from 1 to ${MOST_THREADS}`, found),
  },
  wrap: toggle("Print one well-formed file, as -o does"),
  indent: whole(MAX_INDENT, "Spaces for each level with -pretty (4)"),
  root: text("NAME", "The XML root element, or the unnamed table or sheet (data)"),
  table: text("NAME", "Write only this table"),
  delimiter: {
    ...text("CHAR", "CSV: between cells; \\t is a tab (,)"),
    read: (found: string) => (found === "\\t" ? "\t" : found),
  },
  bom: toggle("CSV: start with a byte-order mark"),
  rawCsv: toggle("CSV: don't guard text that looks like a formula"),
  dialect: oneOf(DIALECTS, "SQL"),
  noCreate: toggle("SQL: leave out CREATE TABLE"),
  relational: toggle("SQL: write keys, constraints and child tables, with parents first"),
  types: toggle("Print the TypeScript type of the documents, and no data"),
  import: text("PATH", "Print a schema made from a sample, contract, TypeScript or SQL DDL"),
  name: text("NAME", "With --import: which of the file's named schemas"),
  keepValues: toggle("With --import: pick from the sample's own rows"),
  serve: toggle("Serve the playground on this machine"),
  port: whole(65_535, "The port for --serve (4173)"),
  list: toggle("List every generator with an example"),
  version: toggle("Print the version"),
  help: { ...toggle("Print this help"), short: "h" },
};

export type Flags = { [Name in keyof typeof OPTIONS]?: ReturnType<(typeof OPTIONS)[Name]["read"]> };

const ENTRIES = Object.entries(OPTIONS).map(([key, option]: [string, Option<unknown>]) => ({
  ...option,
  key,
  long: flagName(key).slice(2),
}));

export function parseArguments(args: readonly string[]): { flags: Flags; schema?: string } {
  const flags: Record<string, unknown> = {};
  const schemas: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, flag = "", name, attached] = /^(--?([^=]+))(?:=(.*))?$/s.exec(arg) ?? [];
    if (arg === "--") {
      schemas.push(...rest.splice(0));
    } else if (name === undefined) {
      schemas.push(arg);
    } else {
      const option = ENTRIES.find(({ long, short }) => name === long || name === short);
      if (!option) {
        const meant = nearest(
          name,
          ENTRIES.map(({ long }) => long),
        );
        throw new Failure(
          `Unknown option ${flag}.${meant ? ` Did you mean --${meant}?` : ""}`,
          WRONG_USAGE,
        );
      }
      const value = attached ?? (option.value ? rest.shift() : "true");
      if (value === undefined) throw new Failure(`${flag} needs a value.`, WRONG_USAGE);
      flags[option.key] = option.read(value, flag);
    }
  }
  if (schemas.length + ["file", "link", "import"].filter((key) => key in flags).length > 1) {
    throw new Failure(
      "Expected one schema: a quoted argument, --file, --link or --import.",
      WRONG_USAGE,
    );
  }
  const stray = ["name", "keepValues"].find((key) => key in flags && !("import" in flags));
  if (stray) throw new Failure(`${flagName(stray)} needs --import.`, WRONG_USAGE);
  return { flags, schema: schemas[0] };
}

export function usage(): string {
  const lines = ENTRIES.map(
    ({ short, long, value = "", help }) =>
      `  ${`${short ? `-${short},` : "   "} --${long} ${value}`.padEnd(22)}${help}`,
  );
  return `Usage: sham [options] [schema]

Generates random documents from a schema: the argument, --file, --link or standard input.

${lines.join("\n")}

Example: sham -n 3 '{"name": name, "age": (18, 65)}'
`;
}
