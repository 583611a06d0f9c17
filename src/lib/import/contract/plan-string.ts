// Tries generators for a string from the most realistic to the most certain.

import { LIMITS } from "../../sham/limits.ts";
import { remember } from "../../sham/data/memo.ts";
import { call, type Code } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import { NOUN, PHRASE, PROSE, type Guess } from "../meaning/guesses.ts";
import { looksLike } from "../meaning/looks.ts";
import { valueOf } from "../meaning/values.ts";
import { codesLike, examplesOf, layoutOf } from "./examples.ts";
import { guessesFor } from "./guesses.ts";
import { readPattern, type ContractPattern } from "../pattern/read-pattern.ts";
import { regexesFor, type Regex } from "../pattern/regexes.ts";
import type { Place } from "./place.ts";
import { choice, constant, flawed, leaf, type Plan } from "./plan.ts";
import { textSamplesOf } from "../build/samples.ts";
import { countBounds, given, withIncluded, type Schema } from "./schema.ts";
import { STRING_FORMATS, type StringFormat } from "./string-formats.ts";
import { cutToLength, fillerText, hasLength } from "./text-length.ts";
import { unofficialFormat } from "./unofficial-formats.ts";
import { varietyOf } from "./variety.ts";

/** Generators that a pattern or an example often describes. */
const FAMILIAR_FORMATS = ["date", "date-time", "uuid", "email", "url", "ipv4", "iso-time"].map(
  (name) => STRING_FORMATS.get(name)!,
);
const FAMILIAR = [
  ...FAMILIAR_FORMATS.map(({ code }) => code),
  call("system.semver"),
  call("color"),
];
/** For a text that nothing is known about, the shortest first. */
const FILLERS = [NOUN, PHRASE, PROSE.description].map(valueOf);
/** Last resorts, of which one is likely to miss whatever must be avoided. */
const PLAIN_PATTERNS = ["[a-z]+", "[A-Z]+", "\\d+", "[!#%]+", ""];
/** Most generators fail on their first values, and need no more. */
const FIRST_SAMPLES = 10;
/** Valid samples that are kept as constants, where no generator gives only valid ones. */
const KEPT_SAMPLES = 8;
/** Names have these too seldom for samples to be sure to show it. */
const RARE_IN_NAMES = ["'", "-", ".", " ", "é", ",", "("];

const ownPattern = (text: string) => readPattern(`^(${text})$`) as ContractPattern;
const text = (code: Code, gives?: Regex["gives"]) => leaf({ kind: "text", code, gives });

/** A birth date is a `date`, and a picture's address a `url`. */
const kindOf = (code: Code) =>
  code.type === "call" ? code.name.replace(/^image\..*/, "url") : spell(code);

class StringPlanner {
  private readonly min: number;
  private readonly max: number;
  private readonly patterns: readonly ContractPattern[];
  private readonly formats: readonly StringFormat[];
  private readonly avoided: readonly Schema[];
  private readonly examples: readonly string[];
  private readonly guesses: readonly Guess[];
  /** Generators that the format, the key or the examples suggest, best first. */
  private readonly preferred: readonly Code[];
  /** Patterns of the examples that are codes. A default is never varied. */
  private readonly codes: readonly Code[];
  /** Generators that gave an invalid value, but may have given valid ones too. */
  private readonly rejected: Code[] = [];

  constructor(
    private readonly schemas: readonly Schema[],
    private readonly place: Place,
  ) {
    ({ min: this.min, max: this.max } = countBounds(schemas, "Length"));
    const patterns = given(schemas, "pattern");
    this.patterns = [...new Map(patterns.map((pattern) => [pattern.text, pattern])).values()];
    const formats = given(schemas, "format").flatMap((name) => STRING_FORMATS.get(name) ?? []);
    this.formats = [...new Set(formats)];
    this.avoided = given(schemas, "avoids");
    const examples = examplesOf(schemas).filter((example) => typeof example === "string");
    const varied = examples.filter((example) => !given(schemas, "default").includes(example));
    this.examples = examples;
    this.guesses = guessesFor(schemas, place).filter(
      (guess) =>
        guess.kind !== "number" &&
        guess.kind !== "boolean" &&
        examples.every((example) => looksLike(guess, example)),
    );
    const isMoment = this.formats.some(({ code }) => kindOf(code) === "timestamp");
    const ofGuess = (guess: Guess) =>
      valueOf(
        isMoment && guess.generator === "date" ? { ...guess, generator: "timestamp" } : guess,
      );
    this.preferred = [
      ...given(schemas, "format").flatMap((name) => unofficialFormat(name)?.text ?? []),
      ...this.guesses.map(ofGuess),
      ...FAMILIAR_FORMATS.filter(({ test }) => varied.some(test)).map(({ code }) => code),
    ];
    const isId = place.meaning.role === "id" || place.meaning.role === "secret";
    this.codes = varied.flatMap((example) => codesLike(example, isId) ?? []);
  }

  plan(): Plan | undefined {
    const { min, max, examples, preferred, codes, place } = this;
    const patterns = this.patterns.map(({ text }) => text);
    const [formats, avoided] = [given(this.schemas, "format"), this.avoided.map(({ id }) => id)];
    const hints = [...preferred, ...codes].map(spell);
    const asked = [min, max, patterns, formats, avoided, examples, hints, place.variety];
    const plan = remember(place.known, JSON.stringify(asked), () => this.search());
    if (plan?.kind !== "text" || patterns.length + avoided.length > 0) return plan;
    const guess = this.guesses.find((guess) => spell(valueOf(guess)) === spell(plan.code));
    return { ...plan, guess };
  }

  private search(): Plan | undefined {
    const { min, max, place } = this;
    if (min > Math.min(max, LIMITS.stringLength)) return undefined;
    if (max === 0) return this.isValid("") ? constant("") : undefined;
    let narrow: Plan | undefined;
    for (const plan of this.candidates()) {
      if (place.variety === 1 || varietyOf(plan, place.variety) >= place.variety) return plan;
      narrow ??= plan;
    }
    return narrow ?? this.validSamples();
  }

  private isValid(sample: string): boolean {
    const { validator } = this.place;
    return (
      this.schemas.every((schema) => validator.acceptsAlone(schema, sample)) &&
      !this.avoided.some((schema) => validator.accepts(schema, sample))
    );
  }

  private givesOnlyValid(code: Code): boolean {
    const isSound = (samples: string[]) =>
      samples.length > 0 && samples.every((sample) => this.isValid(sample));
    if (isSound(textSamplesOf(code, FIRST_SAMPLES)) && isSound(textSamplesOf(code))) return true;
    this.rejected.push(code);
    return false;
  }

  private *candidates(): Generator<Plan> {
    const { patterns, formats } = this;
    if (patterns.length === 0 && formats.length === 0) {
      yield* this.freeTexts();
      return;
    }
    for (const generator of this.generators()) yield text(generator);
    yield* this.likeExamples();
    if (formats.length === 0 && this.suits(FILLERS[0]!)) yield text(FILLERS[0]!);
    yield* this.regexes(patterns);
    for (const pattern of formats.flatMap((format) => format.patterns ?? []))
      yield* this.regexes([ownPattern(pattern)]);
  }

  /** For a string that has neither a pattern nor a format. */
  private *freeTexts(): Generator<Plan> {
    const { min, max } = this;
    const ifClear = (code: Code | undefined) =>
      code && (this.avoided.length === 0 || this.givesOnlyValid(code)) ? [text(code)] : [];
    for (const generator of this.preferred) yield* ifClear(cutToLength(generator, min, max));
    yield* this.likeExamples();
    for (const generator of FILLERS) yield* ifClear(cutToLength(generator, min, max));
    yield* ifClear(fillerText(min, max));
    if (this.place.variety > 1 && hasLength(call("uuid"), min, max)) yield* ifClear(call("uuid"));
    for (const pattern of PLAIN_PATTERNS) yield* this.regexes([ownPattern(pattern)]);
  }

  private *likeExamples(): Generator<Plan> {
    const codes = this.codes.filter((code) => this.givesOnlyValid(code));
    if (codes.length > 0) yield choice(codes.map((code) => text(code)));
    const examples = this.examples.filter((example) => this.isValid(example));
    if (examples.length > 0) yield choice(examples.map(constant));
  }

  /** The generators whose every value suits the patterns and formats. */
  private *generators(): Generator<Code> {
    const own = this.formats.map(({ code }) => code);
    // A name may pass for a URI reference, so a guess has to be of the format's own kind.
    const kinds = own.map(kindOf);
    const preferred = this.preferred.filter(
      (code) => own.length === 0 || kinds.includes(kindOf(code)),
    );
    for (const generator of [...preferred, ...own]) if (this.suits(generator)) yield generator;
    // An unanchored `\d` is found in a UUID, and does not describe one.
    if (own.length > 0 || !this.patterns.every(({ text }) => text.startsWith("^"))) return;
    // Nor does a pattern that allows both dates and versions describe either, unless an example does.
    const familiar = FAMILIAR.filter((generator) => this.suits(generator));
    const layouts = this.examples.map(layoutOf);
    const isShown = (generator: Code) =>
      layouts.includes(layoutOf(textSamplesOf(generator, 1)[0]!));
    yield* familiar.length === 1 ? familiar : familiar.filter(isShown);
  }

  private suits(generator: Code): boolean {
    const { patterns, formats, avoided, min, max } = this;
    const isOwn = formats.length === 1 && kindOf(formats[0]!.code) === kindOf(generator);
    if (isOwn && patterns.length + avoided.length === 0) return hasLength(generator, min, max);
    if (!this.givesOnlyValid(generator) || !hasLength(generator, min, max)) return false;
    const samples = textSamplesOf(generator);
    if (!samples.every((sample) => /^\p{Lu}/u.test(sample)) || generator.type === "regex")
      return true;
    const name = samples.find((sample) => /^.\p{Ll}/u.test(sample));
    const probes = name ? RARE_IN_NAMES.map((rare) => name[0] + rare + name.slice(1)) : [];
    return probes.every((probe) => patterns.every((pattern) => pattern.test(probe)));
  }

  private *regexes(patterns: readonly ContractPattern[]): Generator<Plan> {
    const { min, max, formats, avoided } = this;
    const banned = given(withIncluded(avoided), "values")
      .flatMap((values) => [...values.values()])
      .filter((value) => typeof value === "string");
    for (const { code, honours, gives } of regexesFor(patterns, { min, max, banned })) {
      const isCertain =
        formats.length + avoided.length === 0 && this.patterns.every((p) => honours.includes(p));
      if (isCertain || this.givesOnlyValid(code)) yield text(code, gives);
    }
  }

  private validSamples(): Plan | undefined {
    const kept = new Set(this.examples.filter((example) => this.isValid(example)));
    const wanted = Math.max(KEPT_SAMPLES, this.place.variety);
    for (const code of this.rejected)
      for (const sample of kept.size < wanted ? textSamplesOf(code) : [])
        if (kept.size < wanted && this.isValid(sample)) kept.add(sample);
    return kept.size > 0 ? choice([...kept].map(constant)) : undefined;
  }
}

export function planString(schemas: readonly Schema[], place: Place, pointer: string): Plan {
  const reason = "No text was found that meets all the keywords.";
  const plan = new StringPlanner(schemas, place).plan();
  if (plan) return plan;
  const { min, max } = countBounds(schemas, "Length");
  return flawed(text(FILLERS[0]!), {
    cause: "contradiction",
    pointer,
    reason,
    isUnproven: min <= max,
  });
}
