// The part of an email address before the @, and user names.

import { ByteBuffer, EncodedTable } from "../../data/bytes.ts";
import type { Random } from "../../random/random.ts";
import type { Spell } from "../generator.ts";
import { ENGLISH, type Locale } from "../locales.ts";
import { asciiWords } from "./latin.ts";
import { namesIn } from "./names.ts";

/** Two parts of this length and a number fit the 64 characters that an address allows. */
const PART_LENGTH = 24;
/** No name is longer, so the rest of a text is not read. */
const NAME_LENGTH = 200;

/** Reserved for examples, so that test mail reaches nobody. */
export const MAIL_DOMAINS = ["@example.com", "@example.org", "@example.net"];

const SEPARATORS = [".", ".", ".", "_", "_", "-", "", ""];

const ENCODED_DOMAINS = new EncodedTable(MAIL_DOMAINS);
const ENCODED_SEPARATORS = new EncodedTable(SEPARATORS);

/** Which of two words leads, and whether either is cut to its initial. */
const STYLES = [
  { lead: 0, leading: NAME_LENGTH, trailing: NAME_LENGTH },
  { lead: 0, leading: NAME_LENGTH, trailing: NAME_LENGTH },
  { lead: 0, leading: NAME_LENGTH, trailing: NAME_LENGTH },
  { lead: 1, leading: NAME_LENGTH, trailing: NAME_LENGTH },
  { lead: 0, leading: 1, trailing: NAME_LENGTH },
  { lead: 0, leading: NAME_LENGTH, trailing: 1 },
];

/** Mostly none, or short, or a year. The long ones give one name millions of handles, for `unique`. */
const NUMBERS: readonly (readonly [min: number, max: number] | undefined)[] = [
  undefined,
  undefined,
  [1, 99],
  [1, 99],
  [1960, 2009],
  [100, 999],
  [1000, 9999],
  [10_000, 999_999],
];

const [DROPPED, BREAK] = [0, 1];
/** What each ASCII character is in a word, as `asciiWords` has it. */
const LETTERS = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /\s/.test(character) ? BREAK : (asciiWords(character)[0]?.charCodeAt(0) ?? DROPPED);
});

/** The first and the last word of one name, as bytes. */
class NameWords {
  count = 0;
  private readonly letters = new Uint8Array(2 * PART_LENGTH);
  private readonly view = new DataView(this.letters.buffer);
  private readonly lengths = new Int32Array(2);

  /** May change `name`. */
  read(name: ByteBuffer): void {
    if (this.readPlain(name)) return;
    const words = wordsOf(name.cut(0)).map((word) => word.slice(0, PART_LENGTH));
    name.text(words.filter((_, i) => i === 0 || i === words.length - 1).join(" "));
    this.readPlain(name);
  }

  write(word: number, most: number, out: ByteBuffer): void {
    out.reserve(PART_LENGTH);
    const { view, length: start } = out;
    // All of its room, eight bytes at a time, which is quicker than finding its end.
    for (let i = 0; i < PART_LENGTH; i += 8)
      view.setFloat64(start + i, this.view.getFloat64(word * PART_LENGTH + i, true), true);
    out.length = start + Math.min(this.lengths[word]!, most);
  }

  /** Says whether the name was a short one in ASCII, of at most two words. */
  private readPlain({ bytes, length: end }: ByteBuffer): boolean {
    if (end > NAME_LENGTH) return false;
    const { letters, lengths } = this;
    let word = 0;
    let length = 0;
    for (let i = 0; i < end; i++) {
      const code = bytes[i]!;
      if (code >= 0x80) return false;
      const letter = LETTERS[code]!;
      if (letter > BREAK) {
        if (word === 2) return false;
        if (length < PART_LENGTH) letters[word * PART_LENGTH + length++] = letter;
      } else if (letter === BREAK && length > 0) {
        lengths[word++] = length;
        length = 0;
      }
    }
    if (length > 0) lengths[word++] = length;
    this.count = word;
    return true;
  }
}

const words = new NameWords();
const drawnName = new ByteBuffer();

/** Lower-case ASCII letters and digits joined by single `.`, `_` or `-`, from no, one or two names. */
export const handle: Spell = (random, name, { locale }, out) => {
  words.read(name ?? anyName(random, locale));
  if (words.count === 0) words.read(anyName(random, ENGLISH));
  const separator = random.below(SEPARATORS.length);
  const range = NUMBERS[random.below(NUMBERS.length)];
  const number = range ? random.int(range[0], range[1]) : 0;
  if (words.count === 1) {
    words.write(0, PART_LENGTH, out);
    if (range) out.entry(ENCODED_SEPARATORS, separator);
  } else {
    const { lead, leading, trailing } = STYLES[random.below(STYLES.length)]!;
    words.write(lead, leading, out);
    out.entry(ENCODED_SEPARATORS, separator);
    words.write(1 - lead, trailing, out);
  }
  if (range) out.number(number);
};

export const mailAddress: Spell = (random, name, environment, out) => {
  handle(random, name, environment, out);
  out.entry(ENCODED_DOMAINS, random.below(MAIL_DOMAINS.length));
};

/** Two ASCII words in one of the usual styles. */
export function joinedHandle(random: Random, first: string, last: string): string {
  const { lead, leading, trailing } = random.pick(STYLES);
  const [one, other] = lead === 0 ? [first, last] : [last, first];
  return one.slice(0, leading) + random.pick(SEPARATORS) + other.slice(0, trailing);
}

function anyName(random: Random, locale: Locale): ByteBuffer {
  drawnName.length = 0;
  namesIn(locale).firstThenLast(random, drawnName);
  return drawnName;
}

/** Leaves out titles such as "Dr." and "Jr.", where there is more to the name. */
function wordsOf(name: string): string[] {
  const words = asciiWords(name.slice(0, NAME_LENGTH));
  if (words.length <= 2) return words;
  const proper = words.filter(
    (word) => !/^(mrs?|ms|miss|dr|prof|jr|sr|i{1,3}|iv|v|md|dds|phd|dvm)$/.test(word),
  );
  return proper.length > 0 ? proper : words;
}
