// Which of two related fields is made first, and which then keeps to it.

import { STAGES, stageOf } from "../meaning/stages.ts";
import { MIRRORED } from "./comparisons.ts";
import { fieldsIn, type Relation } from "./conditions.ts";
import { ownFields, type Entity, type Field } from "./model.ts";

/** Links come first, as their values are their parents'. Then the lesser comes before the greater. */
export function ranksOf(
  entity: Entity,
  relations: readonly Relation[],
  isCounter: (field: Field) => boolean,
): Map<Field, number> {
  const [selfLinks, links] = [true, false].map((isSelf) =>
    entity.links.filter(({ parent }) => (parent === entity) === isSelf).flatMap(ownFields),
  );
  const order = new Set([...links!, ...entity.fields.filter(isCounter)]);
  const visited = new Set([...order, ...selfLinks!]);
  const inputsOf = (field: Field) =>
    relations.flatMap((relation) => {
      const { operator, other, offset } = relation;
      if (other.type !== "field" || operator === "=")
        return relation.field === field ? fieldsIn(other) : [];
      if (relation.field === field)
        return operator.startsWith(">") && offset >= 0 ? [other.field] : [];
      return other.field === field && operator.startsWith("<") && operator !== "<>" && offset <= 0
        ? [relation.field]
        : [];
    });
  const visit = (field: Field) => {
    if (visited.has(field)) return;
    visited.add(field);
    inputsOf(field).forEach(visit);
    order.add(field);
  };
  entity.fields.forEach(visit);
  return new Map([...new Set([...order, ...selfLinks!])].map((field, i) => [field, i]));
}

/** The same relation, said of the other field. */
export function reversed(relation: Relation): Relation {
  const { field, operator, other, offset } = relation;
  if (other.type !== "field") return relation;
  return {
    type: "relation",
    field: other.field,
    operator: MIRRORED[operator],
    other: { type: "field", field },
    offset: -offset,
  };
}

/** The relation, said of the field that is made last; or undefined, if that one is inside a formula. */
export function oriented(
  relation: Relation,
  ranks: ReadonlyMap<Field, number>,
): Relation | undefined {
  const isLast = fieldsIn(relation.other).every(
    (input) => ranks.get(input)! < ranks.get(relation.field)!,
  );
  return isLast ? relation : relation.other.type === "field" ? reversed(relation) : undefined;
}

export const isDate = ({ type }: Field) => type.kind === "date" || type.kind === "timestamp";
const stageAt = ({ meaning }: Field) => STAGES.indexOf(stageOf(meaning.phrase));

/** The date at which a row begins, if one of these is such a date. */
export function firstDateOf(fields: readonly Field[]): Field | undefined {
  const early = fields.filter(
    (field) => isDate(field) && stageAt(field) > 0 && stageAt(field) < STAGES.indexOf("update"),
  );
  return early.toSorted((a, b) => stageAt(a) - stageAt(b))[0];
}

/** The one of these dates that the field should follow: for an end its start, and else the row's first. */
export function dateBefore(field: Field, fields: readonly Field[]): Field | undefined {
  const stage = stageOf(field.meaning.phrase);
  const first = firstDateOf(fields);
  if (stage === "birth" || field === first) return undefined;
  const words = field.meaning.phrase.split(" ");
  const likeness = ({ meaning }: Field) =>
    meaning.phrase.split(" ").filter((word) => words.includes(word)).length;
  const starts =
    stage === "end"
      ? fields.filter((other) => isDate(other) && stageOf(other.meaning.phrase) === "start")
      : [];
  return starts.toSorted((a, b) => likeness(b) - likeness(a))[0] ?? first;
}
