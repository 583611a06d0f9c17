// The values that a column may hold.

import { countCodePoints } from "../../sham/generators/built-ins/code-points.ts";
import type { ContractPattern } from "../pattern/read-pattern.ts";

/** Dates are milliseconds since 1970, and times of day are milliseconds since midnight. */
export type Scalar = string | number | boolean;

/** Apart from `nulls`, it speaks only of values that are not null, as a `CHECK` does. */
export interface Domain {
  readonly nulls: "never" | "maybe" | "always";
  /** Both are included. */
  readonly min: number;
  readonly max: number;
  /** Of a text or an array. */
  readonly minLength: number;
  readonly maxLength: number;
  /** For an array, these are of its elements. */
  readonly among?: readonly Scalar[];
  readonly except: readonly Scalar[];
  readonly matches: readonly ContractPattern[];
  readonly avoids: readonly ContractPattern[];
  readonly casing?: "lower" | "upper";
  readonly multipleOf?: number;
  /** The text is JSON of this type. */
  readonly json?: string;
}

export type Limit = Partial<Domain>;

export const ANYTHING: Domain = {
  nulls: "maybe",
  min: -Infinity,
  max: Infinity,
  minLength: 0,
  maxLength: Infinity,
  except: [],
  matches: [],
  avoids: [],
};

/** What both allow. That may be null alone, or else nothing, which is undefined. */
export function narrow(domain: Domain, limit: Limit): Domain | undefined {
  const other = { ...ANYTHING, ...limit };
  const nulls = domain.nulls === "maybe" ? other.nulls : domain.nulls;
  if (other.nulls !== "maybe" && other.nulls !== nulls) return undefined;
  const both: Domain = {
    nulls,
    min: Math.max(domain.min, other.min),
    max: Math.min(domain.max, other.max),
    minLength: Math.max(domain.minLength, other.minLength),
    maxLength: Math.min(domain.maxLength, other.maxLength),
    except: union(domain.except, other.except),
    matches: union(domain.matches, other.matches),
    avoids: union(domain.avoids, other.avoids),
    casing: domain.casing ?? other.casing,
    multipleOf: commonMultiple(domain.multipleOf, other.multipleOf),
    json: domain.json === "any" ? (other.json ?? "any") : (domain.json ?? other.json),
  };
  const among = (domain.among ?? other.among)?.filter(
    (value) => allows(both, value) && (other.among?.includes(value) ?? true),
  );
  const result = withoutExcepted(among ? withList(both, among) : both);
  if (result.min <= result.max && result.minLength <= result.maxLength && among?.length !== 0)
    return result;
  return nulls === "never" ? undefined : { ...domain, nulls: "always" };
}

const union = <T>(a: readonly T[], b: readonly T[]) =>
  b.length === 0 ? a : [...new Set([...a, ...b])];

function commonMultiple(a: number | undefined, b: number | undefined): number | undefined {
  return a && b ? (a % b === 0 ? a : a * b) : (a ?? b);
}

function withList(domain: Domain, among: readonly Scalar[]): Domain {
  const numbers = among.filter((value) => typeof value === "number");
  if (numbers.length === 0) return { ...domain, among };
  return { ...domain, among, min: Math.min(...numbers), max: Math.max(...numbers) };
}

function withoutExcepted(domain: Domain): Domain {
  return domain.min === domain.max && domain.except.includes(domain.min)
    ? { ...domain, min: Infinity }
    : domain;
}

export function allows(domain: Domain, value: Scalar): boolean {
  if (domain.except.includes(value) || domain.among?.includes(value) === false) return false;
  if (typeof value === "boolean") return true;
  if (typeof value === "number")
    return (
      value >= domain.min &&
      value <= domain.max &&
      value % (domain.multipleOf ?? Infinity) === (domain.multipleOf ? 0 : value)
    );
  const length = countCodePoints(value);
  return (
    length >= domain.minLength &&
    length <= domain.maxLength &&
    (!domain.casing ||
      value === (domain.casing === "lower" ? value.toLowerCase() : value.toUpperCase())) &&
    domain.matches.every((pattern) => pattern.test(value)) &&
    !domain.avoids.some((pattern) => pattern.test(value))
  );
}
