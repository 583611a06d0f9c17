// Names of things and free text: filler of about the same size.

import { call, counted, literal, range, template, type Code } from "../build/code.ts";
import { snippet } from "../build/snippet.ts";
import { textGuesses, type Field } from "./field.ts";
import { quantile, share } from "./statistics.ts";

const CAPITALISED = /^[\p{Lu}\d]/u;
const TITLE_CASE = /^(?!.* \p{Ll}{4})/u;
const SHORT_NAME = /^[\p{L}\d][^.!?]{0,60}\.?$/u;

/** The generators of a key's guess that the values confirm by matching. */
const CONFIRMED_BY: Readonly<Record<string, RegExp>> = {
  company: SHORT_NAME,
  "company.catchPhrase": / /,
  jobTitle: /^\p{L}[\p{L} /&,.-]+$/u,
  currency: /^[A-Z]{3}$/,
  "animal.petName": /^\p{Lu}\S+$/u,
  "commerce.productName": /^\p{Lu}.*\p{Ll}/u,
  "commerce.productDescription": / .* /,
  "commerce.department": /^\p{Lu}\p{Ll}/u,
  "commerce.isbn": /^[\d-]{9,16}[\dX]$/,
  "finance.bic": /^[A-Z]{6}\w{2,5}$/,
  "internet.domainName": /^[a-z][\w-]*(?:\.[\w-]+)+$/i,
  "internet.userAgent": /\//,
  "location.timeZone": /^\w+\/\w/,
  "lorem.slug": /^[a-z\d]+(?:-[a-z\d]+)+$/,
  "person.bio": / /,
  "system.commonFileName": /\.\w{1,5}$/,
  "system.filePath": /[/\\]/,
  "system.mimeType": /^\w+\/\S+$/,
  "vehicle.vin": /^\w{17}$/,
};

/** What a capitalised name is a name of, by words in its key, its owner's or its siblings'. */
const THINGS: readonly (readonly [own: RegExp, siblings: RegExp | undefined, generator: string])[] =
  [
    [/\bingredient\b/, undefined, "food.ingredient"],
    [/\b(?:dish|recipe|meal|pastry|food)\b/, /\b(?:ingredient|cuisine|calorie)/, "food.dish"],
    [/\b(?:book|movie|film)\b/, /\b(?:isbn|director)\b/, "book.title"],
    [/\b(?:song|track)\b/, /\b(?:album|artist)\b/, "music.songName"],
    [/\b(?:project|campaign|initiative)\b/, undefined, "commerce.productName"],
    [/\b(?:place|location|venue|station)\b/, /\b(?:elevation|altitude)\b/, "city"],
    [/\balbum\b/, undefined, "music.album"],
    [
      /\b(?:product|item|variant)\b/,
      /\b(?:price|sku|stock|quantity|qty|product type|vendor|variant)\b/,
      "commerce.productName",
    ],
    [
      /\b(?:publisher|institution|school|shop|store|merchant|bank|agency|work)\b/,
      undefined,
      "company",
    ],
  ];

/** The generator that the key suggests, where the values agree. */
export function describeGuessed(values: readonly string[], field: Field): Code | undefined {
  const agree = (pattern?: RegExp) =>
    pattern && share(values, (value) => pattern.test(value)) >= 0.7;
  const guess = textGuesses(field).find((generator) => agree(CONFIRMED_BY[generator]));
  return guess === undefined ? undefined : call(guess);
}

export function describeProse(values: readonly string[], field: Field): Code {
  const counts = values.map(wordCount);
  const [fewest, usual, most] = [0.05, 0.5, 0.95].map((part) => quantile(counts, part)) as [
    number,
    number,
    number,
  ];
  const mostly = (pattern: RegExp) => share(values, (value) => pattern.test(value)) >= 0.6;
  if (usual > 20 || (usual > 12 && mostly(/[.!?] |\n/))) return call("paragraph");
  if (usual > 1 && mostly(/[.!?。]["')]?$/))
    return usual > 10 ? call("lorem.sentence", countOf(fewest, most)) : call("sentence");

  if (mostly(CAPITALISED) && usual <= 6) {
    const thing = thingOf(field);
    if (thing) return call(thing);
  }
  if (mostly(/^[^,]+(?:, [^,]+){2,}$/)) return call("join", counted(range(2, 5), call("word")));
  if (mostly(CAPITALISED) && usual > 3 && !mostly(TITLE_CASE)) return call("sentence");
  if (mostly(/^[a-z\d]+(?:-[a-z\d]+)+$/)) return snippet("lorem.slug(2)");
  const joiner = ["_", ".", "/", ":"].find((mark) =>
    mostly(new RegExp(`^[a-z\\d]+(?:[${mark}][a-z\\d]+)+$`, "i")),
  );
  if (joiner) return template(call("word"), joiner, call("word"));
  const filler = most <= 1 ? call("word") : call("words", countOf(fewest, most));
  if (mostly(/^[^\p{Ll}]*\p{Lu}[^\p{Ll}]*$/u)) return call("upper", filler);
  if (usual === 1 || !mostly(CAPITALISED)) return filler;
  if (/\b(?:title|headline)$/.test(field.phrase)) return call("book.title");
  return field.phrase === "name" ? call("commerce.productName") : filler;
}

/** The generator for names of things, where the keys around say of what. */
export function thingOf({ phrase, owner, siblings }: Field): string | undefined {
  const isGeneral = /^(?:name|title|label)$/.test(phrase);
  const own = isGeneral ? owner : phrase.replace(/ (?:name|title)$/, "").replace(/.* /, "");
  const thing =
    THINGS.find(([pattern]) => pattern.test(own)) ??
    THINGS.find(([, beside]) => isGeneral && beside?.test(siblings));
  return thing?.[2];
}

/** Scripts without spaces have about two characters to a word. */
function wordCount(text: string): number {
  return text.trim().split(/\s+/).length + ((text.match(/[\u3040-\u9FFF]/g)?.length ?? 0) >> 1);
}

function countOf(fewest: number, most: number): Code {
  return fewest === most ? literal(most) : range(fewest, most);
}
