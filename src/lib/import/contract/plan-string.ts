// Tries generators for a string from the most realistic to the most certain.

import { LIMITS } from "../../sham/limits.ts";
import { remember } from "../../sham/regex/memo.ts";
import { call, type Code } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import { layoutOf, codeLike, textExamples } from "./examples.ts";
import { guessTexts } from "./guesses.ts";
import { readPattern, type ContractPattern } from "./pattern/read-pattern.ts";
import { regexesFor, type Regex } from "./pattern/regexes.ts";
import type { Place } from "./place.ts";
import { choice, constant, flawed, leaf, type Plan } from "./plan.ts";
import { textSamplesOf } from "./samples.ts";
import { countBounds, given, withIncluded, type Schema } from "./schema.ts";
import { STRING_FORMATS, type StringFormat } from "./string-formats.ts";
import { cutToLength, fillerText, hasLength } from "./text-length.ts";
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
/** Last resorts, of which one is likely to miss whatever must be avoided. */
const PLAIN_PATTERNS = ["[a-z]+", "[A-Z]+", "\\d+", "[!#%]+", ""];
/** Most generators fail on their first values, and need no more. */
const FIRST_SAMPLES = 10;
/** Valid samples that are kept as constants, where no generator gives only valid ones. */
const KEPT_SAMPLES = 8;
/** Names have these too seldom for samples to be sure to show it. */
const RARE_IN_NAMES = ["'", "-", ".", " ", "é", ",", "("];

const ownPattern = (text: string) => readPattern(`^(${text})$`) as ContractPattern;
const text = (code: Code, gives?: Regex["gives"]) => leaf({ kind: "text", gives }, code);

class StringPlanner {
  private readonly min: number;
  private readonly max: number;
  private readonly patterns: readonly ContractPattern[];
  private readonly formats: readonly StringFormat[];
  private readonly avoided: readonly Schema[];
  private readonly examples: readonly string[];
  private readonly guesses: readonly Code[];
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
    this.examples = textExamples(schemas);
    this.guesses = guessTexts(place);
  }

  plan(): Plan | undefined {
    const { min, max, examples, guesses, place } = this;
    const patterns = this.patterns.map(({ text }) => text);
    const [formats, avoided] = [given(this.schemas, "format"), this.avoided.map(({ id }) => id)];
    const asked = [
      min,
      max,
      patterns,
      formats,
      avoided,
      examples,
      guesses.map(spell),
      place.variety,
    ];
    return remember(place.known, JSON.stringify(asked), () => this.search());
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
    const shown = FAMILIAR_FORMATS.filter(({ test }) => this.examples.some(test));
    const preferred = [...shown.map(({ code }) => code), ...this.guesses];
    if (patterns.length === 0 && formats.length === 0) {
      yield* this.freeTexts(preferred);
      return;
    }
    for (const generator of this.generators(preferred)) yield text(generator);
    yield* this.regexes(patterns);
    for (const pattern of formats.flatMap((format) => format.patterns ?? []))
      yield* this.regexes([ownPattern(pattern)]);
  }

  /** For a string that has neither a pattern nor a format. */
  private *freeTexts(preferred: readonly Code[]): Generator<Plan> {
    const { min, max } = this;
    const ifClear = (code: Code | undefined) =>
      code && (this.avoided.length === 0 || this.givesOnlyValid(code)) ? [text(code)] : [];
    for (const generator of preferred) yield* ifClear(cutToLength(generator, min, max));
    const examples = this.examples.filter((example) => this.isValid(example));
    if (examples.length > 1) yield choice(examples.map(constant));
    for (const code of examples.flatMap((example) => codeLike(example) ?? []))
      yield* ifClear(cutToLength(code, min, max));
    yield* ifClear(fillerText(min, max));
    if (this.place.variety > 1 && hasLength(call("uuid"), min, max)) yield* ifClear(call("uuid"));
    for (const pattern of PLAIN_PATTERNS) yield* this.regexes([ownPattern(pattern)]);
  }

  /** The generators whose every value suits the patterns and formats. */
  private *generators(preferred: readonly Code[]): Generator<Code> {
    const own = this.formats.map(({ code }) => code);
    // A name may pass for a URI reference, but only a picture's address is a better one than `url`.
    const pictures = preferred.filter(
      (code) => own.map(spell).includes("url") && spell(code).startsWith("image."),
    );
    for (const generator of own.length > 0 ? [...pictures, ...own] : [...preferred, call("word")])
      if (this.suits(generator)) yield generator;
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
    const isOwn = formats.length === 1 && spell(formats[0]!.code) === spell(generator);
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
  return flawed(text(call("word")), {
    cause: "contradiction",
    pointer,
    reason,
    isUnproven: min <= max,
  });
}
