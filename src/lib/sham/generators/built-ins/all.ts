import { FAKER_METHODS } from "../faker/bridge.ts";
import type { FunctionGenerator } from "../generator.ts";
import { CHOICE, ORDER } from "./arrays.ts";
import { COMMERCE } from "./commerce.ts";
import { DATES } from "./dates.ts";
import { ENCODINGS } from "./encodings.ts";
import { NUMBERS } from "./numbers.ts";
import { OTHER } from "./other.ts";
import { PEOPLE } from "./people.ts";
import { PLACES } from "./places.ts";
import { ENGLISH_TEXTS } from "./prose.ts";
import { TEXTS } from "./text.ts";
import { TOTALS } from "./totals.ts";

/** Every generator that is a function of its arguments, in the order of the reference. */
export const FUNCTIONS: readonly FunctionGenerator[] = [
  CHOICE,
  ORDER,
  NUMBERS,
  TOTALS,
  TEXTS,
  ENCODINGS,
  DATES,
  PEOPLE,
  PLACES,
  COMMERCE,
  ENGLISH_TEXTS,
  OTHER,
  FAKER_METHODS,
].flat();
