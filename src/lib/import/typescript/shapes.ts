// JSON Schemas that stand for types, and what TypeScript's operators need to know about them.

import { remember } from "../../sham/data/memo.ts";
import type { Json } from "../contract/json.ts";
import { DOUBT, type Doubt } from "../contract/read-schema.ts";

export interface Shape {
  type?: string;
  enum?: readonly Json[];
  anyOf?: readonly Shape[];
  allOf?: readonly (Shape | false)[];
  $ref?: string;
  properties?: Readonly<Record<string, Shape>>;
  required?: readonly string[];
  additionalProperties?: Shape;
  propertyNames?: Shape;
  items?: Shape | false;
  prefixItems?: readonly Shape[];
  minItems?: number;
  uniqueItems?: boolean;
  format?: string;
  pattern?: string;
  [DOUBT]?: Doubt;
}

export interface Member {
  readonly shape: Shape;
  readonly isOptional: boolean;
}

/** An object type taken apart. */
export interface Members {
  readonly named: ReadonlyMap<string, Member>;
  readonly index?: Pick<Shape, "additionalProperties" | "propertyNames">;
  /** The bases that were not understood, which stay for their notes. */
  readonly unknown: readonly Shape[];
}

export const NEVER: Shape = { allOf: [false] };
/** Of `undefined` and functions, which JSON leaves out. */
export const ABSENT: Shape = { allOf: [false] };
export const NULL: Shape = { enum: [null] };

/** The members of unions that are followed, which also ends their circles. */
const MAX_VARIANTS = 10_000;
/** The objects that an intersection of unions may multiply to. */
const MAX_PRODUCTS = 100;

export function union(shapes: readonly Shape[]): Shape {
  const parts = shapes.flatMap((shape) => shape.anyOf ?? shape).filter((shape) => shape !== NEVER);
  const values = parts.flatMap((shape) => shape.enum ?? []);
  const all = [
    ...(values.length > 0 ? [{ enum: values }] : []),
    ...parts.filter((shape) => !shape.enum),
  ];
  return all.length > 1 ? { anyOf: all } : (all[0] ?? NEVER);
}

/** Later members replace earlier ones, unless `both` is to hold. */
export function merged(parts: readonly Members[], both = false): Members {
  const named = new Map<string, Member>();
  for (const [key, member] of parts.flatMap((part) => [...part.named])) {
    const other = both ? named.get(key) : undefined;
    const isOptional = member.isOptional && (other?.isOptional ?? true);
    named.set(key, {
      shape: other ? { allOf: [other.shape, member.shape] } : member.shape,
      isOptional,
    });
  }
  const index = parts.findLast((part) => part.index)?.index;
  return { named, index, unknown: parts.flatMap(({ unknown }) => unknown) };
}

/** Shapes are filled in when they are first looked into, so that a type can mention itself. */
export class Shapes {
  private readonly definitions = new Map<string, Shape>();
  private readonly pending = new Map<Shape, () => Shape>();
  /** What each deferred shape and reference stands for. */
  private readonly meanings = new Map<Shape, Shape>();
  /** A member that may be `undefined` is optional, which shows only once its type is filled in. */
  private readonly objects: Shape[] = [];
  private readonly ids = new Map<Shape, number>();

  /** `keywords` hold beside what `make` gives. */
  deferred(make: () => Shape, keywords: object = {}): Shape {
    const shape = { ...keywords };
    this.pending.set(shape, make);
    return shape;
  }

  /** A reference to the shape, under a name that is not yet taken. */
  define(name: string, shape: Shape): Shape {
    const reference = { $ref: `#/$defs/${name}` };
    this.definitions.set(name, shape);
    this.meanings.set(reference, shape);
    return reference;
  }

  objectOf({ named, index, unknown }: Members): Shape {
    const shape = {
      type: "object",
      properties: Object.fromEntries(Array.from(named, ([key, { shape }]) => [key, shape])),
      required: [...named.keys()].filter((key) => !named.get(key)!.isOptional),
      ...(index ?? (named.size === 0 && { maxProperties: 0 })),
      ...(unknown.length > 0 && { allOf: unknown }),
    };
    this.objects.push(shape);
    return shape;
  }

  idOf(shape: Shape): number {
    return remember(this.ids, shape, () => this.ids.size);
  }

  /** Fills in all that is left, and gives the definitions. */
  finish(): Record<string, Shape> {
    for (const shape of this.pending.keys()) this.fill(shape);
    for (const shape of this.objects) {
      const isPresent = (key: string) => !this.variantsOf(shape.properties![key]!).includes(ABSENT);
      shape.required = shape.required!.filter(isPresent);
    }
    return Object.fromEntries(this.definitions);
  }

  /** What it may be, through references and unions. */
  variantsOf(whole: Shape): Shape[] {
    const variants: Shape[] = [];
    const seen = new Set([whole]);
    for (const shape of seen) {
      this.fill(shape);
      const meaning = this.meanings.get(shape);
      const parts = meaning ? [meaning] : shape.anyOf;
      if (!parts) variants.push(shape);
      for (const part of seen.size < MAX_VARIANTS ? (parts ?? []) : []) seen.add(part);
    }
    return variants.filter((shape) => shape !== NEVER);
  }

  /** The values of a union of literals, or undefined for any other type. */
  literalsOf(shape: Shape): Json[] | undefined {
    const variants = this.variantsOf(shape);
    return variants.every((v) => v.enum) ? variants.flatMap((v) => v.enum!) : undefined;
  }

  /** Of a variant, if it is an object type or is not understood. */
  membersOf(shape: Shape): Members | undefined {
    if (shape[DOUBT]) return { named: new Map(), unknown: [shape] };
    if (shape.type !== "object") return undefined;
    const { properties = {}, additionalProperties, propertyNames, allOf = [] } = shape;
    const required = new Set(shape.required);
    return {
      named: new Map(
        Object.entries(properties).map(([key, shape]) => [
          key,
          { shape, isOptional: !required.has(key) },
        ]),
      ),
      index: additionalProperties && { additionalProperties, propertyNames },
      unknown: allOf as Shape[],
    };
  }

  /** The type with each of its object types changed. */
  mapObjects(shape: Shape, change: (members: Members) => Members): Shape {
    return union(
      this.variantsOf(shape).map((variant) => {
        const members = this.membersOf(variant);
        return members ? this.objectOf(change(members)) : variant;
      }),
    );
  }

  intersection(shapes: readonly Shape[]): Shape {
    let products: Shape[][] = [[]];
    for (const shape of shapes) {
      const variants = this.variantsOf(shape);
      if (products.length * variants.length > MAX_PRODUCTS) return { allOf: shapes };
      products = products.flatMap((product) => variants.map((variant) => [...product, variant]));
    }
    return union(
      products.map((product) => {
        // In `string & { brand: "Id" }`, the object exists only for the compiler.
        const plain = product.filter((part) => (part.type ?? part.enum) && part.type !== "object");
        if (plain.length > 0) return plain.length === 1 ? plain[0]! : { allOf: plain };
        if (product.includes(ABSENT)) return NEVER;
        return this.objectOf(
          merged(
            product.flatMap((part) => this.membersOf(part) ?? []),
            true,
          ),
        );
      }),
    );
  }

  private fill(shape: Shape): void {
    const make = this.pending.get(shape);
    if (!make) return;
    this.pending.delete(shape);
    const meaning = make();
    this.meanings.set(shape, meaning);
    shape.allOf = [meaning];
  }
}
