// How a table keeps its keys, and so how many rows it has.
//
// A table is either a counted array, or goes through the rows of one parent, its owner. Each key is
// left to one of its fields or links: `distinct` if the key also has the owner, and else `unique`.

import { isDetail, isJoinOf, isLabel, isLineOf, isLookUp } from "../meaning/tables.ts";
import {
  inParent,
  isPinned,
  isSubset,
  ownFields,
  sourceOf,
  type Entity,
  type Field,
  type Link,
} from "./model.ts";
import { naturalVariety } from "./values/texts.ts";

/** What gets its value in one draw. */
export type Unit = Field | Link;
export type Scope = "unique" | "distinct";

export interface Layout {
  readonly owner?: Link;
  readonly scopes: ReadonlyMap<Unit, Scope>;
  /** The rows that it should have, and the most for each row of the owner. */
  readonly wanted: number;
  readonly wantedEach: number;
}

export interface Size {
  readonly least: number;
  readonly most: number;
  /** For each row of the owner. */
  readonly each: { readonly least: number; readonly most: number };
  /** Where only the owner's first rows are gone through. */
  readonly ownerRows?: number;
}

export interface Means {
  /** The links that are in use. */
  readonly links: readonly Link[];
  readonly mostRows: number;
  sizeOf(entity: Entity): Size;
  /** Whether the link can go through all its parents, whatever else the row has. */
  canOwn(link: Link): boolean;
  /** How many different values the unit could give, as far as `needed`. */
  capacity(unit: Unit, needed: number): number;
  /** Whether it is a counter or a UUID in any case. */
  neverRepeats(field: Field): boolean;
}

const ROWS = { lookUp: 8, plain: 30, perParent: 3, each: 4 };

/** The most rows for a counted table. With many tables it is less, so that the script stays small. */
export function mostRowsAmong(tables: number): number {
  return Math.min(Math.max(Math.round(1500 / tables) * 10, 60), 400);
}

export function layoutOf(entity: Entity, means: Means): Layout {
  const label = labelOf(entity);
  const all = [...entity.keys, ...(label ? [[label]] : []), ...pairOf(entity, means)].toSorted(
    (a, b) => a.length - b.length,
  );
  const keys = all.filter((key) => !key.some((field) => field.domain.nulls === "always"));
  const owner =
    entity.fullLink ??
    chooseOwner(
      entity,
      keys.filter((key) => !key.some(means.neverRepeats)),
      means,
    );
  const ownerRows = owner ? means.sizeOf(owner.parent).most : 0;
  let wantedEach =
    owner?.fields.length === 0
      ? 1
      : Math.min(ROWS.each, Math.ceil((ROWS.perParent * means.mostRows) / ownerRows));
  let wanted = owner ? ownerRows * wantedEach : usualRows(entity, means, label);
  const scopes = new Map<Unit, Scope>();

  const hasOwner = (key: readonly Field[]) => owner !== undefined && identifies(key, owner);
  const unitsOf = (key: readonly Field[]) => [
    ...key.filter((field) => !sourceOf(entity, field)),
    ...means.links.filter(
      (link) => link !== owner && ownFields(link).length > 0 && identifies(key, link),
    ),
  ];
  // With one row for each of the owner's, every key that has the owner is kept.
  if (keys.some((key) => hasOwner(key) && unitsOf(key).length === 0)) wantedEach = 1;
  for (const key of [...keys.filter((key) => !hasOwner(key)), ...keys.filter(hasOwner)]) {
    const scope = hasOwner(key) ? "distinct" : "unique";
    const units = unitsOf(key);
    if ((scope === "distinct" && wantedEach === 1) || units.some((unit) => scopes.has(unit)))
      continue;
    const needed = scope === "distinct" ? wantedEach : wanted;
    const merit = (unit: Unit) =>
      ("parent" in unit ? 0 : means.neverRepeats(unit) ? 0.6 : 0.3) +
      Math.min(means.capacity(unit, needed), needed);
    const best = units.reduce<Unit | undefined>(
      (a, b) => (a && merit(a) > merit(b) ? a : b),
      undefined,
    );
    if (best) scopes.set(best, scope);
    else wanted = 1;
  }
  return { owner, scopes, wanted, wantedEach };
}

/** Whether rows with different parents differ in the key. */
function identifies(key: readonly Field[], link: Link): boolean {
  const mapped = inParent(link, [...key, ...link.fields.filter(isPinned)]);
  return (
    key.some((field) => link.fields.includes(field)) &&
    link.parent.keys.some((parentKey) => isSubset(parentKey, mapped))
  );
}

function chooseOwner(
  entity: Entity,
  keys: readonly (readonly Field[])[],
  means: Means,
): Link | undefined {
  const links = means.links.filter(means.canOwn);
  const flagKeys = entity.fields.flatMap(({ trueOncePer }) => (trueOncePer ? [trueOncePer] : []));
  for (const key of [...keys, ...flagKeys]) {
    const within = links.filter((link) => identifies(key, link));
    const place = (link: Link) =>
      +isLookUp(link.parent.phrase) * key.length +
      key.findIndex((field) => link.fields.includes(field));
    if (within.length > 0) return within.reduce((a, b) => (place(b) < place(a) ? b : a));
  }
  return links.find(({ parent }) => isLineOf(entity.phrase, parent.phrase));
}

/** The name of each row of a look-up table, which should not repeat even where it may. */
function labelOf(entity: Entity): Field | undefined {
  if (!isLookUp(entity.phrase) || entity.rules.length > 0 || entity.links.length > 0)
    return undefined;
  const texts = entity.fields.filter(({ type, domain }) => type.kind === "text" && !domain.among);
  return texts.find((field) => isLabel(field.meaning) && naturalVariety(field) > 2);
}

/** The two parents of a join table, which should not come together twice even where they may. */
function pairOf({ phrase }: Entity, { links, canOwn }: Means): Field[][] {
  const isJoin = isJoinOf(
    phrase,
    links.map(({ parent }) => parent.phrase),
  );
  return isJoin && links.every(canOwn) ? [links.flatMap(({ fields }) => fields)] : [];
}

function usualRows(
  entity: Entity,
  { links, sizeOf, mostRows }: Means,
  label: Field | undefined,
): number {
  const parents = links
    .filter(({ parent }) => parent !== entity && !isDetail(parent.phrase))
    .map(({ parent }) => sizeOf(parent).least);
  const turns = entity.fields.map((field) =>
    field.takesTurns ? 2 * field.domain.among!.length : 0,
  );
  const usual = isLookUp(entity.phrase)
    ? Math.min(ROWS.lookUp * (parents.length > 0 ? 2 : 1), label ? naturalVariety(label) : Infinity)
    : Math.min(
        Math.max(
          ROWS.plain,
          ...parents.map((rows) => Math.round((rows * ROWS.perParent) / 10) * 10),
        ),
        mostRows,
      );
  return Math.max(usual, ...turns);
}

/**
 * The size that the layout comes to, where the table may have `limit` rows and `limitEach` for each
 * of its owner's. An owner that must be gone through whole is not cut, even if that passes the limit.
 */
export function sizeWithin(
  { wanted, wantedEach }: Layout,
  limit: number,
  limitEach: number,
  owner?: Size,
  isFull = false,
): Size {
  const rows = Math.max(Math.min(wanted, limit), 1);
  if (!owner) return { least: rows, most: rows, each: { least: 1, most: 1 } };
  const most = Math.max(Math.min(wantedEach, limitEach, Math.floor(rows / owner.most)), 1);
  // Two, so that a child can have two different parents that agree with it.
  const each = { least: isFull ? Math.min(2, most) : 1, most };
  const ownerRows = !isFull && owner.most > rows ? rows : undefined;
  return {
    least: Math.min(owner.least, ownerRows ?? Infinity) * each.least,
    most: (ownerRows ?? owner.most) * most,
    each,
    ownerRows,
  };
}
