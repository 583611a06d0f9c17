import { plain, type TextSource } from "../../data/bytes.ts";
import { LIMITS } from "../../limits.ts";
import { within } from "../arguments.ts";
import { fakerFor } from "../faker/instance.ts";
import { category, fromFaker, optional, TEXT } from "./define.ts";

const HEX_DIGITS = new TextEncoder().encode("0123456789abcdef");
const ANY_DIGIT = "x".charCodeAt(0);
const DASH = "-".charCodeAt(0);
/** The two digits of each byte, the low one first, as a little-endian pair. */
const HEX_PAIRS = Int32Array.from(
  { length: 256 },
  (_, byte) => HEX_DIGITS[byte & 15]! | (HEX_DIGITS[byte >> 4]! << 8),
);

/** Four draws fill `xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx`, each from its lowest digit up. */
const uuid: TextSource = (random, out) => {
  const a = random.int32();
  const b = random.int32();
  const c = random.int32();
  const d = random.int32();
  out.reserve(36);
  const { bytes, view, length: at } = out;
  view.setInt32(at, fourDigits(a), true);
  view.setInt32(at + 4, fourDigits(a >> 16), true);
  view.setInt32(at + 9, fourDigits(b), true);
  view.setInt32(at + 14, fourDigits(((b >> 16) << 4) | 4), true);
  view.setInt32(at + 19, fourDigits((c << 4) | 8 | ((b >> 28) & 3)), true);
  view.setInt32(at + 24, fourDigits(c >> 12), true);
  view.setInt32(at + 28, fourDigits((c >>> 28) | (d << 4)), true);
  view.setInt32(at + 32, fourDigits(d >> 12), true);
  bytes[at + 8] = bytes[at + 13] = bytes[at + 18] = bytes[at + 23] = DASH;
  out.length = at + 36;
};
const ipv6 = hexadecimal("xxxx:xxxx:xxxx:xxxx:xxxx:xxxx:xxxx:xxxx");
const color = hexadecimal("#xxxxxx");

export const OTHER = category("Other", [
  { name: "uuid", summary: "A version 4 UUID.", result: TEXT, text: () => plain(uuid) },
  fromFaker("url", "A web address.", (faker) => faker.internet.url()),
  fromFaker("ipv4", "An IPv4 address.", (faker) => faker.internet.ipv4()),
  { name: "ipv6", summary: "An IPv6 address, written in full.", result: TEXT, text: () => ipv6 },
  { name: "color", summary: "A colour as #rrggbb.", result: TEXT, text: () => color },
  fromFaker("currency", "A currency's three-letter ISO code.", (faker) =>
    faker.finance.currencyCode(),
  ),
  fromFaker("word", "A word of filler text.", ({ helpers, definitions }) =>
    helpers.arrayElement(definitions.lorem.word),
  ),
  {
    name: "words",
    parameters: [optional("n", "integer", 3)],
    summary: "n words of filler text, with spaces between them.",
    example: "words(5)",
    result: TEXT,
    validate: ([n]) => void within("n", n, 0, LIMITS.fakerLength),
    generate(random, [n], environment) {
      const { word } = fakerFor(random, environment).definitions.lorem;
      return Array.from({ length: within("n", n, 0, LIMITS.fakerLength) }, () =>
        random.pick(word),
      ).join(" ");
    },
  },
  fromFaker("sentence", "A sentence of filler text.", (faker) => faker.lorem.sentence()),
  fromFaker("paragraph", "Three sentences of filler text.", (faker) => faker.lorem.paragraph()),
]);

function fourDigits(bits: number): number {
  return HEX_PAIRS[bits & 255]! | (HEX_PAIRS[(bits >> 8) & 255]! << 16);
}

/** Fills each `x` of a layout with any hexadecimal digit. */
function hexadecimal(layout: string): TextSource {
  const template = new TextEncoder().encode(layout);
  return (random, out) => {
    out.reserve(template.length);
    const { bytes, length: start } = out;
    for (let i = 0, bits = 0, digits = 0; i < template.length; i++) {
      let byte = template[i]!;
      if (byte === ANY_DIGIT) {
        bits = digits++ % 8 === 0 ? random.int32() : bits >> 4;
        byte = HEX_DIGITS[bits & 15]!;
      }
      bytes[start + i] = byte;
    }
    out.length = start + template.length;
  };
}
