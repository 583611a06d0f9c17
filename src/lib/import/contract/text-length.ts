// Brings generated text within `minLength` and `maxLength`.

import { countCodePoints } from "../../sham/generators/built-ins/code-points.ts";
import { LIMITS } from "../../sham/limits.ts";
import { call, regex, type Code } from "../build/code.ts";
import { NOUN } from "../meaning/guesses.ts";
import { valueOf } from "../meaning/values.ts";
import { textSamplesOf } from "../build/samples.ts";

/** Samples that show how long a generator's texts are. */
const SAMPLES = 200;
/** Texts that the samples missed, or of another locale, may be this many times shorter or longer. */
const MARGIN = { shorter: 2, longer: 1.5 };
/** Up to this length, a text is a code rather than words. */
const LONGEST_CODE = 5;
/** A filler word with its space is seldom shorter. */
const SHORT_WORD = 4;
/** And never longer. */
const LONG_WORD = 25;
/** Text that is still of its kind when its end is cut off. */
const PROSE = /^text\.|(?:noun|phrase|name|title|company|street|city|description|bio)$/i;

export function lengthsOf(generator: Code) {
  const lengths = textSamplesOf(generator, SAMPLES).map(countCodePoints);
  lengths.sort((a, b) => a - b);
  const [least = 0, most = 0] = [lengths[0], lengths.at(-1)];
  const isFixed = least === most;
  return {
    surelyAtLeast: isFixed ? least : Math.ceil(least / MARGIN.shorter),
    surelyAtMost: isFixed ? most : most * MARGIN.longer,
    short: lengths[SAMPLES / 10] ?? 0,
    usual: lengths[SAMPLES / 2] ?? 0,
  };
}

/** Whether all of a generator's texts can be trusted to have an allowed length. */
export function hasLength(generator: Code, min: number, max: number): boolean {
  if (min <= 1 && max === Infinity) return true;
  const { surelyAtLeast, surelyAtMost } = lengthsOf(generator);
  return surelyAtLeast >= min && surelyAtMost <= max;
}

const padded = (code: Code, min: number) => call("pad", code, min, "a");
const sliced = (code: Code, max: number) => call("slice", code, 0, max);

/** The generator, padded and cut where needed; or undefined, if that would spoil its usual texts. */
export function cutToLength(generator: Code, min: number, max: number): Code | undefined {
  if (hasLength(generator, min, max)) return generator;
  const { surelyAtLeast, surelyAtMost, short, usual } = lengthsOf(generator);
  const name =
    generator.type === "call" ? generator.name : generator.type === "member" ? generator.key : "";
  const leastRoom = name.startsWith("text.") ? 2 * LONGEST_CODE : usual;
  if (short < min || max < leastRoom) return undefined;
  if (!PROSE.test(name) && max < surelyAtMost / MARGIN.longer) return undefined;
  const code = surelyAtLeast < min ? padded(generator, min) : generator;
  return surelyAtMost > max ? sliced(code, max) : code;
}

/** Text of an allowed length, for a string that nothing more is known about. */
export function fillerText(min: number, max: number): Code | undefined {
  if (max <= LONGEST_CODE || (min === max && max <= LIMITS.fakerLength))
    return regex(
      `[A-Z${max > LONGEST_CODE ? "0-9" : ""}]{${min === max ? max : `${Math.max(min, 1)},${max}`}}`,
    );
  if (min <= 1) return sliced(valueOf(NOUN), max);
  // n words and their spaces have at least 2n - 1 characters.
  const count = Math.ceil((min + 1) / (min <= LONGEST_CODE ? 2 : SHORT_WORD));
  if (count > LIMITS.fakerLength) return undefined;
  const words = min <= LONGEST_CODE ? call("words", count) : padded(call("words", count), min);
  return max >= count * LONG_WORD ? words : sliced(words, max);
}
