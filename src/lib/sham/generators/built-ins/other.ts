import type { TextSource } from "../../data/bytes.ts";
import { LIMITS } from "../../limits.ts";
import { within } from "../arguments.ts";
import { fakerFor } from "../faker/instance.ts";
import { category, fromFaker, optional, TEXT } from "./define.ts";

const HEX_DIGITS = new TextEncoder().encode("0123456789abcdef");
const ANY_DIGIT = "x".charCodeAt(0);
const VARIANT_DIGIT = "y".charCodeAt(0);

const uuid = hexadecimal("xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx");
const ipv6 = hexadecimal("xxxx:xxxx:xxxx:xxxx:xxxx:xxxx:xxxx:xxxx");
const color = hexadecimal("#xxxxxx");

export const OTHER = category("Other", [
  { name: "uuid", summary: "A version 4 UUID.", result: TEXT, text: () => uuid },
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

/** Fills each `x` of a layout with any hexadecimal digit, and each `y` with one from 8 to b. */
function hexadecimal(layout: string): TextSource {
  const template = new TextEncoder().encode(layout);
  return (random, out) => {
    out.reserve(template.length);
    const { bytes, length: start } = out;
    for (let i = 0, bits = 0, digits = 0; i < template.length; i++) {
      let byte = template[i]!;
      if (byte === ANY_DIGIT || byte === VARIANT_DIGIT) {
        bits = digits++ % 8 === 0 ? random.uint32() | 0 : bits >> 4;
        byte = HEX_DIGITS[byte === ANY_DIGIT ? bits & 15 : 8 + (bits & 3)]!;
      }
      bytes[start + i] = byte;
    }
    out.length = start + template.length;
  };
}
