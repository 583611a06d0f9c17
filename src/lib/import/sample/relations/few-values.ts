// A few repeated values stay a few, and those that always come together still do.

import { field, hidden, literal, member, object, reference, type Code } from "../../build/code.ts";
import type { Sample, SampleObject } from "../../read/sample.ts";
import { isBlank, textOf } from "../scalars.ts";
import { constant } from "../kept-values.ts";
import { AXIS_KEY } from "../numbers.ts";
import { isChoice, offers, weighted } from "../rates.ts";
import {
  areFew,
  isWithheld,
  keepFew,
  MOST_STAND_INS,
  standInsFor,
  type Drawn,
} from "../stand-ins.ts";
import { exceeds, groupBy, tally } from "../../meaning/statistics.ts";
import { filledValues, isScalar, mainCode, tie, type Column, type Draft } from "./draft.ts";
import { isDate } from "./measures.ts";
import { IDENTITY, type SharedRecord } from "./records.ts";
import { variantsIn } from "./variants.ts";

/** Units are compared with each other, so their number is bounded. */
const MOST_UNITS = 30;
/** Values go together where chance would do as well less often than this. */
const CHANCE = 0.005;

/** A column, or all the columns of a record. */
interface Unit {
  readonly columns: readonly Column[];
  readonly record?: SharedRecord;
  /** The columns that tell its values apart. */
  readonly telling: readonly Column[];
  /** What it is in each object of the sample; nothing where it is blank. */
  readonly identities: readonly (string | undefined)[];
  readonly distinct: readonly string[];
}

export function keepFewValues(draft: Draft, records: readonly SharedRecord[]): void {
  const singles = draft.loose.filter(
    (column) => !isDate(column.code) && !records.some(({ members }) => members.has(column)),
  );
  const units = [
    ...records
      .filter(({ value }) => value.type === "call" && value.name !== "oneOf")
      // Variants read more of their product than its stand-in would have.
      .filter(({ record }) => record !== "product" || !variantsIn(draft))
      .flatMap((record) => unitOf([...record.members.keys()], draft, record)),
    ...singles
      .flatMap((column) => unitOf([column], draft))
      .filter(({ distinct }) => distinct.length > 1),
  ]
    .slice(0, MOST_UNITS)
    .sort(
      (a, b) => b.distinct.length - a.distinct.length || Number(mayLead(b)) - Number(mayLead(a)),
    );
  const rows = units.length > 1 ? differentRows(draft) : [];
  const taken = new Set<Unit>();
  for (const leader of units.filter(mayLead)) {
    if (taken.has(leader)) continue;
    const group = [
      leader,
      ...units.filter((unit) => unit !== leader && !taken.has(unit) && follows(unit, leader, rows)),
    ];
    if ((group.length > 1 || leader.record) && writeGroup(group, draft))
      for (const unit of group) taken.add(unit);
  }
  for (const record of records)
    if (![...taken].some((unit) => unit.record === record))
      draft.hide([...record.members.keys()][0]!, record.name, record.value);
  for (const column of singles.filter(({ isTied }) => !isTied)) {
    const code = keepFew(column.values, column.code, column.field);
    if (code !== column.code) Object.assign(column, { code, isTied: true });
  }
}

function unitOf(columns: readonly Column[], draft: Draft, record?: SharedRecord): Unit[] {
  const telling = record
    ? columns.filter((column) => record.members.get(column)!.some((part) => IDENTITY.test(part)))
    : columns;
  const hasMany = (column: Column) => exceeds(filledValues(column), MOST_STAND_INS, textOf);
  if (telling.length === 0 || telling.some(hasMany)) return [];
  const identityOf = (object: SampleObject) => {
    const values = telling.map(({ key }) => object.get(key));
    return values.some(isBlank) ? undefined : values.map((value) => textOf(value!)).join("\n");
  };
  const identities = draft.objects.map(identityOf);
  const filled = identities.filter((identity) => identity !== undefined);
  const distinct = [...new Set(filled)];
  const isFew =
    areFew(distinct.length, filled.length) &&
    (distinct.length > 1 || columns[0]!.field.survey.keepsConstants);
  return isFew && !columns[0]!.field.isPasted
    ? [{ columns, record, telling, identities, distinct }]
    : [];
}

/** Things and their ids have a price or a flag, and not the other way round. */
function mayLead({ columns: [column], record }: Unit): boolean {
  return (
    record !== undefined ||
    column!.field.role === "id" ||
    typeof filledValues(column!)[0] === "string"
  );
}

/** The positions of the objects that are not the same as an earlier one, which would prove nothing. */
function differentRows({ objects, columns }: Draft): number[] {
  if (!columns.every(isScalar) || objects.length > 5000) return [...objects.keys()];
  const contentOf = (at: number) => [...objects[at]!.values()].map(textOf).join("\n");
  return Array.from(groupBy(objects.keys(), contentOf).values(), ([first]) => first!);
}

/** Whether each of the leader's values always has the same one of the unit's. */
function follows(unit: Unit, leader: Unit, rows: readonly number[]): boolean {
  const partners = new Map<string, string>();
  const seen: string[] = [];
  for (const row of rows) {
    const [lead, own] = [leader.identities[row], unit.identities[row]];
    if (own !== undefined && lead === undefined && !isBlankable(leader)) return false;
    if (lead === undefined || own === undefined) continue;
    if ((partners.get(lead) ?? own) !== own) return false;
    partners.set(lead, own);
    seen.push(own);
  }
  const agreement = [...tally(seen).values()].reduce(
    (sum, count) => sum + (count / seen.length) ** 2,
    0,
  );
  const isPartOfRecord =
    leader.record !== undefined && unit.distinct.length === leader.distinct.length;
  const isSure = agreement ** (seen.length - partners.size) < (isPartOfRecord ? 0.3 : CHANCE);
  return isSure && partners.size === leader.distinct.length;
}

const isBlankable = ({ identities }: Unit) =>
  identities.filter((one) => one === undefined).length <= identities.length / 2;

/** One hidden choice of objects, which the group's columns read. False where stand-ins ran out. */
function writeGroup(group: readonly Unit[], draft: Draft): boolean {
  const [leader] = group as [Unit];
  const values = group.map((unit) => valuesOf(unit, draft));
  if (!values.every((one) => one !== undefined)) return false;
  const leading = [...groupBy(draft.objects.keys(), (row) => leader.identities[row])].filter(
    ([identity]) => identity !== undefined,
  );
  const options = leading.map(([, rows]) => {
    const entries = group.flatMap((unit, at) => {
      const identity = rows.map((row) => unit.identities[row]).find((one) => one !== undefined)!;
      return unit.columns.map(({ key }) => field(key, values[at]!(identity, key)));
    });
    return [object(entries, { isInline: true }), rows.length] as const;
  });
  const columns = draft.columns.filter((column) =>
    group.some((unit) => unit.columns.includes(column)),
  );
  const name =
    leader.record?.name ??
    draft.name(leader.columns[0]!.field.phrase.replace(/ (?:id|name|code)$/, "").slice(0, 30));
  draft.hide(columns[0]!, name, weighted(options));
  for (const unit of group)
    for (const column of unit.columns) {
      const value = reference(name, column.key);
      const repeats = !exceeds(filledValues(column), unit.distinct.length, textOf);
      if (isCopied(unit)) column.choice = column.code;
      else if (repeats || unit.telling.includes(column))
        column.field.survey.standIns.set(value, column.field.key);
      tie(column, value);
    }
  return true;
}

function isCopied({ record, columns: [column] }: Unit): boolean {
  if (record) return false;
  const [values, code] = [filledValues(column!), mainCode(column!)];
  if (isChoice(code)) return true;
  return (
    !isWithheld(values, code) &&
    !/^(?:secret|place)$/.test(column!.field.role) &&
    !AXIS_KEY.test(column!.field.phrase)
  );
}

/** The value of each of a unit's columns for each of its identities: the real one, or a stand-in. */
function valuesOf(unit: Unit, draft: Draft): ((identity: string, key: string) => Code) | undefined {
  const { record, columns, telling, identities, distinct } = unit;
  const realOf = (identity: string, key: string) =>
    draft.objects[identities.indexOf(identity)]!.get(key)!;
  if (isCopied(unit)) {
    const [column] = columns as [Column];
    const isLost = (value: Sample) => typeof value === "string" && !offers(column.code, value);
    if (isChoice(mainCode(column)) && distinct.some((one) => isLost(realOf(one, column.key))))
      return undefined;
    return (identity, key) => constant(realOf(identity, key));
  }
  const entries = columns.map((column) => field(column.key, mainCode(column)));
  const whole = object([...(record ? [hidden(record.name, record.value)] : []), ...entries]);
  const identityOf = (drawn: Drawn) => telling.map(({ key }) => drawn[key]).join("\n");
  // A woman stands in for a woman, so that the column keeps its values.
  const sex = columns.find((column) => record?.members.get(column)!.includes("sex"));
  const hasSameSex = (identity: string, drawn: Drawn) =>
    !sex || isBlank(realOf(identity, sex.key)) || drawn[sex.key] === realOf(identity, sex.key);
  const standIns =
    standInsFor(distinct, whole, identityOf, hasSameSex) ??
    standInsFor(distinct, whole, identityOf);
  // A city has many streets.
  const hasOwnStreets = (key: string) => {
    const column = columns.find((one) => one.key === key)!;
    return (
      record?.members.get(column)!.join() === "street" &&
      new Set(column.values).size > distinct.length + 1
    );
  };
  const anyStreet =
    record?.value.type === "call" && record.value.args.every(isChoice)
      ? member(record.value, "street")
      : undefined;
  return (
    standIns &&
    ((identity, key) =>
      anyStreet && hasOwnStreets(key) ? anyStreet : literal(standIns.get(identity)![key] ?? null))
  );
}
