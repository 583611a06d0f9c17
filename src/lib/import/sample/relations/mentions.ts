// Text that speaks of a neighbour: a review of its stars, a weekday of its date.

import { DAY } from "../../../sham/data/dates.ts";
import { call, reference } from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { numberOf } from "../../read/sample.ts";
import { isBlank } from "../scalars.ts";
import { WEEKDAYS } from "../date-spelling.ts";
import { weekdayOf } from "../dates.ts";
import { isChoice } from "../rates.ts";
import { filledValues, isAlwaysFilled, mainCode, tie, type Column, type Draft } from "./draft.ts";
import type { Measure } from "./measures.ts";

export function matchStars(draft: Draft): void {
  const isStars = (column: Column) =>
    /\b(?:rating|star)$/.test(column.field.phrase) &&
    isAlwaysFilled(column) &&
    column.values.every((value) => numberOf(value) >= 1 && numberOf(value) <= 5);
  const review = draft.loose.find((column) => spell(mainCode(column)) === "text.review");
  const stars = review && draft.loose.find(isStars);
  // A lone rating widens, and a later tie may move it.
  if (stars) tie(review, call("text.review", call("clamp", reference(stars.key), 1, 5)), [stars]);
}

/** A title that only repeats a neighbour which is kept, as a variant's repeats its colour. */
export function repeatLabels(draft: Draft): void {
  const texts = draft.loose.filter((column) => typeof column.values[0] === "string");
  const labels = texts.filter((column) => isChoice(column.code));
  for (const column of texts.filter(
    ({ code, field }) => !isChoice(code) && /\b(?:title|name)$/.test(field.phrase),
  )) {
    const label = labels.find(({ key }) =>
      draft.rows.every((row) => row.get(key) === row.get(column.key)),
    );
    if (label) tie(column, reference(label.key), [label]);
  }
}

export function nameWeekdays(draft: Draft, dates: readonly Measure[]): void {
  for (const column of dates.length > 0 ? draft.loose : []) {
    const [first] = filledValues(column);
    if (typeof first !== "string" || !/^[MTWFS][a-z]{2}(?:[a-z]*day)?$/.test(first)) continue;
    const length = first.length === 3 ? 3 : undefined;
    const date = dates.find(({ readings }) =>
      draft.rows.every((row, at) => {
        const [value, day] = [
          row.get(column.key),
          WEEKDAYS[weekdayOf(Math.floor(readings[at]! / DAY))],
        ];
        return isBlank(value) || String(value).toLowerCase() === day?.slice(0, length);
      }),
    );
    if (date) tie(column, call("formatDate", date.refer(), length ? "EEE" : "EEEE"), [date.column]);
  }
}
