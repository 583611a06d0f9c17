// Brings generated text within `minLength` and `maxLength`.

import { countCodePoints } from "../../sham/generators/built-ins/code-points.ts";
import { LIMITS } from "../../sham/limits.ts";
import { textSamplesOf } from "./samples.ts";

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
const PROSE =
  /^(word|words.*|sentence|paragraph|.*name|.*title|company|street|city|.*description|.*bio)$/i;

export function lengthsOf(generator: string) {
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
export function hasLength(generator: string, min: number, max: number): boolean {
  if (min <= 1 && max === Infinity) return true;
  const { surelyAtLeast, surelyAtMost } = lengthsOf(generator);
  return surelyAtLeast >= min && surelyAtMost <= max;
}

const padded = (source: string, min: number) => `pad(${source}, ${min}, "a")`;
const sliced = (source: string, max: number) => `slice(${source}, 0, ${max})`;

/** The generator, padded and cut where needed; or undefined, if that would spoil its usual texts. */
export function cutToLength(generator: string, min: number, max: number): string | undefined {
  if (hasLength(generator, min, max)) return generator;
  const { surelyAtLeast, surelyAtMost, short, usual } = lengthsOf(generator);
  const leastRoom =
    generator === "paragraph" || generator === "sentence" ? 2 * LONGEST_CODE : usual;
  if (short < min || max < leastRoom) return undefined;
  if (!PROSE.test(generator) && max < surelyAtMost / MARGIN.longer) return undefined;
  const source = surelyAtLeast < min ? padded(generator, min) : generator;
  return surelyAtMost > max ? sliced(source, max) : source;
}

/** Text of an allowed length, for a string that nothing more is known about. */
export function fillerText(min: number, max: number): string | undefined {
  if (max <= LONGEST_CODE || (min === max && max <= LIMITS.fakerLength))
    return `/[A-Z${max > LONGEST_CODE ? "0-9" : ""}]{${min === max ? max : `${Math.max(min, 1)},${max}`}}/`;
  if (min <= 1) return cutToLength("word", min, max) ?? sliced("word", max);
  // n words and their spaces have at least 2n - 1 characters.
  const count = Math.ceil((min + 1) / (min <= LONGEST_CODE ? 2 : SHORT_WORD));
  if (count > LIMITS.fakerLength) return undefined;
  const words = min <= LONGEST_CODE ? `words(${count})` : padded(`words(${count})`, min);
  return max >= count * LONG_WORD ? words : sliced(words, max);
}
