import { FUNCTIONS } from "../generators/built-ins/all.ts";
import { BRANCHES } from "../nodes/forms/branches.ts";
import { COUNTERS } from "../nodes/forms/counters.ts";
import type { Registry } from "../nodes/forms/form.ts";
import { LOCALE_FORMS } from "../nodes/forms/in-locale.ts";
import { LOOK_BACK } from "../nodes/forms/look-back.ts";
import { NO_REPEATS } from "../nodes/forms/no-repeats.ts";
import { SQL_FORMS } from "../nodes/forms/sql-type.ts";

/** Every built-in generator and faker method, by name. */
export const defaultGenerators: Registry = new Map(
  [BRANCHES, COUNTERS, NO_REPEATS, LOOK_BACK, FUNCTIONS, LOCALE_FORMS, SQL_FORMS]
    .flat()
    .map((generator) => [generator.name, generator]),
);
