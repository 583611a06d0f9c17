// What each SQL type can hold.

import { DAY, parseInstant, SECOND } from "../../sham/data/dates.ts";
import { identityOf, type Catalogue, type Check, type SqlType } from "../read/sql/catalogue.ts";
import { ANYTHING, type Domain, type Limit } from "./domain.ts";

/** `other` is written as a text in a form of its own, as an interval or an IP address is. */
export type Kind =
  | "number"
  | "boolean"
  | "text"
  | "uuid"
  | "date"
  | "timestamp"
  | "time"
  | "json"
  | "binary"
  | "array"
  | "composite"
  | "other";

export interface ValueType {
  readonly kind: Kind;
  /** That of the built-in type underneath any domains. */
  readonly name: string;
  readonly args: SqlType["args"];
  readonly dialect: Catalogue["dialect"];
  readonly domain: Domain;
  /** The decimals that a number keeps. Missing where it keeps any. */
  readonly places?: number;
  /** Of an array or a set, or of each part of a composite type. */
  readonly elements?: readonly ValueType[];
  /** Those of its domains, about the column `value`. */
  readonly checks: readonly Check[];
}

const INTEGER_BITS: readonly (readonly [RegExp, number])[] = [
  [/^(?:tinyint|int1)$/, 8],
  [/^(?:smallint|int2|smallserial|serial2)$/, 16],
  [/^(?:mediumint|int3)$/, 24],
  [/^(?:int|integer|int4|serial|serial4|oid)$/, 32],
  [/^(?:bigint|int8|bigserial|serial8|unsigned big int)$/, 64],
];

const KINDS: readonly (readonly [RegExp, Kind])[] = [
  [/^bool(?:ean)?$/, "boolean"],
  [/^(?:numeric|decimal|dec|fixed|number|(?:small)?money|real|float\d?|double|binary_)/, "number"],
  [
    /^(?:n?(?:var)?char(?:acter)?2?(?: varying)?|bpchar|(?:tiny|medium|long|ci|n)?text|n?clob|name|string)$/,
    "text",
  ],
  [/^(?:uuid|uniqueidentifier)$/, "uuid"],
  [/^date$/, "date"],
  [/^(?:timestamp|(?:small)?datetime)/, "timestamp"],
  [/^time(?:tz| with.*)?$/, "time"],
  [/^jsonb?$/, "json"],
  [/^(?:bytea|(?:tiny|medium|long)?blob|(?:var)?binary|raw|image)$/, "binary"],
];

/** Sham's decimals are exact to 15 digits. */
const MOST_DIGITS = 15;
export const MOST_PLACES = 6;
const MYSQL_TIMESTAMPS = { min: parseInstant("1970-01-02")!, max: parseInstant("2038-01-18")! };
const TINY_LENGTH = 255;
const MAX_NESTING = 20;

export function valueTypeOf(type: SqlType, catalogue: Catalogue, depth = 0): ValueType {
  const { name, args } = type;
  const of = (kind: Kind, limit?: Limit, more?: Partial<ValueType>): ValueType => ({
    kind,
    name,
    args,
    dialect: catalogue.dialect,
    domain: { ...ANYTHING, ...limit },
    checks: [],
    ...more,
  });
  const inner = (other: SqlType) => valueTypeOf(other, catalogue, depth + 1);
  const named =
    depth < MAX_NESTING ? catalogue.types.get(identityOf(type, catalogue.dialect)) : undefined;
  if (type.dimensions > 0)
    return of("array", {}, { elements: [inner({ ...type, dimensions: 0 })] });
  const listed = (labels: SqlType["args"]) =>
    labels.length > 0 ? of("text", { among: labels.map(String) }) : of("other");
  if (named?.kind === "enum") return listed(named.labels);
  if (named?.kind === "composite")
    return of("composite", {}, { elements: named.columns.map((column) => inner(column.type)) });
  if (named?.kind === "domain") {
    const base = inner(named.column.type);
    const nulls = named.column.isRequired ? "never" : base.domain.nulls;
    return {
      ...base,
      domain: { ...base.domain, nulls },
      checks: [...base.checks, ...named.checks],
    };
  }
  if (name === "enum") return listed(args);
  if (name === "set") return of("array", {}, { elements: [listed(args)] });

  const { dialect } = catalogue;
  const [size, scale] = args.map((arg) => (typeof arg === "number" ? arg : undefined));
  const whole = wholeRange(type, dialect, size);
  if (whole) return of("number", whole, { places: 0 });
  const kind =
    KINDS.find(([pattern]) => pattern.test(name))?.[1] ??
    (dialect === "sqlite" ? affinity(name) : "other");
  if (kind === "number") {
    const isExact = /^(?:numeric|dec|fixed|number)/.test(name);
    // Without a precision, MySQL's DECIMAL is DECIMAL(10, 0).
    const digits =
      isExact || scale !== undefined ? (size ?? (dialect === "mysql" ? 10 : undefined)) : undefined;
    const places =
      digits === undefined
        ? /money/.test(name)
          ? 2
          : undefined
        : Math.min(Math.max(scale ?? 0, 0), MOST_PLACES);
    const max =
      10 ** Math.min((digits ?? Infinity) - (scale ?? 0), MOST_DIGITS - (places ?? MOST_PLACES)) -
      10 ** -(places ?? 0);
    return of(kind, { min: type.isUnsigned ? 0 : -max, max }, { places });
  }
  if (kind === "text" || kind === "binary") {
    const isSingle = hasFixedLength(type) && dialect !== "sqlite";
    return of(kind, {
      maxLength:
        size ??
        (isSingle ? 1 : name === "name" ? 63 : name.startsWith("tiny") ? TINY_LENGTH : Infinity),
    });
  }
  if (kind === "boolean") return of(kind, { among: [true, false] });
  if (kind === "time") return of(kind, { min: 0, max: DAY - SECOND });
  return of(kind, dialect === "mysql" && name === "timestamp" ? MYSQL_TIMESTAMPS : {});
}

function wholeRange({ name, isUnsigned }: SqlType, dialect: string, size = 1): Limit | undefined {
  const isMysql = dialect === "mysql";
  if (isMysql && name === "year") return { min: 1901, max: 2155 };
  if (isMysql && name === "bit") return { min: 0, max: 2 ** Math.min(size, 31) - 1 };
  const bits =
    INTEGER_BITS.find(([pattern]) => pattern.test(name))?.[1] ??
    (dialect === "sqlite" && name.includes("int") ? 64 : 0);
  if (bits === 0) return undefined;
  const max = Math.min(2 ** (isUnsigned ? bits : bits - 1), 10 ** MOST_DIGITS) - 1;
  return { min: isUnsigned ? 0 : -max - 1, max };
}

/** SQLite takes any name for a type. */
function affinity(name: string): Kind {
  return /real|floa|doub/.test(name) ? "number" : "text";
}

/** Whether its texts are padded to one length, as codes are. */
export function hasFixedLength({ name }: Pick<ValueType, "name">): boolean {
  return /^(?:n?char(?:acter)?|binary)$/.test(name);
}

/** The least difference between two values, for the kinds that have an order. */
export function stepOf({ kind, places = 2 }: ValueType): number | undefined {
  if (kind === "number") return 10 ** -places;
  return kind === "date" ? DAY : kind === "timestamp" || kind === "time" ? SECOND : undefined;
}

/** The same, where a number that keeps any decimals may take more than its usual two. */
export function finestStepOf(type: ValueType): number | undefined {
  return stepOf({ ...type, places: type.places ?? MOST_PLACES });
}

/** The nearest multiple of the step, in that direction, without the dust of binary fractions. */
export function onStep(value: number, step: number, round: (steps: number) => number): number {
  if (!Number.isFinite(value)) return value;
  const exact = (number: number) => Number(number.toPrecision(MOST_DIGITS));
  return exact(round(exact(value / step)) * step);
}
