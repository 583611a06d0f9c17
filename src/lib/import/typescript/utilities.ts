// TypeScript's own generic types, and its operators on types.

import type { Json } from "../contract/json.ts";
import { ABSENT, NULL, union } from "./shapes.ts";
import type { Member, Members, Shape, Shapes } from "./shapes.ts";

/** Undefined where its arguments are more than it understands. */
type Utility = (shapes: Shapes, first: Shape, second: Shape) => Shape | undefined;

const WHOLE_NUMBER = { type: "string", pattern: "^[1-9]\\d{0,3}$" };

function changing(
  shapes: Shapes,
  type: Shape,
  change: (member: Member, key: string) => Member | undefined,
) {
  return shapes.mapObjects(type, (members) => {
    const named = new Map<string, Member>();
    for (const [key, member] of members.named) {
      const changed = change(member, key);
      if (changed) named.set(key, changed);
    }
    return { ...members, named };
  });
}

const keeping =
  (isListed: boolean): Utility =>
  (shapes, type, keys) => {
    const listed = shapes.literalsOf(keys)?.map(String);
    return (
      listed &&
      changing(shapes, type, (member, key) =>
        listed.includes(key) === isListed ? member : undefined,
      )
    );
  };

/** Whether every value of a variant is of a type, as far as literals, primitives and tags show. */
function extendsType(shapes: Shapes, variant: Shape, type: Shape): boolean {
  return shapes.variantsOf(type).some((other) => {
    const [value] = variant.enum ?? [];
    if (variant.enum) return other.enum?.includes(value!) ?? other.type === typeof value;
    if (variant === other) return true;
    const [own, wanted] = [shapes.membersOf(variant), shapes.membersOf(other)];
    if (!own || !wanted) return variant.type !== undefined && variant.type === other.type;
    return [...wanted.named].every(([key, { shape, isOptional }]) => {
      const member = own.named.get(key);
      const [values, allowed] = [
        member && shapes.literalsOf(member.shape),
        shapes.literalsOf(shape),
      ];
      return member ? !allowed || !!values?.every((v) => allowed.includes(v)) : isOptional;
    });
  });
}

const filtering =
  (isKept: boolean): Utility =>
  (shapes, type, test) =>
    union(
      shapes
        .variantsOf(type)
        .flatMap(
          (variant): Shape | Shape[] =>
            variant.enum?.map((value) => ({ enum: [value] })) ?? variant,
        )
        .filter((variant) => extendsType(shapes, variant, test) === isKept),
    );

/** The part of an object type for keys that are not listed. */
export function indexOf(shapes: Shapes, key: Shape, value: Shape): Members["index"] {
  const [variant, other] = shapes.variantsOf(key);
  const propertyNames = other ? undefined : variant?.type === "number" ? WHOLE_NUMBER : key;
  return { additionalProperties: value, propertyNames };
}

const record: Utility = (shapes, key, shape) => {
  const listed = shapes.literalsOf(key);
  const named = new Map(listed?.map((name) => [String(name), { shape, isOptional: false }]));
  return shapes.objectOf({
    named,
    index: listed ? undefined : indexOf(shapes, key, shape),
    unknown: [],
  });
};

const itself: Utility = (_, type) => type;
const array: Utility = (_, items) => ({ type: "array", items });
const set: Utility = (_, items) => ({ type: "array", items, uniqueItems: true });

export const UTILITIES: ReadonlyMap<string, Utility> = new Map(
  Object.entries({
    Array: array,
    ReadonlyArray: array,
    Set: set,
    ReadonlySet: set,
    Record: record,
    Map: record,
    ReadonlyMap: record,
    Readonly: itself,
    Promise: itself,
    Awaited: itself,
    Partial: (shapes, type) =>
      changing(shapes, type, (member) => ({ ...member, isOptional: true })),
    Required: (shapes, type) =>
      changing(shapes, type, (member) => ({ ...member, isOptional: false })),
    Pick: keeping(true),
    Omit: keeping(false),
    Extract: filtering(true),
    Exclude: filtering(false),
    NonNullable: (shapes, type) => filtering(false)(shapes, type, union([NULL, ABSENT])),
    Date: () => ({ type: "string", format: "date-time" }),
    URL: () => ({ type: "string", format: "uri" }),
    String: () => ({ type: "string" }),
    Number: () => ({ type: "number" }),
    Boolean: () => ({ type: "boolean" }),
    Object: () => ({ type: "object" }),
    Function: () => ABSENT,
  } satisfies Record<string, Utility>),
);

/** The members of an object type that is no union and is understood in full. */
export function plainMembers(shapes: Shapes, type: Shape): Members | undefined {
  const [variant, other] = shapes.variantsOf(type);
  const members = variant && !other ? shapes.membersOf(variant) : undefined;
  return members?.unknown.length === 0 ? members : undefined;
}

/** `keyof type` */
export function keysOf(shapes: Shapes, type: Shape): Shape | undefined {
  const members = plainMembers(shapes, type);
  return (
    members && (members.index ? { type: "string" } : union([{ enum: [...members.named.keys()] }]))
  );
}

/** `type[key]` */
export function indexed(shapes: Shapes, type: Shape, key: Shape): Shape | undefined {
  const keys = shapes.literalsOf(key);
  const found = shapes.variantsOf(type).flatMap((variant): (Shape | undefined)[] => {
    const { prefixItems = [], items } = variant;
    const rest = items || undefined;
    if (variant.type === "array")
      return (
        keys?.map((at) => prefixItems[Number(at)] ?? rest) ?? [
          ...prefixItems,
          ...(rest ? [rest] : []),
        ]
      );
    const members = shapes.membersOf(variant);
    const other = members?.index?.additionalProperties;
    return keys?.map((name) => members?.named.get(String(name))?.shape ?? other) ?? [other];
  });
  return found.includes(undefined) ? undefined : union(found as Shape[]);
}

/** The type of a value under `as const`. */
export function typeOfConstant(shapes: Shapes, value: Json): Shape {
  if (typeof value !== "object" || value === null) return { enum: [value] };
  if (Array.isArray(value))
    return {
      type: "array",
      prefixItems: value.map((part) => typeOfConstant(shapes, part)),
      minItems: value.length,
      items: false,
    };
  const members = Object.entries(value).map(
    ([key, part]) => [key, { shape: typeOfConstant(shapes, part), isOptional: false }] as const,
  );
  return shapes.objectOf({ named: new Map(members), unknown: [] });
}
