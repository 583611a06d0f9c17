// Text that speaks of a neighbour: a review of its stars, a weekday of its date, a website of its owner.

import { DAY } from "../../../sham/data/dates.ts";
import { call, reference, template } from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { numberOf, Numeral } from "../../read/sample.ts";
import { isBlank, textOf } from "../scalars.ts";
import { WEEKDAYS } from "../date-spelling.ts";
import { weekdayOf } from "../dates.ts";
import { exceeds } from "../../meaning/statistics.ts";
import { isChoice } from "../rates.ts";
import {
  ENOUGH_RESULTS,
  filledValues,
  isAlwaysFilled,
  mainCode,
  mayRead,
  tie,
  type Column,
  type Draft,
} from "./draft.ts";
import type { Measure } from "./measures.ts";

export function matchStars(draft: Draft, isLog: boolean): void {
  const review = draft.loose.find((column) => spell(mainCode(column)) === "text.review");
  if (!review) return;
  // In a log, the two are fields of one message.
  const isBeside = ({ key }: Column) =>
    isLog && draft.rows.every((row) => row.has(key) === row.has(review.key));
  const isStars = (column: Column) =>
    /\b(?:rating|star)$/.test(column.field.phrase) &&
    (isAlwaysFilled(column) || isBeside(column)) &&
    column.values.every((value) => numberOf(value) >= 1 && numberOf(value) <= 5);
  const stars = draft.loose.find(isStars);
  if (!stars) return;
  const isSure = isAlwaysFilled(stars);
  // A lone rating widens, and a later tie may move it. `min` passes over one that is missing.
  const rating = isSure ? reference(stars.key) : call("min", reference(stars.key), 5);
  tie(review, call("text.review", call("clamp", rating, 1, 5)), isSure ? [stars] : []);
}

/** Any other prose would be about something else than the metric that is named. */
export function describeMetric(draft: Draft): void {
  const [name, about] = [/^name$/, /^(?:description|help)$/].map((key) =>
    draft.loose.find(({ field }) => key.test(field.phrase)),
  );
  const isMetric = /\b(?:metric|measurement|counter|gauge)$/.test(draft.field.phrase);
  // A choice reads nothing, and so may still go with the keys that it announces.
  if (isMetric && name && isChoice(name.code) && about && !isChoice(mainCode(about)))
    tie(about, template("Values reported for ", reference(name.key)));
}

/** A website is named after its owner, and a profile is its user's page on a network. */
export function nameSites(draft: Draft): void {
  const textUnder = (key: RegExp) =>
    draft.columns.find(
      (column) =>
        key.test(column.field.phrase) &&
        isAlwaysFilled(column) &&
        column.values.every((value) => typeof value === "string"),
    );
  const site = draft.loose.find(
    (column) =>
      /^(?:url|web ?site|home ?page|site)$/.test(column.field.phrase) &&
      /^(?:url|internet\.domainName)$/.test(spell(mainCode(column))),
  );
  const network = textUnder(/^(?:network|platform)$/);
  const owner =
    network ??
    textUnder(/^(?:(?:full |company )?name|company|organi[sz]ation|institution|school)$/);
  if (!site || !owner || !mayRead(site, owner)) return;
  const user = network && textUnder(/^(?:user ?name|handle)$/);
  const host = [call("slug", reference(owner.key)), ".example.com"];
  const parts =
    spell(mainCode(site)) === "url"
      ? ["https://", ...host, ...(user ? ["/", reference(user.key)] : [])]
      : host;
  tie(site, template(...parts), user ? [owner, user] : [owner]);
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

/** A score such as `3-1` spells the two numbers beside it. */
export function joinNumbers(draft: Draft): void {
  const { columns, rows } = draft;
  for (const column of draft.loose) {
    const [, joint] = /^\d+(\D{1,3})\d+$/.exec(textOf(column.values[0]!)) ?? [];
    if (!joint || typeof column.values[0] !== "string") continue;
    if (!exceeds(column.values, ENOUGH_RESULTS - 1)) continue;
    const spells = (other: Column, side: number) =>
      rows.every((row) => {
        const [whole, part] = [row.get(column.key), row.get(other.key)];
        return part instanceof Numeral && textOf(whole ?? "").split(joint)[side] === part.text;
      });
    const [left, right] = [0, 1].map((side) => columns.find((other) => spells(other, side)));
    if (left && right && mayRead(column, left) && mayRead(column, right))
      tie(column, template(reference(left.key), joint, reference(right.key)), [left, right]);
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
