import { LIMITS } from "../../../sham/limits.ts";
import { call, literal, oneOf, regex, template, type Code } from "../../build/code.ts";
import { regexesFor } from "../../pattern/regexes.ts";
import { spellPattern } from "../../pattern/spell-pattern.ts";
import { textSamplesOf } from "../../build/samples.ts";
import { guessValues } from "../../meaning/guess.ts";
import { NOUN, PROSE, type Guess } from "../../meaning/guesses.ts";
import { isCode } from "../../meaning/tables.ts";
import { valueOf } from "../../meaning/values.ts";
import { hasFixedLength } from "../column-types.ts";
import { scalarOf } from "../constants.ts";
import { allows, type Domain } from "../domain.ts";
import type { Field } from "../model.ts";
import type { Value } from "./value.ts";

/** Samples that show a generator's lengths and variety, and those that must all pass a pattern. */
const SAMPLES = { few: 200, many: 1000 };
/** Up to this length, a text that nothing is known of is a code. */
const LONGEST_CODE = 5;
const CODE_LENGTH = 10;
/** Room for a space and a row's number. */
const NUMBER_ROOM = 6;
const EMAIL_END = "@example.com";
const MOST_REGEXES = 10;

/** Ways to bring a believable text within a pattern. */
const SPELLINGS: readonly ((code: Code) => Code)[] = [
  (code) => code,
  (code) => call("slug", code),
  (code) => call("replace", call("slug", code), "-", ""),
];

export function textValue(field: Field, domain: Domain, needed: number): Value {
  const candidates = guessesFor(field, domain).flatMap((guess) => fitted(guess, domain) ?? []);
  const [best] = candidates;
  if (best && needed <= 1) return { ...best, variety: 1 };
  const varied = best && withVariety(best);
  if (varied && varied.variety >= needed) return varied;
  const numbered = best && withNumber(field, domain);
  return (
    numbered ??
    patternValue(field, domain, needed) ??
    varied ?? { code: codeWithin(domain), variety: 1, isBlind: true }
  );
}

/** How many rows can have a believable value each, as those of a look-up table should. */
export function naturalVariety(field: Field): number {
  const [best] = guessesFor(field, field.domain).flatMap(
    (guess) => fitted(guess, field.domain) ?? [],
  );
  return best ? withVariety(best).variety : Infinity;
}

function guessesFor({ meaning, column, type }: Field, { maxLength, minLength }: Domain): Guess[] {
  const all = guessValues(meaning);
  const texts = all.filter(({ kind }) => kind !== "number" && kind !== "boolean");
  // Prices and counts are kept as text too.
  const guesses =
    texts.length > 0 || isCode(meaning) ? texts : all.filter(({ kind }) => kind === "number");
  const usual = column.default && scalarOf(column.default, type);
  const isChoice = guesses.length === 0 || guesses[0]!.generator === "oneOf";
  // The default is one value that the application is sure to know.
  if (typeof usual === "string" && usual !== "" && (isChoice || meaning.role === "category")) {
    const others = guesses[0]?.args?.includes(usual) ? guesses[0].args : [usual];
    return [{ kind: "text", generator: "oneOf", args: others }, ...guesses];
  }
  if (maxLength <= LONGEST_CODE || hasFixedLength(type) || isCode(meaning)) return guesses;
  return [
    ...guesses,
    ...(minLength > LONGEST_CODE || meaning.role === "prose" ? [PROSE.description] : []),
    NOUN,
  ];
}

type Candidate = Omit<Value, "variety">;

/** The guess, cut, padded or cased as needed; or undefined, if that would spoil it. */
function fitted(guess: Guess, domain: Domain): Candidate | undefined {
  const { minLength, maxLength, casing } = domain;
  if (guess.generator === "oneOf") {
    const options = guess.args!.map(String).filter((option) => allows(domain, option));
    return options.length > 0 ? { code: oneOf(options) } : undefined;
  }
  const plain = guess.kind === "text" ? valueOf(guess) : template(valueOf(guess));
  let isPadded = false;
  const isTooLong = (guess.longest ?? Infinity) > maxLength;
  if (isTooLong || minLength > 1) {
    const lengths = textSamplesOf(plain, SAMPLES.few)
      .map(({ length }) => length)
      .sort((a, b) => a - b);
    const share = (part: number) => lengths[Math.floor(part * (lengths.length - 1))] ?? 0;
    if (guess.generator === "email" && share(1) > maxLength) return shortEmail(domain);
    const room = guess.generator.startsWith("text.")
      ? 4 * CODE_LENGTH
      : guess.generator === "username"
        ? CODE_LENGTH
        : Infinity;
    if (maxLength < Math.min(share(0.7), room) || share(0.1) < minLength) return undefined;
    isPadded = share(0) < 2 * minLength && share(0) < share(1) && minLength > 2;
  }
  const adapted = (inner: Code) => {
    const padded = isPadded ? call("pad", inner, minLength, "a") : inner;
    const cased = casing ? call(casing, padded) : padded;
    return isTooLong ? call("slice", cased, 0, maxLength) : cased;
  };
  const isTested =
    domain.matches.length + domain.avoids.length + domain.except.length > 0 || minLength > 1;
  const spellings = domain.matches.length > 0 ? SPELLINGS : SPELLINGS.slice(0, 1);
  const code = spellings
    .map((spelled) => adapted(spelled(plain)))
    .find((option) => !isTested || alwaysFits(option, domain));
  if (!code) return undefined;
  return {
    code,
    guess: isTested || guess.kind !== "text" ? undefined : guess,
    around: adapted,
    isUnique: code === plain && guess.generator === "uuid",
  };
}

/** An address that is cut at its end is none. */
function shortEmail(domain: Domain): Candidate | undefined {
  const room = domain.maxLength - EMAIL_END.length;
  const code = template(
    call("slice", call("replace", call("slug", call("name")), "-", ""), 0, room),
    EMAIL_END,
  );
  return room >= LONGEST_CODE && alwaysFits(code, domain) ? { code } : undefined;
}

function alwaysFits(code: Code, domain: Domain): boolean {
  const samples = textSamplesOf(code, SAMPLES.many);
  return samples.length > 0 && samples.every((sample) => allows(domain, sample));
}

const folded = (text: string) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trimEnd();

/** Many collations ignore case and accents, so texts that differ only in those count as one. */
function withVariety(candidate: Candidate): Value {
  if (candidate.isUnique) return { ...candidate, variety: Infinity };
  const samples = textSamplesOf(candidate.code, SAMPLES.few);
  const count = new Set(samples.map(folded)).size;
  if (count < new Set(samples).size) return { ...candidate, variety: 1 };
  const repeats = samples.length - count;
  // n draws from v values repeat about n² / 2v times. A third of that estimate is safe.
  const estimate = Math.floor(samples.length ** 2 / (6 * (repeats + 1)));
  return {
    ...candidate,
    variety: repeats < samples.length / 4 ? Math.max(estimate, count) : count,
  };
}

/** A believable text, made unique by the number of its row. */
function withNumber(field: Field, domain: Domain): Value | undefined {
  const shorter = { ...domain, maxLength: domain.maxLength - NUMBER_ROOM };
  if (shorter.maxLength < LONGEST_CODE) return undefined;
  const [stem] = guessesFor(field, shorter).flatMap((guess) => fitted(guess, shorter) ?? []);
  if (!stem) return undefined;
  const hasSpaces = textSamplesOf(stem.code, SAMPLES.few).some((sample) =>
    /^\p{Lu}| /u.test(sample),
  );
  const code = template(stem.code, hasSpaces ? " " : "-", call("seq"));
  return domain.matches.length + domain.avoids.length === 0 || alwaysFits(code, domain)
    ? { code, variety: 10 ** (NUMBER_ROOM - 1) - 1, isUnique: true }
    : undefined;
}

function patternValue(field: Field, domain: Domain, needed: number): Value | undefined {
  if (domain.minLength > LIMITS.fakerLength) return undefined;
  const banned = domain.except.map(String);
  const codes =
    domain.matches.length > 0
      ? []
      : ["A-Z0-9", "a-z", "A-Z", "0-9"].map((set) => codeWithin(domain, set, field));
  for (const { code } of regexesFor(domain.matches, {
    min: domain.minLength,
    max: domain.maxLength,
    banned,
  }))
    if (codes.push(code) >= MOST_REGEXES) break;
  const isPlain = domain.matches.length + domain.avoids.length + banned.length === 0;
  for (const code of codes) {
    const cased = [call("lower", code), call("upper", code)];
    // A pattern that has both cases could give "a" and "A" to a key that takes them for one.
    const hasBothCases =
      code.type === "regex" && /a-[a-z]/.test(code.pattern) && /A-[A-Z]/.test(code.pattern);
    const choices = [
      ...(needed > 1 && hasBothCases ? [...cased, code] : [code, ...cased]),
      avoiding(code, domain),
    ];
    const found =
      isPlain && !domain.casing ? code : choices.find((choice) => alwaysFits(choice, domain));
    if (found) return needed > 1 ? withVariety({ code: found }) : { code: found, variety: 1 };
  }
  return undefined;
}

/** The regex with a look-ahead against each pattern that must not match. */
function avoiding(code: Code, { avoids }: Domain): Code {
  if (code.type !== "regex" || avoids.length === 0) return code;
  const bans = avoids.map(({ tree }) => `(?!.*(?:${spellPattern(tree)}))`);
  return regex(`${bans.join("")}(?:${code.pattern})`);
}

function codeWithin({ minLength, maxLength }: Domain, set = "A-Z0-9", field?: Field): Code {
  const isFixed = field && hasFixedLength(field.type) && maxLength <= 8 * CODE_LENGTH;
  const length = Math.min(
    isFixed ? maxLength : Math.min(maxLength, Math.max(minLength, CODE_LENGTH)),
    LIMITS.fakerLength,
  );
  const letters = set === "A-Z0-9" && length <= 3 ? "A-Z" : set;
  return length < 1 ? literal("") : regex(`[${letters}]${length > 1 ? `{${length}}` : ""}`);
}
