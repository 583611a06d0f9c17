// What to say when a locale lacks the data for a call.

import { Fault } from "../../syntax/diagnostics.ts";

/** The only data that a method reads and English lacks. */
const BY_STATE = "location.postcode_by_state";
const WHERE_BY_STATE =
  'The locale en_US has postcodes by state, and en_CA by province: choose one, or write inLocale("en_US", …).';

/** `data` is a path such as `location.state`. A locale may mark it as not applicable, or just lack it. */
export function missingData(data: string, locale: string, isInapplicable: boolean): Fault {
  const lack = isInapplicable
    ? `The data "${data}" is not applicable in the locale ${locale}.`
    : `The locale ${locale} has no data for "${data}".`;
  const advice =
    data === BY_STATE
      ? WHERE_BY_STATE
      : 'The locale en has it: choose that, or write inLocale("en", …).';
  return new Fault(`${lack} ${advice}`);
}

export function missingState(state: string, locale: string, states: readonly string[]): Fault {
  return new Fault(
    `The locale ${locale} has no postcodes for ${JSON.stringify(state)}, only for ${states.join(", ")}. ${WHERE_BY_STATE}`,
  );
}
