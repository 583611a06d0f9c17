// How a row finds its parents.

import {
  binary,
  call,
  counted,
  literal,
  loop,
  member,
  outerReference,
  reference,
  type Code,
} from "../build/code.ts";
import { tablesNamedBy } from "../meaning/tables.ts";
import type { Scope } from "./layout.ts";
import {
  inParent,
  isPinned,
  isSubset,
  ownFields,
  sourceOf,
  type Field,
  type Link,
} from "./model.ts";
import type { Row } from "./row.ts";
import { reversed } from "./ties.ts";
import type { Tie } from "./values/ordered.ts";
import { formulaValue, tieTest } from "./values/related.ts";
import { constantOf, type Value } from "./values/value.ts";

/** Makes the first parents the most popular. */
const SKEW = 0.6;

/** The parents that a row may have. */
export interface Candidates {
  /** A free name for one of them. */
  readonly name: string;
  readonly test?: (parent: Code) => Code;
  /** At least how many there are. */
  readonly count: number;
}

export function linkName(link: Link): string {
  const own = ownFields(link);
  const [named] =
    own.length === 1
      ? tablesNamedBy(own[0]!.meaning.phrase).filter((name) => !/\b\w\b/.test(name))
      : [];
  return link.parent.isHidden &&
    link.fields.every(({ name }, i) => name === link.parentFields[i]!.name)
    ? "key"
    : (named ?? link.parent.phrase);
}

export function dependsOnRow(link: Link, row: Row): boolean {
  return (
    !link.shared!.every(isPinned) ||
    ownFields(link).some((field) => row.relationsOf(field).length > 0)
  );
}

export function candidatesOf(
  link: Link,
  row: Row,
  known: (field: Field) => Value,
): Omit<Candidates, "name"> {
  const { size } = row.planOf(link.parent);
  const tests: ((parent: Code) => Code)[] = [];
  const valueIn = (parent: Code, field: Field) => member(parent, inParent(link, [field])[0]!.name);
  const shared = link.shared!.filter((field) => !isPinned(field));
  let count =
    shared.length === 0
      ? size.least
      : link.parent.fullLink && isSubset(inParent(link, shared), link.parent.fullLink.fields)
        ? size.each.least
        : 1;
  for (const field of shared)
    tests.push((parent) => binary(valueIn(parent, field), "==", reference(field.name)));

  if (link.choice) {
    const { parentField, among } = link.choice;
    const isValue = (parent: Code) =>
      among.map((value) =>
        binary(member(parent, parentField.name), "==", constantOf(value, parentField.type)),
      );
    tests.push((parent) => isValue(parent).reduce((a, b) => binary(a, "||", b)));
    count = Math.floor(count / parentField.domain.among!.length) * among.length;
  }
  for (const field of ownFields(link)) {
    const ties = tiesOf(field, link, row, known);
    const room = roomForLater(field, link, row);
    if (ties.length + room.length > 0)
      tests.push((parent) => tieTest(valueIn(parent, field), [...ties, ...room], field));
    count = ties.some(({ operator }) => operator !== "<>") ? 1 : count - ties.length - room.length;
  }
  const test = (parent: Code) =>
    tests.map((part) => part(parent)).reduce((a, b) => binary(a, "&&", b));
  return { test: tests.length > 0 ? test : undefined, count: Math.max(count, 1) };
}

function tiesOf(field: Field, link: Link, row: Row, known: (field: Field) => Value): Tie[] {
  const relations = row.relationsOf(field, [...row.groupOf(field).cases[0]!.relations]);
  return relations.flatMap((relation) => {
    const { operator, other, offset } = relation;
    if (other.type === "field" && !link.fields.includes(other.field))
      return [{ operator, offset, value: formulaValue(other, known) }];
    row.doubt(relation);
    return [];
  });
}

/** Under `CHECK (a < b)`, the first parent must not be the last that the second could be. */
function roomForLater(field: Field, link: Link, row: Row): Tie[] {
  return row.groupOf(field).cases[0]!.relations.flatMap((relation) => {
    const {
      field: own,
      operator,
      other,
      offset,
    } = relation.field === field ? relation : reversed(relation);
    const later =
      own === field && other.type === "field" && row.ranks.get(other.field)! > row.ranks.get(field)!
        ? other.field
        : undefined;
    const source = later && sourceOf(row.entity, later);
    if (
      !source ||
      source === link ||
      source.parent === row.entity ||
      operator === "<>" ||
      operator === "="
    )
      return [];
    const all = member(
      outerReference(row.planOf(source.parent).key, 0),
      inParent(source, [later])[0]!.name,
    );
    return [
      {
        operator,
        offset,
        value: { code: call(operator.startsWith("<") ? "max" : "min", all), variety: 1 },
      },
    ];
  });
}

export function pickedParent(
  link: Link,
  row: Row,
  { test }: Pick<Candidates, "test">,
  scope: Scope | undefined,
): Code {
  const all = row.rowsOf(link.parent);
  const name = test && row.nameFor("candidate");
  const rows = name ? counted(loop(name, all, test(reference(name))), reference(name)) : all;
  return scope || row.planOf(link.parent).size.most === 1
    ? call("pick", rows)
    : call("pick", rows, SKEW);
}

/**
 * A field of a link to the table itself. Its parent is a row before it, and else the row itself.
 * `neighbours` are the fields that are the same in all rows of the nearest counted array.
 */
export function selfReference(
  field: Field,
  link: Link,
  mayBeNull: boolean,
  isUnique: boolean,
  neighbours: readonly Field[],
): Code {
  const own = reference(inParent(link, [field])[0]!.name);
  const kept = link.fields.filter((other) => !ownFields(link).includes(other));
  const isAmongEquals = kept.every(
    (other) =>
      inParent(link, [other])[0] === other && (neighbours.includes(other) || isPinned(other)),
  );
  if (!isAmongEquals || (isUnique && !mayBeNull)) return mayBeNull ? literal(null) : own;
  // Two calls of `earlier` would read two rows.
  if (isUnique || ownFields(link).length > 1)
    return mayBeNull ? call("previous", own) : call("previous", own, own);
  return mayBeNull
    ? call("earlier", own)
    : call("if", binary(call("index"), "==", 0), own, call("earlier", own));
}
