import { CHOICE } from "./built-ins/choice.ts";
import { DATES } from "./built-ins/dates.ts";
import { NUMBERS } from "./built-ins/numbers.ts";
import { OTHER } from "./built-ins/other.ts";
import { PEOPLE } from "./built-ins/people.ts";
import { PLACES } from "./built-ins/places.ts";
import { TEXTS } from "./built-ins/text.ts";
import { TOTALS } from "./built-ins/totals.ts";
import { FAKER_METHODS } from "./faker/bridge.ts";
import { FORMS } from "./forms.ts";
import type { Registry } from "./generator.ts";

/** Every built-in generator and faker method, by name. */
export const defaultGenerators: Registry = new Map(
  [FORMS, CHOICE, NUMBERS, TOTALS, TEXTS, DATES, PEOPLE, PLACES, OTHER, FAKER_METHODS]
    .flat()
    .map((generator) => [generator.name, generator]),
);
