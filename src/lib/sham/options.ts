// A run's options and their defaults. This loads no generators, so a page's main thread may use it.

import { parseInstant } from "./data/dates.ts";
import { DIALECTS, FORMATS, type FormatOptions } from "./formats/options.ts";
import type { Locale } from "./generators/locales.ts";
import { LIMITS, withCommas } from "./limits.ts";
import { Fault } from "./syntax/diagnostics.ts";
import { listed } from "./syntax/names.ts";

/** What decides a run's values. */
export interface GenerateOptions {
  /** An integer or any text; `7` and `"7"` are the same. Without one, each call draws a fresh seed. */
  seed?: string | number | bigint;
  /** An ISO date or a `Date`. Default: 2026-01-01 with a seed, and otherwise today in UTC. */
  now?: string | Date;
  /** From `loadLocale`. Default: English. */
  locale?: Locale;
}

export interface RunOptions extends GenerateOptions {
  /** How many documents. Default 1. */
  count?: number;
  /** The number of the first document. Default 0. */
  skip?: number;
}

/** An amount of output. */
export interface Size {
  bytes: number;
  /** Elements of the arrays at the top of a document, or else documents. */
  rows: number;
}

export interface Progress extends Size {
  /** CSV cells and headers that were given a leading `'`. */
  guardedCells: number;
}

export interface RenderOptions extends RunOptions, FormatOptions {
  /** `"2/3"` writes the second of three shares of each table's rows. */
  part?: string;
  /** Called before each chunk, with the totals up to its end. */
  onProgress?: (progress: Progress) => void;
}

export const MAX_INDENT = 10;

export function defaultNow(seeded: boolean): string {
  return `${seeded ? "2026-01-01" : new Date().toISOString().slice(0, 10)}T00:00:00Z`;
}

/** A fresh seed with 64 random bits. */
export function randomSeed(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
}

/** Checks options and fills in their defaults. */
export function resolveOptions(options: RenderOptions) {
  const { seed = randomSeed(), now = defaultNow(options.seed !== undefined), locale } = options;
  const instant = now instanceof Date ? now.getTime() : parseInstant(String(now));
  if (typeof seed !== "string" && typeof seed !== "bigint" && !Number.isInteger(seed)) {
    refuse("seed", "an integer or text", seed);
  }
  if (instant === undefined || Number.isNaN(instant)) {
    refuse("now", "a date such as 2026-01-01 or 2026-01-01T12:00:00Z", now);
  }
  if (locale !== undefined && typeof locale?.code !== "string")
    refuse("locale", "what loadLocale gives", locale);
  return {
    seed: String(seed),
    now: instant,
    locale,
    count: whole("count", options.count ?? 1, LIMITS.length),
    skip: whole("skip", options.skip ?? 0, LIMITS.length),
    format: oneOf("format", options.format ?? "json", FORMATS),
    pretty: options.pretty ?? false,
    indent: whole("indent", options.indent ?? 4, MAX_INDENT),
    wrap: options.wrap ?? true,
    root: text("root", options.root),
    table: text("table", options.table),
    delimiter: text("delimiter", options.delimiter) ?? ",",
    bom: options.bom ?? false,
    rawCsv: options.rawCsv ?? false,
    dialect: oneOf("dialect", options.dialect ?? "postgres", DIALECTS),
    noCreate: options.noCreate ?? false,
    relational: options.relational ?? false,
    part: options.part === undefined ? undefined : readPart(options.part),
    onProgress: options.onProgress,
  };
}

/** One of several shares of a run. `number` is from 1. */
export interface Part {
  readonly number: number;
  readonly of: number;
}

function readPart(part: string): Part {
  const [number = 0, of = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(part)?.slice(1).map(Number) ?? [];
  if (number >= 1 && number <= of) return { number, of };
  refuse("part", 'such as "2/3", the second of three, from "1/3" to "3/3"', part);
}

function oneOf<T extends string>(name: string, value: T, allowed: readonly T[]): T {
  return allowed.includes(value) ? value : refuse(name, listed(allowed, "or"), value);
}

function text(name: string, value: string | undefined): string | undefined {
  return value === undefined || typeof value === "string" ? value : refuse(name, "text", value);
}

export type ResolvedOptions = ReturnType<typeof resolveOptions>;

function whole(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= most) return value;
  refuse(name, `a whole number from 0 to ${withCommas(most)}`, value);
}

function refuse(name: string, expected: string, found: unknown): never {
  const shown = typeof found === "string" ? JSON.stringify(found) : String(found);
  throw new Fault(`Expected ${name} to be ${expected}, found ${shown}.`);
}
