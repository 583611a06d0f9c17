// Refuses well-typed arguments that would make faker build too much, hang, or read a prototype.

import { checkStringLength } from "../../data/convert.ts";
import { refuse, within } from "../arguments.ts";
import type { FakerMethod } from "./method.ts";
import { checkLength } from "./read-argument.ts";

/** A call's parameters and the keys of its options, side by side. */
type Settings = Record<string, unknown>;

const SIZE_KEY = /^(length|count|\w+Count)$/;
const DECIMALS_KEYS = ["dec", "fractionDigits", "precision"];
/** faker looks these up in plain objects. */
const LOOKED_UP_KEYS = ["issuer", "mimeType", "state"];

/** Beyond this a power of ten is not the same double in every engine. */
const MAX_DECIMALS = 22;
/** For the inputs on which faker takes quadratic time. */
const MAX_SLOW_LENGTH = 1000;

/** Where a plain first argument stands for one of the options. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  "finance.accountNumber": "length",
  "finance.creditCardNumber": "issuer",
  "finance.pin": "length",
  "number.bigInt": "max",
  "number.binary": "max",
  "number.hex": "max",
  "number.int": "max",
  "number.octal": "max",
  "string.alpha": "length",
  "string.alphanumeric": "length",
  "string.numeric": "length",
  "word.words": "count",
};

const SPECIAL_GUARDS: Readonly<Record<string, (settings: Settings) => void>> = {
  "finance.creditCardNumber"({ issuer }) {
    if (typeof issuer !== "string") return;
    within("the length of issuer", issuer.length, 0, MAX_SLOW_LENGTH);
    if (/[{}]/.test(issuer.replace(/[^{}]\{\d\d?(,\d\d?)?\}/g, ""))) {
      refuse("issuer", "a pattern whose repeats are like #{4} or #{2,6}, and below 100", issuer);
    }
  },
  "internet.password"({ memorable, length }) {
    if (memorable)
      within("the length of a memorable password", largest(length), 0, MAX_SLOW_LENGTH);
  },
  "number.bigInt"(settings) {
    for (const [key, value] of Object.entries(settings)) {
      if (typeof value === "string")
        within(`the length of ${key}`, value.length, 0, MAX_SLOW_LENGTH);
    }
  },
  "number.binary": checkExactBounds,
  "number.hex": checkExactBounds,
  "number.int": checkExactBounds,
  "number.octal": checkExactBounds,
};

/** `args` has `undefined` for each argument that is left out or not yet known. */
export function guard({ name, parameters = [] }: FakerMethod, args: readonly unknown[]): void {
  const settings: Settings = {};
  args.forEach((arg, position) => {
    const key = parameters[position]!.name;
    if (key === "options" && typeof arg === "object") Object.assign(settings, arg);
    else if (arg !== undefined) settings[key === "options" ? (SHORTHANDS[name] ?? key) : key] = arg;
  });

  let size = 0;
  for (const [key, value] of Object.entries(settings)) {
    if (SIZE_KEY.test(key)) size = Math.max(size, checkSize(key, value));
    if (DECIMALS_KEYS.includes(key)) within(key, value as number, 0, MAX_DECIMALS);
    if (LOOKED_UP_KEYS.includes(key) && isInherited(String(value)))
      refuse(key, "one that faker knows", String(value));
  }
  const { separator, characters } = settings;
  for (const repeated of [separator, ...(Array.isArray(characters) ? characters : [])]) {
    if (typeof repeated === "string") checkStringLength(size * repeated.length);
  }
  SPECIAL_GUARDS[name]?.(settings);
}

/** Checks a number or a `{min, max}`, and gives the most that it can be. */
function checkSize(key: string, size: unknown): number {
  for (const bound of boundsOf(size)) {
    if (!Number.isInteger(bound) || bound < 0) refuse(key, "a whole number, 0 or more", bound);
    checkLength(`The ${key}`, bound);
  }
  return largest(size);
}

function largest(size: unknown): number {
  return Math.max(0, ...boundsOf(size));
}

function boundsOf(size: unknown): number[] {
  return typeof size === "number" ? [size] : Object.values(size ?? {});
}

function isInherited(key: string): boolean {
  return key in Object.prototype || key.toLowerCase() in Object.prototype;
}

function checkExactBounds(settings: Settings): void {
  for (const key of ["min", "max"]) {
    const bound = Number(settings[key] ?? 0);
    if (Math.abs(bound) <= Number.MAX_SAFE_INTEGER) continue;
    refuse(key, "within 2^53", bound, " For larger numbers, use a range or number.bigInt.");
  }
}
