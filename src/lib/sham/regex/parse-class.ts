import { nearest } from "../syntax/suggest.ts";
import { WORD, complement, range, union, type CharSet } from "./char-set.ts";
import {
  DIGITS,
  GO_SPACE,
  JAVASCRIPT_SPACE,
  POSIX_CLASSES,
  combined,
  listed,
  named,
  negated,
  type CharClass,
} from "./classes.ts";
import { remember } from "../data/memo.ts";
import { parseEscapedChar } from "./parse-escape.ts";
import type { Reader } from "./reader.ts";
import { UNICODE_NAMES, unicodeClass, withAllCases } from "./unicode.ts";

const PROPERTY_PREFIX = /^(?:General_Category|gc|Script|sc)=/;
const DASH = 0x2d;

/** There are only so many names, and the large ones are slow to fold. */
const namedClasses = new Map<string, CharClass>();

function namedClass(reader: Reader, from: number, set: CharSet, negate: boolean): CharClass {
  const { ignoreCase } = reader.flags;
  return remember(
    namedClasses,
    `${ignoreCase} ${reader.isJavaScript} ${reader.since(from)}`,
    () => {
      const members = ignoreCase ? withAllCases(set) : set;
      return named(negate ? complement(members) : members);
    },
  );
}

function unknownName(what: string, name: string, known: Iterable<string>): string {
  const near = nearest(name, [...known]);
  return `Unknown ${what}.${near === undefined ? "" : ` Did you mean \`${near}\`?`}`;
}

function parseUnicodeClass(reader: Reader, from: number, negate: boolean): CharClass {
  const found = reader.match(/\{(\^?)([^}]*)\}|([A-Za-z])/y);
  if (!found) {
    const message = `Expected a name after ${reader.quote(from)}, as in \`\\pL\` or \`\\p{Greek}\`.`;
    throw reader.fault(from, message);
  }
  const written = found[2] ?? found[3]!;
  const name = written.replace(PROPERTY_PREFIX, "");
  const set = unicodeClass(name);
  if (!set) {
    throw reader.fault(
      from,
      unknownName(`Unicode class ${reader.quote(from)}`, name, UNICODE_NAMES),
    );
  }
  if (name !== written) reader.needJavaScript(from);
  const negative = negate !== (found[1] === "^");
  // JavaScript negates before it adds the other cases, and Go afterwards.
  return negative && reader.isJavaScript
    ? namedClass(reader, from, complement(set), false)
    : namedClass(reader, from, set, negative);
}

/** `\d`, `\s`, `\w`, `\p…` or one of their negations, if one comes next. */
export function parseNamedClass(reader: Reader): CharClass | undefined {
  const from = reader.at;
  const letter = reader.match(/\\([dswp])/iy)?.[1];
  if (!letter) return undefined;
  const name = letter.toLowerCase();
  const negate = name !== letter;
  if (name === "p") return parseUnicodeClass(reader, from, negate);
  const space = reader.isJavaScript ? JAVASCRIPT_SPACE : GO_SPACE;
  return namedClass(reader, from, name === "d" ? DIGITS : name === "w" ? WORD : space, negate);
}

function parsePosixClass(reader: Reader): CharClass | undefined {
  const from = reader.at;
  const found = reader.match(/\[:(\^?)(\w*):\]/y);
  if (!found) return undefined;
  const name = found[2]!;
  const set = POSIX_CLASSES.get(name);
  if (!set) {
    const what = `POSIX class ${reader.quote(from)}`;
    throw reader.fault(from, unknownName(what, name, POSIX_CLASSES.keys()));
  }
  reader.needGo(from, "its characters");
  return namedClass(reader, from, set, found[1] === "^");
}

function parseMember(reader: Reader): CharClass | number {
  return (
    parsePosixClass(reader) ??
    parseNamedClass(reader) ??
    (reader.sees("\\") ? parseEscapedChar(reader) : reader.codePoint())
  );
}

/** One member or range: a list of named classes and of sets that are spelt out. */
function parseItem(reader: Reader): (CharClass | CharSet)[] {
  const from = reader.at;
  const first = parseMember(reader);
  const item = (member: CharClass | number) =>
    typeof member === "number" ? range(member) : member;
  const mayStartRange = typeof first === "number" || reader.isJavaScript;
  if (!mayStartRange || !reader.match(/-(?=[^\]])/y)) return [item(first)];
  // In Go, the end of a range is never a POSIX class.
  const last = reader.sees("[") ? reader.codePoint() : parseMember(reader);
  if (typeof first !== "number" || typeof last !== "number") {
    reader.needJavaScript(from);
    return [first, DASH, last].map(item);
  }
  if (last < first) throw reader.fault(from, `The range ${reader.quote(from)} runs backwards.`);
  return [range(first, last)];
}

/** Reads a class in square brackets. Working out its members is costly, and left to the caller. */
export function parseClass(reader: Reader): () => CharClass {
  const from = reader.at++;
  const negate = reader.take("^");
  // In Go, a `]` that comes first is a member.
  const firstEnd = reader.isJavaScript ? reader.at : reader.at + 1;
  const sets: CharSet[] = [];
  const classes: CharClass[] = [];
  while (reader.at < firstEnd || !reader.take("]")) {
    if (reader.done) throw reader.fault(from, "Expected `]` to close this `[`.", from + 1);
    for (const item of parseItem(reader)) {
      if ("members" in item) classes.push(item);
      else sets.push(item);
    }
  }
  const { ignoreCase } = reader.flags;
  return () => {
    const all = combined([listed(union(sets), ignoreCase), ...classes]);
    return negate ? negated(all) : all;
  };
}
