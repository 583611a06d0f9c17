// What a property's name suggests for its value.

import { call, type Code } from "../build/code.ts";
import { guessFromKey, keyWords } from "../meaning/guess.ts";
import type { Place } from "./place.ts";

/** A range that suits a number, and the generator that gives just that range, if there is one. */
export interface NumberGuess {
  readonly min: number;
  readonly max: number;
  readonly places?: number;
  readonly generator?: string;
}

const GENERATED_NUMBERS: ReadonlyMap<string, NumberGuess> = new Map([
  ["seq", { min: 1, max: 2 ** 31 - 1, places: 0, generator: "seq" }],
  ["latitude", { min: -90, max: 90, places: 4, generator: "latitude" }],
  ["longitude", { min: -180, max: 180, places: 4, generator: "longitude" }],
  ["internet.port", { min: 1024, max: 65_535, places: 0 }],
  [
    "internet.httpStatusCode",
    { min: 100, max: 599, places: 0, generator: "internet.httpStatusCode" },
  ],
  ["timestamp", { min: 1_600_000_000, max: 1_760_000_000, places: 0 }],
  ["float", { min: 1, max: 500 }],
]);

/** By the key's last word. */
const USUAL_NUMBERS: readonly (readonly [RegExp, NumberGuess])[] = [
  [/^age$/, { min: 18, max: 80, places: 0 }],
  [/^year$/, { min: 1990, max: 2025, places: 0 }],
  [/^month$/, { min: 1, max: 12, places: 0 }],
  [/^day$/, { min: 1, max: 28, places: 0 }],
  [/^(quantity|qty|page|level|priority|rank|version)$/, { min: 1, max: 10, places: 0 }],
  [/^(count|stock|limit|offset|index)$/, { min: 0, max: 100, places: 0 }],
  [/^(rating|stars)$/, { min: 1, max: 5, places: 1 }],
  [/^(percent|percentage|score)$/, { min: 0, max: 100, places: 1 }],
];

const PERSONAL = new RegExp(
  `^(${`person people user customer client author owner contact employee member student teacher patient
  account profile contributor maintainer manager recipient sender buyer seller guest friend
  parent player driver holder cardholder passenger actor creator admin staff full display
  real legal`.replace(/\s+/g, "|")})s?$`,
);
const PERSONAL_KEY = /^(e-?mail|age$|phone|birth|dob$|gender|user_?name)/i;

function guessesAt({ key, owners }: Place) {
  const plain = guessFromKey(key);
  const owned = owners.map((owner) => guessFromKey(key, owner));
  return owned.find(([best]) => best?.generator !== plain[0]?.generator) ?? plain;
}

/** Whether the key is that of a name, as `eventName` is, and nothing shows it to be a person's. */
function namesAThing({ key, owners }: Place): boolean {
  const words = keyWords(key);
  if (words.at(-1) !== "name") return false;
  const context = words.length > 1 ? words.slice(0, -1) : owners.flatMap(keyWords);
  return context.length > 0 && !context.some((word) => PERSONAL.test(word));
}

/** "person" for an object with keys that only people have, to tell what its `name` is. */
export function ownersShownBy(keys: readonly string[]): string[] {
  return keys.some((key) => PERSONAL_KEY.test(key)) ? ["person"] : [];
}

/** Generators of text, best first. */
export function guessTexts(place: Place): Code[] {
  const texts = guessesAt(place).filter(({ type }) => type === "string");
  return texts.map(({ generator }) =>
    generator === "name" && namesAThing(place) ? call("words", 2) : call(generator),
  );
}

export function guessNumber(place: Place): NumberGuess | undefined {
  const words = keyWords(place.key);
  const last = words.at(-1) ?? "";
  const usual = USUAL_NUMBERS.find(([ending]) => ending.test(last))?.[1];
  // Another thing's id is no counter.
  if (last === "id" && words.length > 1) return { min: 1, max: 1000, places: 0 };
  return (
    usual ?? guessesAt(place).flatMap(({ generator }) => GENERATED_NUMBERS.get(generator) ?? [])[0]
  );
}
