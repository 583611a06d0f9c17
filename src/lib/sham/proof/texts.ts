// How long the texts of constants, patterns and generators can be, and whether databases store them exactly.

import { isList, numericOf, Struct, type Datum } from "../data/datum.ts";
import type { TextFacts } from "../data/facts.ts";
import { mayBe, NUMBER_KINDS } from "../data/shape.ts";
import { countCodePoints } from "../generators/built-ins/code-points.ts";
import {
  ASCII,
  complement,
  intersect,
  range,
  SURROGATES,
  union,
  type CharSet,
} from "../regex/char-set.ts";
import { parsePattern } from "../regex/parse.ts";
import { contains, type Term } from "../regex/tree.ts";
import type { Argument } from "./argument.ts";

const plain = (longest: number): TextFacts => ({
  longest,
  longestRespelt: longest,
  mayHaveSpaces: false,
});
const spaced = (longest: number): TextFacts => ({ ...plain(longest), mayHaveSpaces: true });

const UUID: TextFacts = { ...plain(36), format: "uuid" };
const TIMESTAMP = plain("2024-03-09T14:05:29.000Z".length);
const INSTANT: TextFacts = { ...TIMESTAMP, format: "instant" };
/** As JavaScript prints a double or a 64-bit integer. */
const NUMERAL = plain(25);
const WORD_LENGTH = 40;
/** One Arabic ligature is spelt out to this many characters, and nothing to more. */
const MOST_FOR_ONE = 18;

const UNSTORABLE = union([range(0), SURROGATES]);

/** Without arguments, no other generator gives a text that comes near `SHORT`; a test holds that. */
const SHORT = spaced(128);
const LONGER =
  /^(sentence|(lorem\.sentence|hacker\.phrase|location\.postalAddress|system\.mimeType|text\.(title|task))|image\.\w+|internet\.(userAgent|\w*[eE]mail|username))$/;
const UNBOUNDED =
  /^(paragraph|lorem\.(paragraphs?|lines|sentences|text)|text\.(?!title|task)\w+|\w+\.\w*[dD]escription|git\.commitEntry|image\.dataUri|internet\.jwt)$/;
/** Their arguments only choose among short texts. */
const ALWAYS_SHORT = /^(phone|iban|time|commerce\.isbn|person\.\w+Name)$/;
/** A number among their arguments counts characters, or else words. */
const OF_CHARACTERS =
  /^(string\.(alpha|alphanumeric|binary|hexadecimal|nanoid|numeric|octal|sample|symbol)|finance\.(accountNumber|pin)|git\.commitSha|internet\.password)$/;
const OF_WORDS = /^(words|lorem\.(words|slug)|word\.words)$/;

type Rule = (args: readonly Argument[]) => TextFacts | undefined;

const respelt: Rule = ([text]) => {
  const facts = text!.facts.text;
  return facts && { ...plain(facts.longestRespelt), mayHaveSpaces: facts.mayHaveSpaces };
};

const RULES = new Map<string, Rule>(
  Object.entries({
    uuid: () => UUID,
    "string.uuid": () => UUID,
    // The most that the standards allow.
    email: () => plain(254),
    username: () => plain(64),
    sha256: () => plain(64),
    date: () => INSTANT,
    workday: () => INSTANT,
    timestamp: () => INSTANT,
    now: () => INSTANT,
    addTime: ([date]) =>
      date!.facts.text?.format === "instant" || /^[^.]+$/.test(String(date!.constant ?? ""))
        ? INSTANT
        : TIMESTAMP,
    lower: respelt,
    upper: respelt,
    slug: respelt,
    slice: ([text, from, to]) => {
      const facts = text!.facts.text;
      const [start, end] = [from, to].map((arg) => numericOf(arg?.constant) ?? -1);
      const most = end! >= 0 ? Number(end) - Math.max(Number(start), 0) : Infinity;
      return (
        facts && {
          ...facts,
          format: undefined,
          longest: Math.max(Math.min(facts.longest, most), 0),
        }
      );
    },
    pad: ([value, width, fill]) => {
      const [text, filling, most] = [asText(value!), fill!.facts.text, width!.facts.number?.most];
      if (!text || !filling || most === undefined) return undefined;
      const { mayHaveSpaces } = joined([text, filling])!;
      const longestRespelt = text.longestRespelt + most * filling.longestRespelt;
      return { longest: Math.max(text.longest, most), longestRespelt, mayHaveSpaces };
    },
    withCheckDigit: ([digits]) => joined([asText(digits!), plain(2)]),
  } satisfies Record<string, Rule>),
);

/** Of a built-in generator that gives text. */
export function generatedText(name: string, args: readonly Argument[]): TextFacts | undefined {
  const rule = RULES.get(name);
  if (rule) return rule(args);
  if (UNBOUNDED.test(name)) return undefined;
  if (args.length === 0 && LONGER.test(name)) return spaced(255);
  if (args.length === 0 || ALWAYS_SHORT.test(name)) return SHORT;
  const unit = OF_WORDS.test(name) ? WORD_LENGTH : OF_CHARACTERS.test(name) ? 1 : NaN;
  const size = args.reduce((sum, { constant }) => sum + sizeOf(constant, unit), SHORT.longest / 2);
  return Number.isNaN(size + unit) ? undefined : spaced(size);
}

/** What an option can add to a text's length; NaN if that is not known. */
function sizeOf(option: Datum | undefined, unit: number): number {
  if (typeof option === "string") return constantText(option)?.longest ?? NaN;
  if (option === undefined || isList(option)) return NaN;
  if (!(option instanceof Struct)) return Math.abs(Number(numericOf(option) ?? 0)) * unit;
  return option.values.reduce<number>((sum, value) => sum + sizeOf(value, unit), 0);
}

export function constantText(text: string): TextFacts | undefined {
  if (/[\0\p{Cs}]/u.test(text)) return undefined;
  return listedText(countCodePoints(text), /[^\0-\x7f]/.test(text), text.includes(" "));
}

export function patternText(pattern: string, flags: string): TextFacts | undefined {
  const { tree } = parsePattern(pattern, flags);
  // The preferred characters give way only to these.
  const isFussy = (term: Term) =>
    term.kind === "look" ||
    term.kind === "reference" ||
    (term.kind === "anchor" && !term.anchor.startsWith("text"));
  const drawn = contains(tree, isFussy) ? "members" : "preferred";
  const mayDraw = (set: CharSet) =>
    contains(tree, (term) => term.kind === "char" && intersect(term[drawn], set).length > 0);
  if (mayDraw(UNSTORABLE)) return undefined;
  return listedText(tree.maxLength, mayDraw(complement(ASCII)), mayDraw(range(0x20)));
}

function listedText(longest: number, isBeyondAscii: boolean, mayHaveSpaces: boolean): TextFacts {
  return { longest, longestRespelt: longest * (isBeyondAscii ? MOST_FOR_ONE : 1), mayHaveSpaces };
}

/** Of a value as a template's hole shows it. */
export function asText({ shape, facts }: Argument): TextFacts | undefined {
  if (mayBe(shape, "array", "object", "wide")) return undefined;
  const numeral = mayBe(shape, "boolean", "null", ...NUMBER_KINDS) ? [NUMERAL] : [];
  return eitherText(mayBe(shape, "text", "date", "timestamp") ? [facts.text, ...numeral] : numeral);
}

type Texts = readonly (TextFacts | undefined)[];

export function joined(parts: Texts): TextFacts | undefined {
  return combined(parts, (a, b) => a + b);
}

export function eitherText(texts: Texts): TextFacts | undefined {
  const any = combined(texts, Math.max);
  const format = texts[0]?.format;
  return any && texts.every((text) => text!.format === format) ? { ...any, format } : any;
}

function combined(texts: Texts, length: (a: number, b: number) => number): TextFacts | undefined {
  if (!texts.every((text) => text !== undefined)) return undefined;
  return texts.reduce(
    (a, b) => ({
      longest: length(a.longest, b.longest),
      longestRespelt: length(a.longestRespelt, b.longestRespelt),
      mayHaveSpaces: a.mayHaveSpaces || b.mayHaveSpaces,
    }),
    plain(0),
  );
}
