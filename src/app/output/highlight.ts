import type { Format } from "../../lib/sham/formats/options.ts";

// Each group is named after its colour. The text is our own writers', so patterns are enough.
const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"`;
const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const pattern = (...parts: string[]) => new RegExp(parts.join("|"), "gm");

const JSON_TOKENS = pattern(
  `(?<key>${QUOTED}(?=:))`,
  `(?<string>${QUOTED})`,
  `(?<number>${NUMBER})`,
  "(?<keyword>true|false|null)",
);

const TOKENS: Partial<Record<Format, RegExp>> = {
  json: JSON_TOKENS,
  ndjson: JSON_TOKENS,
  xml: /(?<comment><\?.*?\?>)|(?<key><\/?[^\s<>]+>?|\/?>)|(?<string>(?<==)"[^"<]*")|(?<keyword>&#?\w+;)/g,
  csv: pattern(
    '(?<string>"(?:[^"]|"")*")',
    `(?<operator>[,;|])`,
    String.raw`(?<=^|[,;|\t])(?:(?<number>${NUMBER})|(?<keyword>true|false))(?=$|[,;|\t])`,
  ),
  sql: pattern(
    "(?<string>'(?:[^']|'')*')",
    '(?<key>"[^"]*"|`[^`]*`)',
    `(?<number>${NUMBER})`,
    String.raw`(?<keyword>\b[A-Z]\w+)`,
  ),
  yaml: pattern(
    String.raw`(?<key>(?:${QUOTED}|(?<=^| )[^\s":]+)(?=:(?: |$)))`,
    `(?<number>${NUMBER}$)`,
    "(?<keyword>(?:true|false|null)$)",
    "(?<operator>---$|- )",
    String.raw`(?<string>\S.*)`,
  ),
};

export interface Piece {
  readonly text: string;
  readonly color?: string;
}

/** Splits output into pieces that join up to the same text. */
export function highlight(text: string, format: Format): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(TOKENS[format]!)) {
    if (index > end) pieces.push({ text: text.slice(end, index) });
    pieces.push({ text: token, color: Object.keys(groups).find((name) => groups[name]) });
    end = index + token.length;
  }
  return [...pieces, { text: text.slice(end) }];
}
