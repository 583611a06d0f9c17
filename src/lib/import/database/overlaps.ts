// Foreign keys that share columns, such as (tenant, user) and (tenant, project). The first is picked
// freely, and the next among the parents that agree with it. That needs a project in every tenant.

import { samplesOf } from "../build/samples.ts";
import { fieldsIn } from "./conditions.ts";
import type { Scalar } from "./domain.ts";
import {
  inParent,
  isSubset,
  ownFields,
  restrict,
  type Entity,
  type Field,
  type Link,
} from "./model.ts";
import { plainValue } from "./values/value.ts";

/** Some fields of a table, and the link by which they came to the table below. */
interface Stop {
  readonly entity: Entity;
  readonly fields: readonly Field[];
  readonly link?: Link;
}

/** `entities` has the parents first. */
export function settleOverlaps(entities: readonly Entity[]): void {
  const order = new Map(entities.map((entity, i) => [entity, i]));
  for (const entity of entities) {
    // The longest link, and then the one to the latest parent, implies the most of the others.
    const rank = (link: Link) => (link === entity.fullLink ? -1 : link.parent === entity ? 1 : 0);
    entity.links.sort(
      (a, b) =>
        rank(a) - rank(b) ||
        b.fields.length - a.fields.length ||
        order.get(b.parent)! - order.get(a.parent)!,
    );
    const earlier: Link[] = [];
    for (const link of entity.links) {
      link.shared = link.fields.filter((field) =>
        earlier.some(({ fields }) => fields.includes(field)),
      );
      if (
        link.shared.length > 0 &&
        link.parent !== entity &&
        !ensureMatches(entity, link, link.shared)
      )
        for (const field of link.shared) pin(entity, field);
      earlier.push(link);
    }
  }
}

/** Where the fields' values come from together, table by table. */
function ancestry(entity: Entity, fields: readonly Field[]): Stop[] {
  const link = entity.links.find((candidate) =>
    candidate.fields.some((field) => fields.includes(field)),
  );
  if (!link || link.parent === entity || !isSubset(fields, link.fields))
    return [{ entity, fields }];
  return [{ entity, fields, link }, ...ancestry(link.parent, inParent(link, fields))];
}

/** Has the link's parent go through all the rows of a table that the shared values come from. */
function ensureMatches(entity: Entity, link: Link, shared: readonly Field[]): boolean {
  const sources = ancestry(entity, shared);
  const stops = ancestry(link.parent, inParent(link, shared));
  const own = ownFields(link);
  const operators = entity.rules.flatMap(({ condition }) =>
    condition.type === "relation" && fieldsIn(condition).some((field) => own.includes(field))
      ? [condition.operator]
      : [],
  );
  if (operators.some((operator) => operator !== "<>")) return false;
  // A parent that must be another than the first needs two rows for each of those.
  const meeting = stops.findIndex(
    (stop, i) =>
      i >= Math.min(operators.length, 1) &&
      sources.some(
        (source) =>
          source.entity === stop.entity &&
          source.fields.every((field, n) => field === stop.fields[n]),
      ),
  );
  const way = stops.slice(0, meeting);
  const isFree = ({ entity: { fullLink }, link: step }: Stop) =>
    (fullLink ?? step) === step && step!.shared?.length === 0;
  if (meeting < 0 || !way.every(isFree)) return false;
  for (const stop of way) {
    stop.entity.fullLink = stop.link;
    for (const field of stop.link!.fields) restrict(field, { nulls: "never" });
  }
  return true;
}

/** Gives a field one value wherever it comes from, so that all parents agree. */
function pin(entity: Entity, field: Field): void {
  const reached = new Map([[field, entity]]);
  for (const [own, { links }] of reached)
    for (const link of links)
      for (const parentField of inParent(link, [own])) reached.set(parentField, link.parent);
  const root = [...reached.keys()].at(-1)!;
  const { among, min, max } = root.domain;
  const value =
    among?.[0] ?? (root.type.kind === "number" ? Math.min(Math.max(1, min), max) : undefined);
  const [sample] =
    value === undefined ? samplesOf(plainValue(root, root.domain, 1).code, 1) : [value];
  const isDate = root.type.kind === "date" || root.type.kind === "timestamp";
  const only = value === undefined && isDate ? Date.parse(String(sample)) : (sample as Scalar);
  for (const own of reached.keys()) restrict(own, { nulls: "never", among: [only] });
  if (among?.length !== 1)
    root.remarks.push(
      `It has one value, so that the foreign keys of ${entity.name} that share it agree.`,
    );
}
