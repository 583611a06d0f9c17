// Plain data from a contract, which YAML aliases can make cyclic or vast.

import type { Numeric } from "../../sham/data/datum.ts";
import { LIMITS } from "../../sham/limits.ts";
import { field, literal, object, tuple, type Code } from "../build/code.ts";

export type Json = null | boolean | number | bigint | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}
export type Fields = Readonly<Record<string, unknown>>;

/** Leaves most of a schema's nesting to what surrounds the value. */
const DEEPEST_VALUE = LIMITS.depth / 4;

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint";
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A member of an object or array, and never of its prototype. */
export function member(holder: unknown, key: string): unknown {
  const isHolder = typeof holder === "object" && holder !== null;
  return isHolder && Object.hasOwn(holder, key) ? (holder as Fields)[key] : undefined;
}

/** Roughly the length of a value's text, or Infinity if it is not JSON or needs more than `room`. */
export function jsonLength(value: unknown, room: number, depth = 0): number {
  if (typeof value === "string") return value.length + 2;
  if (typeof value === "number") return Number.isFinite(value) ? 2 : Infinity;
  if (value === null || typeof value === "boolean" || typeof value === "bigint") return 4;
  if (typeof value !== "object" || depth > DEEPEST_VALUE) return Infinity;
  let length = 2;
  for (const [key, part] of Object.entries(value)) {
    length += key.length + jsonLength(part, room - length, depth + 1);
    if (length > room) return Infinity;
  }
  return length;
}

/** The code that gives this value. */
export function codeOfJson(value: Json): Code {
  if (typeof value !== "object" || value === null) return literal(value);
  if (isList(value)) return tuple(value.map(codeOfJson));
  const entries = Object.entries(value).map(([key, part]) => field(key, codeOfJson(part)));
  return object(entries, { isInline: true });
}

/** A text that equal values share. */
export function identityOf(value: Json): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (isList(value)) return `[${value.map(identityOf)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${identityOf(value[key]!)}`)}}`;
}
