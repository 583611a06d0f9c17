// Checks of a generator's arguments that go beyond their types.

import { isList, numericOf, type Datum } from "../data/datum.ts";
import { toText } from "../data/convert.ts";
import { parseInstant } from "../data/dates.ts";
import { withCommas } from "../limits.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { nearest } from "../syntax/suggest.ts";

const SHOWN_CHARACTERS = 40;

export function refuse(name: string, expected: string, found: Datum, advice = ""): never {
  throw new Fault(`Expected ${name} to be ${expected}, found ${show(found)}.${advice}`);
}

/** Refuses what is not among `choices`, and suggests the nearest. */
export function refuseChoice(
  name: string,
  choices: readonly (string | number)[],
  found: Datum,
): never {
  const expected = `one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`;
  refuse(
    name,
    expected,
    found,
    typeof found === "string" ? suggestion(found, choices.map(String)) : "",
  );
}

export function suggestion(word: string, candidates: readonly string[]): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}

/** A number from `least` to `most`. In `validate`, one that is not a constant passes as `least`. */
export function within(
  name: string,
  value: Datum | undefined,
  least: number,
  most = Infinity,
): number {
  const number = Number(numericOf(value) ?? least);
  if (number >= least && number <= most) return number;
  const range = most === Infinity ? `${least} or more` : `from ${least} to ${withCommas(most)}`;
  refuse(name, range, value!);
}

/** Refuses bounds in the wrong order. Passes where either is not known. */
export function checkOrder(
  lowName: string,
  low: Datum | undefined,
  highName: string,
  high: Datum | undefined,
): void {
  if ((numericOf(high) ?? Infinity) < (numericOf(low) ?? -Infinity)) {
    refuse(highName, `at least ${lowName} (${show(low!)})`, high!);
  }
}

/** An ISO date or date and time, in milliseconds since 1970. */
export function instantOf(name: string, text: string): number {
  return (
    parseInstant(text) ??
    refuse(name, 'a real date such as "2024-03-09" or "2024-03-09T14:05:29Z"', text)
  );
}

export function show(datum: Datum): string {
  if (typeof datum === "string") {
    return JSON.stringify(
      datum.length > SHOWN_CHARACTERS ? `${datum.slice(0, SHOWN_CHARACTERS)}…` : datum,
    );
  }
  if (datum === null) return "null";
  if (typeof datum !== "object" || numericOf(datum) !== undefined) return toText(datum);
  return isList(datum) ? "an array" : "an object";
}
