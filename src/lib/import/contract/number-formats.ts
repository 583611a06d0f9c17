// The values of `format` for numbers.

import type { Keywords } from "./schema.ts";

function whole(bits: number, isSigned: boolean): Keywords {
  const count = 1n << BigInt(isSigned ? bits - 1 : bits);
  return { multipleOf: 1, minimum: isSigned ? -count : 0, exclusiveMaximum: count };
}

/** From a language that has one type for all numbers, so that it is no sign of decimals. */
export const ANY_NUMBER = "any-number";

/** What each format amounts to. */
export const NUMBER_FORMATS: ReadonlyMap<string, Keywords> = new Map([
  ...[8, 16, 32, 64].flatMap((bits) => [
    [`int${bits}`, whole(bits, true)] as const,
    [`uint${bits}`, whole(bits, false)] as const,
  ]),
  ["uint", whole(64, false)],
  ...["float", "double", "decimal", ANY_NUMBER].map((name) => [name, {}] as const),
]);
