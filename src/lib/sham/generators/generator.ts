import type { ByteBuffer, TextSource } from "../data/bytes.ts";
import type { Datum } from "../data/datum.ts";
import type { Shape } from "../data/shape.ts";
import type { Random } from "../random/random.ts";
import type { Locale } from "./locales.ts";

/** What a run gives every generator besides randomness. One object serves the whole run. */
export interface Environment {
  /** Milliseconds since 1970. */
  readonly now: number;
  readonly locale: Locale;
}

/**
 * `number` and `integer` arrive as a finite `number` or a `bigint`, never a `SpelledNumber`, unless
 * the parameter also takes `text`, where the spelling matters. `text` is any string.
 */
export type ParameterType = "number" | "integer" | "text" | "boolean" | "array" | "object" | "null";

export interface Parameter {
  readonly name: string;
  /** What the argument may be; anything, if left out. The caller checks it. */
  readonly types?: readonly ParameterType[];
  /** Passed when the argument is left out. */
  readonly default?: null | boolean | number | string;
  /** May be left out although it has no default. */
  readonly optional?: boolean;
  /** Takes all further arguments: at least one, unless `optional`. */
  readonly rest?: boolean;
}

/** What checking, completion, hover, the reference and the docs know about a generator. */
export interface GeneratorInfo {
  readonly name: string;
  /** Its heading in the reference: "Text", "Dates", or a faker module's name. */
  readonly category: string;
  readonly parameters: readonly Parameter[];
  readonly summary: string;
  /** A whole schema that shows it in use. */
  readonly example: string;
}

interface FunctionInfo extends GeneratorInfo {
  /** Allows every value that it can give, from the shapes of the arguments that were written. */
  readonly result: Shape | ((args: readonly Shape[], constants: Constants) => Shape);
  /** A first argument of `null` gives `null`, without a call. The caller adds that to `result`. */
  readonly passesNull?: boolean;
  /** Throws a `Fault` for a mistake that shows in the constant arguments, before any run. */
  readonly validate?: (constants: Constants) => void;
  readonly checkLocale?: LocaleCheck;
}

/**
 * Called before a run, with the code of each locale that a call runs in and the arguments that were
 * written. Throws a `Fault` for an error, or gives a warning.
 */
export type LocaleCheck = (locale: string, written: Constants) => string | undefined;

/** The arguments with defaults filled in, and `undefined` for each that is not a constant. */
export type Constants = readonly (Datum | undefined)[];

/** A function of its arguments. It throws a `Fault` to fail, and neither keeps nor changes `args`. */
export type Generate = (random: Random, args: readonly Datum[], environment: Environment) => Datum;

/**
 * Appends a short text to `out`, like a `TextSource` that `isPlain`. It does not fail. `given` holds
 * its arguments, if there are any, with a space between them.
 */
export type Spell = (
  random: Random,
  given: ByteBuffer | undefined,
  environment: Environment,
  out: ByteBuffer,
) => void;

export interface ValueGenerator extends FunctionInfo {
  readonly generate: Generate;
  /** A `generate` for one place in a schema, where its constants let work be done in advance. */
  readonly prepare?: (constants: Constants) => Generate | undefined;
}

/** A short text with no arguments, written straight into the output. */
export interface TextGenerator extends FunctionInfo {
  /** Called once for each place in the schema in each run, so costly tables belong in a cache. */
  readonly text: (environment: Environment) => TextSource;
}

/** A short text that is made from other texts, and written straight into the output. */
export interface SpeltGenerator extends FunctionInfo {
  readonly spell: Spell;
}

export type FunctionGenerator = ValueGenerator | TextGenerator | SpeltGenerator;
