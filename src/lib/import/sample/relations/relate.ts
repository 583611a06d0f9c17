// What holds between the fields in every object of a sample also holds in the schema.

import type { Entry } from "../../build/code.ts";
import type { SampleObject } from "../../read/sample.ts";
import type { Field } from "../field.ts";
import { Draft, type Column } from "./draft.ts";
import { findLog, groupByMessage } from "./events.ts";
import { keepFewValues } from "./few-values.ts";
import { findBalances, findDurations } from "./intervals.ts";
import { findFormulas } from "./formulas.ts";
import { linkFields } from "./links.ts";
import { relateLists } from "./lists.ts";
import { measuresOf } from "./measures.ts";
import {
  describeMetric,
  joinNumbers,
  matchStars,
  nameSites,
  nameWeekdays,
  repeatLabels,
} from "./mentions.ts";
import { orderDates, shareMoments } from "./order-dates.ts";
import { orderNumbers } from "./order-numbers.ts";
import { followStates, groupKeys } from "./presence.ts";
import { findRecords } from "./records.ts";
import { mergeRecords } from "./same-records.ts";
import { keepOneSex } from "./sexes.ts";
import { followTheme } from "./themes.ts";
import { followTrends } from "./trends.ts";
import { keepApart, keepUnique } from "./unique.ts";

/** An object's entries, with the hidden fields that they need. The surest ties are made first. */
export function relate(
  columns: readonly Column[],
  objects: readonly SampleObject[],
  field: Field,
): Entry[] {
  const draft = new Draft(columns, objects, field);
  linkFields(draft);
  const log = findLog(draft);
  followTheme(draft);
  matchStars(draft, log !== undefined);
  repeatLabels(draft);
  describeMetric(draft);
  joinNumbers(draft);
  keepOneSex(draft);
  mergeRecords(draft);
  const records = findRecords(draft);
  const dates = measuresOf(draft, "dates");
  nameWeekdays(draft, dates);
  keepFewValues(draft, records);
  const numbers = measuresOf(draft, "numbers");
  relateLists(draft, numbers);
  findDurations(numbers, dates);
  findFormulas(draft, numbers);
  findBalances(draft, numbers);
  orderNumbers(numbers);
  followTrends(draft, numbers, dates);
  orderDates(dates);
  shareMoments(draft, dates);
  for (const measure of [...numbers, ...dates]) measure.write();
  nameSites(draft);
  keepUnique(draft);
  if (log) return groupByMessage(draft, log);
  keepApart(draft);
  followStates(draft);
  return groupKeys(draft);
}
