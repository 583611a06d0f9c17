// Resolves a catalogue's names, and reads its keys and checks.

import { guessValues } from "../meaning/guess.ts";
import { meaningsIn, type Meaning } from "../meaning/meaning.ts";
import { phraseOf } from "../meaning/words.ts";
import { findColumn, fullName, tellingName } from "../read/sql/catalogue.ts";
import type { Catalogue, Check, Column, Key, Table } from "../read/sql/catalogue.ts";
import {
  argumentsOf,
  column,
  columnsIn,
  replaceColumns,
  type Expression,
} from "../read/sql/expression.ts";
import { valueTypeOf, type ValueType } from "./column-types.ts";
import { conditionOf, fieldsIn, type Condition, type FieldFinder } from "./conditions.ts";
import { numberOf } from "./constants.ts";
import { narrow } from "./domain.ts";
import { newEntity, restrict, type Entity, type Field } from "./model.ts";

/** A unique value stays unique through these, since no two generated texts differ only in case. */
const KEEPS_APART = ["lower", "upper", "trim", "btrim", "md5", "unaccent", "coalesce", "ifnull"];
const ORDERING = ["and", "or", "not", "is", "<", "<=", ">", ">="];
const QUOTED_LENGTH = 100;
/** Generated columns may be made of each other, to this depth. */
const FORMULA_DEPTH = 3;

/** A dot in the key parts the schema from the table, so a name that has one is quoted. */
export function keyOf({ schema, name }: Table): string {
  const part = (text: string) => (/[."]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return fullName({ schema: schema && part(schema), name: part(name) });
}

export function finderIn({ table, fields }: Entity): FieldFinder {
  const byColumn = new Map(fields.map((field) => [field.column, field]));
  return (name) => byColumn.get(findColumn(table, name)!);
}

/** The table without its foreign keys, which need the other tables. */
export function entityOf(table: Table, catalogue: Catalogue): Entity {
  const entity = newEntity(table, keyOf(table), phraseOf(tellingName(table)));
  const meaningOf = meaningsIn([tellingName(table)], table.columns.map(tellingName));
  const given = table.columns.filter(({ formula }) => !formula);
  entity.fields = given.map((own) => fieldOf(own, meaningOf(tellingName(own)), table, catalogue));
  entity.remarks.push(...table.remarks);
  const find = finderIn(entity);

  for (const { formula, isRequired } of table.columns)
    if (formula && isRequired)
      for (const field of columnsIn(formula).flatMap((name) => find(name) ?? []))
        restrict(field, { nulls: "never" });
  for (const key of table.keys.filter(({ isPrimary }) => isPrimary))
    for (const field of key.parts.flatMap(columnsIn).flatMap((name) => find(name) ?? []))
      restrict(field, { nulls: "never" });
  for (const field of entity.fields)
    for (const check of field.type.checks)
      addCheck(
        entity,
        { ...check, test: replaceColumns(check.test, () => column(field.name)) },
        find,
      );
  for (const check of table.checks)
    addCheck(entity, { ...check, test: expanded(check.test, table) }, find);
  for (const key of table.keys) addKey(entity, key, find);
  return entity;
}

export function fieldOf(own: Column, meaning: Meaning, table: Table, catalogue: Catalogue): Field {
  const declared = valueTypeOf(own.type, catalogue);
  const type = { ...declared, ...meantType(declared, own, meaning, table) };
  const domain = (own.isRequired && narrow(type.domain, { nulls: "never" })) || type.domain;
  return { name: own.name, column: own, type, meaning, domain, remarks: [] };
}

/** SQLite keeps dates as text, and needs no type at all, so there the name has to tell. */
function meantType(
  { kind, name, domain }: ValueType,
  own: Column,
  meaning: Meaning,
  table: Table,
): Partial<ValueType> {
  if (kind !== "text" || domain.among || domain.maxLength !== Infinity) return {};
  const [guess] = guessValues(meaning);
  const isOnlyOrdered = (test: Expression): boolean =>
    test.type !== "operation" ||
    !columnsIn(test).some((used) => findColumn(table, used) === own) ||
    (ORDERING.includes(test.name) && test.args.every(isOnlyOrdered));
  if (!guess || !table.checks.every(({ test }) => isOnlyOrdered(test))) return {};
  if (guess.kind === "date" || guess.kind === "timestamp") return { kind: guess.kind };
  return guess.kind === "number" && (name === "" || name === "any")
    ? { kind: "number", places: guess.range?.places }
    : {};
}

/** With the formulas of generated columns in place of their names. */
function expanded(expression: Expression, table: Table, depth = FORMULA_DEPTH): Expression {
  return replaceColumns(expression, (name) => {
    const formula = depth > 0 && findColumn(table, name)?.formula;
    return formula ? expanded(formula, table, depth - 1) : column(name);
  });
}

export function describeCheck({ text }: Check): string {
  return `CHECK (${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text})`;
}

function addCheck(entity: Entity, check: Check, find: FieldFinder): void {
  const add = (condition: Condition): void => {
    if (condition.type === "all") condition.parts.forEach(add);
    else if (condition.type !== "limit") entity.rules.push({ condition, check });
    else if (!restrict(condition.field, condition.limit))
      condition.field.remarks.push(`No value was found that passes ${describeCheck(check)}.`);
  };
  add(conditionOf(check.test, find));
}

/** A partial key is kept for all rows, and a part that is not understood is left out: both ask for more. */
function addKey(entity: Entity, key: Key, find: FieldFinder): void {
  const parts = key.parts.map((part) => expanded(part, entity.table));
  const plain = parts.flatMap((part) => fieldUnder(part, find) ?? []);
  const others = parts.flatMap(columnsIn).flatMap((name) => find(name) ?? []);
  const fields = [...new Set(plain.length > 0 ? plain : others)];
  if (plain.length === 0 && others.length > 0)
    others[0]!.remarks.push(
      `The expression of the key ${key.name} is not understood, so only its columns are kept unique.`,
    );
  if (key.nullsAreEqual || parts.some((part) => argumentsOf(part, "coalesce", "ifnull")))
    for (const field of fields) restrict(field, { nulls: "never" });

  const flag = key.where && flagOf(conditionOf(key.where, find), entity);
  if (
    flag &&
    !flag.trueOncePer &&
    fields.every((field) => field === flag || field.meaning.role === "id")
  )
    flag.trueOncePer = fields;
  else entity.keys.push(fields);
}

function fieldUnder(part: Expression, find: FieldFinder): Field | undefined {
  if (part.type !== "operation") return part.type === "column" ? find(part.name) : undefined;
  const [first, second] = part.args;
  const field = first && fieldUnder(first, find);
  if (part.name !== "left") return KEEPS_APART.includes(part.name) ? field : undefined;
  const maxLength = second && numberOf(second);
  return field && maxLength && restrict(field, { maxLength }) ? field : undefined;
}

/** The flag that a row must have to be in a partial key, unless a check has a say in it too. */
function flagOf(where: Condition, { rules, keys }: Entity): Field | undefined {
  const [field, ...others] = fieldsIn(where);
  const limits = (where.type === "all" ? where.parts : [where]).map((part) =>
    part.type === "limit" ? part.limit : undefined,
  );
  const isFlag =
    field?.domain.among?.length === 2 && limits.some((limit) => limit?.among?.[0] === true);
  const isFree =
    !rules.some(({ condition }) => fieldsIn(condition).includes(field!)) &&
    !keys.flat().includes(field!);
  return isFlag && isFree && others.length === 0 ? field : undefined;
}
