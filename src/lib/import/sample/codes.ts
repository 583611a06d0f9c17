// Codes, ids and tokens as a regex of their shape. Only a prefix and a year are kept as they are.

import { call, regex, template, type Code } from "../build/code.ts";
import { spellRegexText } from "../../sham/syntax/spell.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import {
  hasCommonWord,
  holdsToken,
  isAnyFirstName,
  mentionsName,
} from "../meaning/private-values.ts";
import { weighted } from "./rates.ts";
import { commonest, extent, groupBy, tally } from "../meaning/statistics.ts";

const MOST_LAYOUTS = 3;
const MOST_PARTS = 12;
const BETWEEN_PARTS = /([^\p{L}\p{M}\d]+)/u;
const RUNS = /\d+|\D+/g;
const BASE64 = /^[\w+/-]{6,}==?$/;
const KEY_PREFIX = /^(?:[a-z]{2,4}[_-](?:(?:live|test)_)?)(?=[\w-]{12})/;

export function isCode(value: string): boolean {
  if (value.length > 12 && holdsToken(value) && !value.includes(" ")) return true;
  const words = value.split(" ");
  return words.length <= 4 && words.every((word) => !/\p{Ll}{2}/u.test(word) || words.length === 1)
    ? /\d/.test(value) || /^[A-Z]{1,4}(?:[-_/.][A-Z]{1,4})*\.?$/.test(value) || BASE64.test(value)
    : false;
}

/** Regexes for the commonest layouts of the values. */
export function describeCodes(values: readonly string[]): Code {
  const layouts = [...groupBy(values, layoutOf).values()].sort((a, b) => b.length - a.length);
  const usual = layouts.slice(0, MOST_LAYOUTS);
  const covered = usual.reduce((sum, { length }) => sum + length, 0);
  if (covered < 0.7 * values.length || values.some((value) => BASE64.test(value)))
    return describeToken(values);
  return weighted(usual.map((group) => [regex(openPattern(group)), group.length]));
}

/** Codes that differ only in a running number, in any order: `INV-0042`. */
export function describeRunningCodes(values: readonly string[]): Code | undefined {
  const prefix = /^([A-Za-z#][\w#/-]{0,14}?|)\d{1,6}$/.exec(values[0]!)?.[1];
  if (prefix === undefined || values.length < 3) return;
  const digits = values.map((value) =>
    value.startsWith(prefix) ? value.slice(prefix.length) : "",
  );
  const isPlain = (run: string) => (/\d/.test(run) ? /^20[0-3]\d$/.test(run) : isAbbreviation(run));
  if (
    !digits.every((run) => /^\d{1,6}$/.test(run)) ||
    !(prefix.match(/\d+|[a-z]+/gi) ?? []).every(isPlain)
  )
    return;
  const [first, last] = extent(digits.map(Number));
  if (last - first >= 3 * values.length || new Set(values).size < values.length) return;
  const counter = call("seq", ...(first === 1 ? [] : [first]));
  const width = digits.find((run) => /^0\d/.test(run))?.length;
  const number = width ? call("pad", counter, width) : counter;
  return prefix || !width ? template(prefix, number) : number;
}

/** An everyday word, or one of the key's, with a letter or a number: `Zone B`, `Room 12`, `sensor-01`. */
export function describeNumbered(values: readonly string[], phrase: string): Code | undefined {
  const [word, bare = ""] = /^([A-Za-z][a-z]+)[ _-]/.exec(values[0]!) ?? [];
  const isPlain = isOrdinary(bare) && !mentionsName(bare) && !isAnyFirstName(bare);
  if (!word || !(isPlain || phrase.split(" ").includes(bare.toLowerCase()))) return undefined;
  const marks = values.map((value) => (value.startsWith(word) ? value.slice(word.length) : ""));
  const last = marks.toSorted().at(-1)!;
  if (marks.every((mark) => /^[A-Z]$/.test(mark)))
    return regex(`${word}[A-${last > "F" ? last : "F"}]`);
  return marks.every((mark) => /^\d{1,3}$/.test(mark))
    ? regex(word + digitsPattern(marks))
    : undefined;
}

/** Only the alphabet and the length, after a well-known kind of prefix such as `sk_live_`. */
export function describeToken(values: readonly string[]): Code {
  const first = /^(?:Bearer|Basic|Token) /.exec(values[0]!) ?? KEY_PREFIX.exec(values[0]!);
  const isShared =
    first &&
    !mentionsName(first[0]) &&
    values.every((value) => value.startsWith(first[0]) && value !== first[0]);
  const prefix = isShared ? first[0] : "";
  const rests = values.map((value) => value.slice(prefix.length));
  if (!rests.some((rest) => BASE64.test(rest))) return regex(prefix + alphabetPattern(rests));
  const padded = rests.find((rest) => BASE64.test(rest))!;
  const length = padded.indexOf("=");
  const alphabet = rests.some((rest) => /[_-]/.test(rest)) ? "[A-Za-z0-9_-]" : "[A-Za-z0-9+/]";
  // Strict decoders want whole groups of four, and no stray bits in the last character.
  const [end, rest] = padded.endsWith("==") ? ["[AQgw]==", 1] : ["[AEIMQUYcgkosw048]=", 2];
  return regex(`${prefix}${alphabet}{${length - (length % 4) + rest}}${end}`);
}

export function describeMask(value: string): Code {
  return regex(maskOf(value));
}

/** A pattern with the punctuation as it is, and a class for each stretch of letters or digits. */
export function maskOf(value: string): string {
  const pattern = (value.match(/\d+|\p{L}+|[^]/gu) ?? []).map((run) =>
    /^[\d\p{L}]/u.test(run) && run !== "x" ? alphabetPattern([run]) : punctuation(run),
  );
  return pattern.join("");
}

/** The arrangement of digits and punctuation that at least half of the values share. */
export function usualMask(values: readonly string[]): string | undefined {
  const masks = values.map((value) => maskOf(value.slice(0, 40)));
  const usual = commonest(masks);
  return tally(masks).get(usual)! >= values.length / 2 ? usual : undefined;
}

/** Half a surrogate pair would match nothing, and the digits of other scripts are as private as ours. */
function punctuation(marks: string): string {
  return spellRegexText(marks.replace(/[\p{C}\p{Z}]/gu, " ")).replace(/\p{N}/gu, "\\d");
}

function layoutOf(value: string): string {
  return value.replace(/[\p{L}\p{M}\d]+/gu, "a");
}

/** A pattern that kept every part would be a list of the values. */
function openPattern(values: readonly string[]): string {
  const pattern = layoutPattern(values);
  return /\[|\\d/.test(pattern) ? pattern : maskOf(values[0]!);
}

function layoutPattern(values: readonly string[]): string {
  const split = values.map((value) => value.split(BETWEEN_PARTS));
  if (split[0]!.length > 2 * MOST_PARTS) return alphabetPattern(values);
  const isVaried = new Set(values).size > 2;
  const isAlone = split[0]!.length === 1;
  return split[0]!
    .map((first, at) => {
      if (at % 2 === 1 || first === "") return punctuation(first);
      const parts = split.map((pieces) => pieces[at]!);
      const isLast = at === split[0]!.length - 1;
      return partPattern(parts, {
        isFirst: at === 0 && !values[0]!.includes(" "),
        isLast,
        isVaried,
        isAlone,
      });
    })
    .join("");
}

interface Position {
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** Whether several different codes share whatever is constant here. */
  readonly isVaried: boolean;
  readonly isAlone: boolean;
}

function partPattern(parts: readonly string[], position: Position): string {
  const runs = parts.map((part) => part.match(RUNS)!);
  const order = (part: string) => part.replace(RUNS, (run) => (/\d/.test(run) ? "0" : "a"));
  const isRegular = runs[0]!.length <= 4 && new Set(parts.map(order)).size === 1;
  if (!isRegular || parts.some(holdsToken)) return alphabetPattern(parts);
  return runs[0]!
    .map((_, at) => {
      const column = runs.map((pieces) => pieces[at]!);
      const isLast = position.isLast && at === runs[0]!.length - 1;
      return runPattern(column, { ...position, isFirst: position.isFirst && at === 0, isLast });
    })
    .join("");
}

function runPattern(
  runs: readonly string[],
  { isFirst, isLast, isVaried, isAlone }: Position,
): string {
  const distinct = [...new Set(runs)].sort();
  const either = distinct.length === 1 ? distinct[0]! : `(${distinct.join("|")})`;
  const isFew =
    distinct.length === 1 || (distinct.length <= 4 && runs.length >= 3 * distinct.length);
  if (/^\d/.test(runs[0]!)) {
    const areYears = !isLast && !isAlone && runs.every((run) => /^20[0-3]\d$/.test(run));
    return areYears && isFew ? either : digitsPattern(runs);
  }
  const mayStay = isFew && (isVaried || (isFirst && !isLast));
  return mayStay && distinct.every(isAbbreviation) ? either : alphabetPattern(runs);
}

/** Too short or too ordinary to be anyone's name. */
function isAbbreviation(run: string): boolean {
  if (run.length > 8 || mentionsName(run)) return false;
  return /^(?:[A-Z]{1,5}|[A-Za-z]{1,3})$/.test(run) || hasCommonWord(run);
}

/** Keeps the zeros that pad a counter in several values, and adds none where there were none. */
function digitsPattern(runs: readonly string[]): string {
  const [shortest, longest] = extent(runs.map(({ length }) => length));
  if (shortest < longest && !runs.some((run) => /^0\d/.test(run)))
    return `[1-9]${repeated("\\d", shortest - 1, longest - 1)}`;
  const [zeros] = extent(runs.map((run) => run.search(/[^0]|$/)));
  const kept =
    runs.length > 2 && shortest === longest ? Math.max(Math.min(zeros, longest - 3), 0) : 0;
  return "0".repeat(kept) + repeated("\\d", shortest - kept, longest - kept);
}

function alphabetPattern(values: readonly string[]): string {
  const all = values.join("");
  const [shortest, longest] = extent(values.map(({ length }) => length));
  return repeated(alphabetOf(all), shortest, longest);
}

function alphabetOf(text: string): string {
  if (/^\d+$/.test(text)) return "\\d";
  if (/\d/.test(text) && text.length >= 6) {
    if (/^[\da-f]+$/.test(text)) return "[0-9a-f]";
    if (/^[\dA-F]+$/.test(text)) return "[0-9A-F]";
  }
  const ranges = [
    /\p{Lu}/u.test(text) && "A-Z",
    /\p{Ll}/u.test(text) && "a-z",
    /\d/.test(text) && "0-9",
  ];
  const marks = ["_", "-"].filter((mark) => text.includes(mark));
  return `[${ranges.filter(Boolean).join("") || "a-z"}${marks.join("")}]`;
}

function repeated(atom: string, least: number, most: number): string {
  if (most === 1) return least === 1 ? atom : `${atom}?`;
  return least === most ? `${atom}{${most}}` : `${atom}{${least},${most}}`;
}
