// Checks with OR allow a row to be one of several cases. Fields that checks tie together form a
// group, and each of its cases says all that those fields must be.

import { onStep, stepOf } from "./column-types.ts";
import { fieldsIn, type Condition, type Relation } from "./conditions.ts";
import { narrow, type Domain, type Limit } from "./domain.ts";
import { describeCheck } from "./entities.ts";
import { sourceOf, type Entity, type Field, type Rule } from "./model.ts";

export interface Case {
  readonly domains: ReadonlyMap<Field, Domain>;
  readonly relations: readonly Relation[];
  /** The fields of each test that is not understood. */
  readonly doubts: readonly (readonly Field[])[];
}

export interface Group {
  readonly fields: readonly Field[];
  readonly cases: readonly Case[];
  /** The fields that are left to their defaults, as a check on them is not understood. */
  readonly defaulted: readonly Field[];
}

/** Enough to find a way through a dozen checks, while the work stays linear in their number. */
const MOST_OPEN_CASES = 48;
/** More would make a schema that nobody can read. */
const MOST_CASES = 8;

/** Every field is in one group, most of them alone. */
export function groupsOf(entity: Entity): Map<Field, Group> {
  const members = new Map(entity.fields.map((field) => [field, [field]]));
  for (const { condition } of entity.rules) {
    const together = [...new Set(fieldsIn(condition).flatMap((field) => members.get(field)!))];
    for (const field of together) members.set(field, together);
  }
  for (const rule of entity.rules) noteIfUnknown(entity, rule);
  const groups = new Map<Field, Group>();
  for (const fields of new Set(members.values())) {
    const rules = entity.rules.filter(({ condition }) => fields.includes(fieldsIn(condition)[0]!));
    const ordered =
      fields.length > 1 ? entity.fields.filter((field) => fields.includes(field)) : fields;
    const group = withoutDoubts(entity, ordered, casesOf(entity, ordered, rules));
    for (const field of fields) groups.set(field, group);
  }
  return groups;
}

/** A null passes a test that is not understood, and a column's default can be trusted to. */
function withoutDoubts(entity: Entity, fields: readonly Field[], cases: readonly Case[]): Group {
  const defaulted = new Set<Field>();
  const related = cases.flatMap(({ relations }) => relations.flatMap(fieldsIn));
  const settle = (open: Case, doubt: readonly Field[]): Case => {
    if (doubt.some((field) => open.domains.get(field)!.nulls === "always")) return open;
    const free = doubt.filter((field) => !sourceOf(entity, field));
    const nullable = free.find((field) => open.domains.get(field)!.nulls === "maybe");
    if (nullable) {
      nullable.remarks.push("It stays null, which passes.");
      return limited(open, [nullable], { nulls: "always" }) ?? open;
    }
    for (const field of cases.length === 1 ? free : [])
      if (field.column.default && !related.includes(field) && !entity.keys.flat().includes(field))
        defaulted.add(field);
    if (free.length < doubt.length)
      doubt[0]!.remarks.push("A check on this foreign key may refuse some rows.");
    return open;
  };
  const settled = cases.map((open) => open.doubts.reduce(settle, open));
  for (const field of defaulted) field.remarks.push("It is left to its default.");
  return { fields, cases: settled, defaulted: [...defaulted] };
}

function noteIfUnknown(entity: Entity, { condition, check }: Rule): void {
  const unknownIn = (part: Condition): Condition[] =>
    "parts" in part ? part.parts.flatMap(unknownIn) : part.type === "unknown" ? [part] : [];
  const [unknown] = unknownIn(condition);
  if (unknown)
    (fieldsIn(unknown)[0] ?? entity).remarks.push(`${describeCheck(check)} is not understood.`);
}

function casesOf(entity: Entity, fields: readonly Field[], rules: readonly Rule[]): Case[] {
  let cases: Case[] = [
    { domains: new Map(fields.map((field) => [field, field.domain])), relations: [], doubts: [] },
  ];
  for (const { condition, check } of rules) {
    const next = applied(cases, condition, entity, false);
    if (next.length > 0) cases = next;
    else
      fieldsIn(condition)[0]!.remarks.push(
        `No values were found that pass ${describeCheck(check)}.`,
      );
  }
  const fewest = Math.min(...cases.map(({ doubts }) => doubts.length));
  return toldApart(cases.filter(({ doubts }) => doubts.length === fewest).slice(0, MOST_CASES));
}

/** What one case needs is left null in the others, as `shipped_at` is until an order is shipped. */
function toldApart(cases: readonly Case[]): Case[] {
  const isNeeded = (field: Field) =>
    cases.some(({ domains }) => domains.get(field)!.nulls === "never");
  return cases.map((open) => {
    const spare = [...open.domains].filter(
      ([field, { nulls, among }]) => nulls === "maybe" && !among && isNeeded(field),
    );
    return (
      limited(
        open,
        spare.map(([field]) => field),
        { nulls: "always" },
      ) ?? open
    );
  });
}

function applied(
  cases: readonly Case[],
  condition: Condition,
  entity: Entity,
  isAlternative: boolean,
): Case[] {
  if (condition.type === "all")
    return condition.parts.reduce(
      (open, part) => applied(open, part, entity, isAlternative),
      [...cases],
    );
  if (condition.type === "any") {
    const options = cases.flatMap((open) => {
      const ways = condition.parts.flatMap((part) => applied([open], part, entity, true));
      // A case that passes already needs no splitting.
      return ways.some((way) => identityOf(way) === identityOf(open)) ? [open] : ways;
    });
    const distinct = new Map(options.map((option) => [identityOf(option), option]));
    return [...distinct.values()]
      .sort((a, b) => a.doubts.length - b.doubts.length)
      .slice(0, MOST_OPEN_CASES);
  }
  return cases.flatMap((open) => withTest(open, condition, entity, isAlternative) ?? []);
}

function identityOf({ domains, relations, doubts }: Case): string {
  const spelled = [...domains.values()].map(({ matches, avoids, ...rest }) =>
    rest.nulls === "always"
      ? null
      : [rest, [matches, avoids].map((patterns) => patterns.map(({ text }) => text))],
  );
  return JSON.stringify([
    spelled,
    doubts.length,
    relations.map((relation) => [
      relation.operator,
      relation.offset,
      fieldsIn(relation).map(({ name }) => name),
    ]),
  ]);
}

function withTest(
  open: Case,
  test: Condition,
  entity: Entity,
  isAlternative: boolean,
): Case | undefined {
  const fields = fieldsIn(test);
  const doubted = { ...open, doubts: [...open.doubts, fields] };
  const [link] = fields.map((field) => sourceOf(entity, field));
  if (test.type === "limit") {
    const { field, limit } = test;
    if (!link) return limited(open, [field], limit);
    // A foreign key has the value of its parent, and is there or not as a whole.
    if (Object.keys(limit).some((key) => key !== "nulls")) return doubted;
    const companions = link.fields.filter(
      (other) => other.domain.nulls === "maybe" && sourceOf(entity, other) === link,
    );
    return limited(open, [field, ...companions], limit);
  }
  if (test.type !== "relation") return doubted;
  if (isAlternative && fields.every((field) => sourceOf(entity, field))) return doubted;
  const present =
    test.operator === "=" && test.other.type !== "field"
      ? limited(open, fields, { nulls: "never" })
      : open;
  return tightened({ ...(present ?? open), relations: [...open.relations, test] });
}

export function limited(open: Case, fields: readonly Field[], limit: Limit): Case | undefined {
  const domains = new Map(open.domains);
  for (const field of fields) {
    const domain = narrow(domains.get(field) ?? field.domain, limit);
    if (!domain) return undefined;
    if (domains.has(field)) domains.set(field, domain);
  }
  return tightened({ ...open, domains });
}

/** Carries bounds along `a <= b`, so that whatever `a` gets leaves room for `b`. */
function tightened(open: Case): Case | undefined {
  const domains = new Map(open.domains);
  const apply = (field: Field, limit: Limit) => {
    const domain = narrow(domains.get(field)!, limit);
    return domain && domains.set(field, domain);
  };
  for (let round = 0; round < Math.min(open.relations.length, MOST_CASES); round++)
    for (const { field, operator, other, offset } of open.relations) {
      const step = stepOf(field.type);
      if (other.type !== "field" || !step || operator === "<>") continue;
      const [own, theirs] = [domains.get(field)!, domains.get(other.field)!];
      if (own.nulls === "always" || theirs.nulls === "always") continue;
      const otherStep = stepOf(other.field.type)!;
      const atLeast =
        operator !== "<=" &&
        !(
          apply(field, { min: onStep(theirs.min + offset, step, Math.ceil) }) &&
          apply(other.field, { max: onStep(own.max - offset, otherStep, Math.floor) })
        );
      const atMost =
        operator !== ">=" &&
        !(
          apply(field, { max: onStep(theirs.max + offset, step, Math.floor) }) &&
          apply(other.field, { min: onStep(own.min - offset, otherStep, Math.ceil) })
        );
      if (atLeast || atMost) return undefined;
    }
  return { ...open, domains };
}
