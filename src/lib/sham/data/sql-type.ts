// The types that `sqlType` takes. Schemas come from links, so a type is read into parts and spelt anew.

export interface SqlType {
  /** As written, without quotes; after its schema, if it has one. */
  readonly names: readonly { readonly text: string; readonly isQuoted: boolean }[];
  /** In lower case, where it may be one of the database's own types; otherwise empty. */
  readonly base: string;
  /** Whole numbers and words; for `enum` and `set`, the texts that they allow. */
  readonly args: readonly string[];
  /** Such as `unsigned` or `with time zone`. */
  readonly suffix: string;
  /** How many `[]` follow. */
  readonly dimensions: number;
}

const MAX_LENGTH = 10_000;

const WORD = String.raw`[a-z_]\w*`;
const NAME = String.raw`${WORD}|"[\p{L}\p{N}_ -]+"`;
const UNIT = "(?:year|month|day|hour|minute|second)";
const LONG_NAME = String.raw`double\s+precision|(?:character|char|bit)\s+varying|interval\s+${UNIT}(?:\s+to\s+${UNIT})?`;
const ARGUMENT = String.raw`-?\d+|${WORD}|'(?:[^']|'')*'`;
const SUFFIX = String.raw`with(?:out)?\s+time\s+zone|(?:un)?signed(?:\s+zerofill)?|zerofill`;

/** `name [ "(" arguments ")" ] [ suffix ] { "[" [ digits ] "]" }` */
const TYPE = new RegExp(
  String.raw`^(?:(?<schema>${NAME})\.)?(?<name>${LONG_NAME}|${NAME})` +
    String.raw`(?:\s*\(\s*(?<args>(?:${ARGUMENT})(?:\s*,\s*(?:${ARGUMENT}))*)\s*\))?` +
    String.raw`(?:\s+(?<suffix>${SUFFIX}))?(?<brackets>(?:\s*\[\d*\])*)$`,
  "iu",
);

/** Where a type may be left out, as in SQLite, these would begin a constraint. */
const NOT_A_TYPE =
  /^(as|check|collate|constraint|default|deferrable|generated|not|null|primary|references|unique)$/;

export const listsTexts = (base: string) => base === "enum" || base === "set";

/** `undefined` for anything that is not just a type. */
export function readSqlType(text: string): SqlType | undefined {
  const parts = text.length <= MAX_LENGTH ? TYPE.exec(text.trim())?.groups : undefined;
  if (!parts) return undefined;
  const spaced = (words = "") => words.replace(/\s+/g, " ");
  const names = [parts.schema ?? [], parts.name!].flat().map((name) => {
    const isQuoted = name.startsWith('"');
    return { text: isQuoted ? name.slice(1, -1) : spaced(name), isQuoted };
  });
  const last = names.at(-1)!;
  const base = last.isQuoted ? "" : last.text.toLowerCase();
  const args = parts.args?.match(new RegExp(ARGUMENT, "giu")) ?? [];
  const allowed = listsTexts(base) ? /^'/ : /^geo(metr|graph)y$/.test(base) ? /^\w/ : /^-?\d/;
  if (NOT_A_TYPE.test(base) || !args.every((arg) => allowed.test(arg))) return undefined;
  return {
    names,
    base,
    args: listsTexts(base) ? args.map((arg) => arg.slice(1, -1).replaceAll("''", "'")) : args,
    suffix: spaced(parts.suffix),
    dimensions: parts.brackets!.split("[").length - 1,
  };
}

export function isSameType(a: SqlType | undefined, b: SqlType | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
