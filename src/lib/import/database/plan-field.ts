// The value of a field that no link gives.

import { binary, call, literal, reference, type Code } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import { stageOf } from "../meaning/stages.ts";
import { isLabel, isPosition } from "../meaning/tables.ts";
import type { Case } from "./cases.ts";
import type { Domain } from "./domain.ts";
import type { Layout } from "./layout.ts";
import { isSubset, type Field } from "./model.ts";
import type { Row } from "./row.ts";
import { bySelector } from "./selector.ts";
import { isDate } from "./ties.ts";
import { counterValue } from "./values/numbers.ts";
import type { Tie } from "./values/ordered.ts";
import { formulaValue, tiedValue } from "./values/related.ts";
import { plainValue, type Value } from "./values/value.ts";

export const NULL: Value = { code: literal(null), variety: Infinity, mayBeNull: true };

const NULL_CHANCE = { usual: 0.2, end: 0.3, removal: 0.9 };
/** Where more of a table's columns than this may be null, its author did not mean much by it. */
const CARELESS = 0.7;

export interface Surroundings {
  readonly row: Row;
  readonly layout: Layout;
  known(field: Field): Value;
  /** The dates that the field should follow, though no check says so. */
  datesBefore(field: Field): Tie[];
}

/** How often a field that may be null is. */
export function nullChance(field: Field, row: Row): number {
  const { fields } = row.entity;
  const stage = isDate(field) ? stageOf(field.meaning.phrase) : undefined;
  if (field.column.default || row.isInKey(field)) return 0;
  if (stage === "removal" || stage === "end") return NULL_CHANCE[stage];
  if (stage === "creation" || stage === "start" || stage === "update" || isLabel(field.meaning))
    return 0;
  const isCareless =
    fields.filter(({ domain }) => domain.nulls === "maybe").length > CARELESS * (fields.length - 1);
  return isCareless && field.meaning.role !== "prose" ? 0 : NULL_CHANCE.usual;
}

export function sometimesNull(code: Code, chance: number): Code {
  return chance > 0 ? call("nullable", code, chance) : code;
}

/** Its value in all the cases of its group, with its nulls but without any `unique`. */
export function fieldValue(
  field: Field,
  around: Surroundings,
): Value & { readonly nullChance?: number } {
  const { row, layout } = around;
  const selector = row.selectorOf(field);
  const { teller, cases } = selector;
  const scope = layout.scopes.get(field);
  const needed = scope === "unique" ? layout.wanted : scope ? layout.wantedEach : 1;
  if (field.trueOncePer) {
    const isPerOwner =
      layout.owner && layout.wantedEach > 1 && isSubset(layout.owner.fields, field.trueOncePer);
    return {
      code: isPerOwner ? binary(call("index"), "==", 0) : binary(call("seq"), "==", 1),
      variety: 1,
    };
  }
  if (teller?.field === field) {
    const isNullable = teller.domain.nulls === "maybe";
    return {
      ...plainValue(field, teller.domain, 1),
      guess: undefined,
      mayBeNull: isNullable,
      nullChance: isNullable ? 0.5 : 0,
    };
  }
  const values = cases.map((open) => valueInCase(field, open, needed, around));
  const isNullable = cases.every(({ domains }) => domains.get(field)!.nulls !== "never");
  const present = values.filter((value) => value !== NULL);
  const [first = NULL] = present;
  const isUniform = values.every(({ code }) => spell(code) === spell(first.code));
  const chance =
    isNullable && present.length === values.length && !row.isCounter(field)
      ? nullChance(field, row)
      : 0;
  const nulls = {
    mayBeNull: chance > 0 || values.some(({ mayBeNull }) => mayBeNull),
    nullChance: chance,
  };
  if (isUniform) return { ...first, ...nulls };
  const varieties = present.map(({ variety }) => variety);
  return {
    code: bySelector(
      selector,
      values.map(({ code }) => code),
    ),
    variety: selector.tests.length === 0 ? Math.max(...varieties) : Math.min(...varieties),
    min: Math.min(...present.map(({ min }) => min!)),
    max: Math.max(...present.map(({ max }) => max!)),
    isPast: present.every(({ isPast }) => isPast),
    sqlType: first.sqlType,
    ...nulls,
  };
}

function valueInCase(field: Field, open: Case, needed: number, around: Surroundings): Value {
  const { row, known } = around;
  const domain = open.domains.get(field)!;
  if (domain.nulls === "always") return NULL;
  const isAbsent = (other: Field) => open.domains.get(other)?.nulls === "always";
  const relations = row
    .relationsOf(field, [...open.relations])
    .filter(({ other }) => other.type !== "field" || !isAbsent(other.field));
  if (relations.length === 0)
    return (
      counter(field, domain, around) ??
      inOrder(field, domain, needed, around) ??
      plainValue(field, domain, needed)
    );

  const inCase = (other: Field) =>
    open.domains.get(other)!.nulls === "never"
      ? { ...known(other), mayBeNull: false }
      : known(other);
  const ties = relations.map(({ operator, other, offset }) => ({
    operator,
    offset,
    value: formulaValue(other, inCase),
    field: other.type === "field" ? other.field : undefined,
  }));
  const value = tiedValue(field, domain, needed, ties, () => row.nameFor("candidate"));
  if (!value || value.min! < domain.min || value.max! > domain.max) row.doubt(relations[0]!);
  return value ?? plainValue(field, domain, needed);
}

function counter(field: Field, domain: Domain, { row, layout }: Surroundings): Value | undefined {
  const scope = layout.scopes.get(field);
  const isCounter = row.isCounter(field);
  const isCounted = scope && field.type.places === 0 && isPosition(field.meaning);
  if (!isCounter && !isCounted) return undefined;
  // Two counters in two branches would give the same numbers.
  const isUniform = row
    .groupOf(field)
    .cases.every(
      ({ domains }) =>
        domains.get(field)!.min === domain.min && domains.get(field)!.max === domain.max,
    );
  return isUniform
    ? counterValue(domain, row.entity.table.usedIds, !isCounter && scope === "distinct")
    : undefined;
}

function inOrder(
  field: Field,
  domain: Domain,
  needed: number,
  { row, datesBefore }: Surroundings,
): Value | undefined {
  const ties = isDate(field) && needed === 1 && !domain.among ? datesBefore(field) : [];
  return ties.length > 0
    ? tiedValue(field, domain, needed, ties, () => row.nameFor("candidate"))
    : undefined;
}

export function tieTo(field: Field, value: Value, code = reference(field.name)): Tie {
  return { operator: ">=", offset: 0, field, value: { ...value, code } };
}
