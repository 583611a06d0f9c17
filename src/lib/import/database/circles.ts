// Puts parents before their children. Where foreign keys run in a circle, one table's keys are made
// first, as a hidden table, so that a table before it can point to them.

import { fieldsIn } from "./conditions.ts";
import {
  isOptional,
  isSubset,
  leaveNull,
  newEntity,
  sourceOf,
  type Entity,
  type Field,
  type Link,
} from "./model.ts";

interface Step {
  readonly entity: Entity;
  readonly link: Link;
}

const LONGEST_CHAIN = 16;

/** In the file's order, as far as that allows. */
export function parentsFirst(entities: readonly Entity[]): Entity[] {
  const placed = new Set<Entity>();
  const pendingLink = (entity: Entity) =>
    entity.links.find(({ parent }) => parent !== entity && !placed.has(parent));
  for (const start of entities) {
    const path: Step[] = [];
    for (let entity = start; !placed.has(start);) {
      const link = pendingLink(entity);
      const seen = path.findIndex((step) => step.entity === entity);
      if (seen >= 0) {
        breakCircle(path.splice(seen));
      } else if (link) {
        path.push({ entity, link });
        entity = link.parent;
      } else {
        placed.add(entity);
        entity = path.pop()?.entity ?? start;
      }
    }
  }
  return withShortChains([...placed]);
}

/** References may only go so deep, so a very long line of parents starts again from hidden keys. */
function withShortChains(entities: readonly Entity[]): Entity[] {
  const depths = new Map<Entity, number>();
  const depthOf = ({ parent }: Link) => depths.get(parent) ?? 0;
  for (const entity of entities) {
    const isTooDeep = (link: Link) =>
      depthOf(link) >= LONGEST_CHAIN &&
      link !== entity.fullLink &&
      !link.parent.isHidden &&
      hasOwnKeys(link);
    entity.links = entity.links.map((link) => (isTooDeep(link) ? toKeysOf(link) : link));
    depths.set(entity, 1 + Math.max(0, ...entity.links.map(depthOf)));
  }
  return [
    ...new Set(
      entities.flatMap((entity) => (entity.fullLink ? [entity.fullLink.parent, entity] : [entity])),
    ),
  ];
}

function hasOwnKeys({ parent, parentFields }: Link): boolean {
  return parentFields.every((field) => isOwn(parent, field));
}

function isOwn(entity: Entity, field: Field): boolean {
  const source = sourceOf(entity, field);
  return !source || (source.parent.table === entity.table && source.parent !== entity);
}

function breakCircle(circle: readonly Step[]): void {
  const isInKey = ({ entity, link }: Step) =>
    entity.keys.flat().some((field) => link.fields.includes(field));

  const ease = (step: Step) =>
    4 * +isOptional(step.link) + 2 * +hasOwnKeys(step.link) + +!isInKey(step);
  const step = circle.reduce((best, other) => (ease(other) > ease(best) ? other : best));
  const { entity, link } = step;
  if (isOptional(link) && !(hasOwnKeys(link) && canBeSetLater(step)))
    leaveNull(
      entity,
      link,
      `It would close a circle of foreign keys through ${link.parent.name}, so it stays null.`,
    );
  else entity.links = entity.links.with(entity.links.indexOf(link), toKeysOf(link));
}

/** The script inserts a null for such a link, and updates the row once the parent is there. */
function canBeSetLater({ entity, link }: Step): boolean {
  const [field] = link.fields;
  const isPlainKey = (key: readonly Field[]) =>
    key.length === 1 &&
    key[0]!.domain.nulls === "never" &&
    isOwn(entity, key[0]!) &&
    ["number", "uuid"].includes(key[0]!.type.kind);
  const isUsed = [
    ...entity.rules.flatMap(({ condition }) => fieldsIn(condition)),
    ...entity.keys.flat(),
  ].includes(field!);
  const isShared = entity.links.some((other) => other !== link && other.fields.includes(field!));
  return link.fields.length === 1 && !isUsed && !isShared && entity.keys.some(isPlainKey);
}

/** The link, pointed at its parent's hidden keys, which the parent then goes through. */
function toKeysOf(link: Link): Link {
  const { parent } = link;
  const known = parent.fullLink;
  const keys = known?.parent ?? {
    ...newEntity(parent.table, `${parent.table.name} keys`, parent.phrase),
    isHidden: true,
  };
  const fields = [...new Set([...(known?.fields ?? []), ...link.parentFields])];
  for (const field of fields.slice(keys.fields.length)) keys.fields.push({ ...field, remarks: [] });
  const copyOf = (key: readonly Field[]) => key.map((field) => keys.fields[fields.indexOf(field)]!);
  keys.keys = parent.keys.filter((key) => isSubset(key, fields)).map(copyOf);
  parent.fullLink = { fields, parent: keys, parentFields: [...keys.fields] };
  parent.links = [parent.fullLink, ...parent.links.filter((other) => other !== known)];
  return { ...link, parent: keys, parentFields: copyOf(link.parentFields) };
}
