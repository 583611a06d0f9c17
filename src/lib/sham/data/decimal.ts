// Arithmetic as people expect it: on the decimal digits that they see, not on binary fractions.

import { Fault } from "../syntax/diagnostics.ts";
import { narrow, type Numeric } from "./datum.ts";

export const LONG_MIN = -(2n ** 63n);
export const LONG_MAX = 2n ** 63n - 1n;

/** Every decimal of this many digits survives a trip through a double. */
const DIGITS = 15;
const DIGITS_LIMIT = 1e15;
/** The powers of ten that a double holds exactly. `10 ** n` is not exact in every engine. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** `units` × 10^-`places`. `places` may be negative. */
export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

/** The exact value of a number in JSON's syntax, with as many places as it shows. */
export function readDecimal(text: string): Decimal {
  const [digits = "", exponent = "0"] = text.split(/e/i);
  const [whole = "", fraction = ""] = digits.split(".");
  return { units: BigInt(whole + fraction), places: fraction.length - Number(exponent) };
}

/** The same value in units of 10^-`places`, with halves rounded away from zero. */
export function rescale({ units, places: current }: Decimal, places: number): bigint {
  if (places >= current) return units * 10n ** BigInt(places - current);
  const divisor = 10n ** BigInt(current - places);
  return (units + (units < 0n ? -divisor : divisor) / 2n) / divisor;
}

/** How many digits follow the point when `x` is written out in full. */
function decimalPlaces(x: Numeric): number {
  if (typeof x === "bigint" || Number.isInteger(x)) return 0;
  for (let places = 1; places <= 6; places++) {
    const power = POWERS_OF_TEN[places]!;
    const units = Math.round(x * power);
    if (units / power === x && Math.abs(units) < DIGITS_LIMIT) return places;
  }
  return readDecimal(String(x)).places;
}

/** Rounds to `digits` places (tens, hundreds… if negative), with halves away from zero. */
export function roundTo(x: Numeric, digits: number): Numeric {
  const quick = typeof x === "number" ? roundInDoubles(x, digits) : undefined;
  if (quick !== undefined) return quick;
  if (decimalPlaces(x) <= digits) return x;
  // Beyond this every double and 64-bit integer rounds to zero.
  const places = Math.max(digits, -400);
  const units = exactUnitsOf(x, places);
  if (typeof x === "bigint") return narrow(rescale({ units, places }, 0));
  return finite(Number(`${units}e${-places}`));
}

/** `undefined` near a half and for many digits, where the error of scaling could decide. */
function roundInDoubles(x: number, places: number): number | undefined {
  const power = POWERS_OF_TEN[places];
  if (power === undefined || x === 0) return undefined;
  const scaled = x * power;
  const units = Math.floor(scaled + 0.5);
  return Math.abs(scaled) < 1e12 && Math.abs(scaled - units) < 0.499 ? units / power : undefined;
}

/** `x` with exactly `digits` places, 0 or more, rounded like `roundTo`. */
export function toFixed(x: Numeric, digits: number): string {
  return spellUnits(exactUnitsOf(x, digits), digits);
}

/** `units` × 10^-`places`, with exactly that many places, 0 or more. */
export function spellUnits(units: bigint, places: number): string {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${units < 0n ? "-" : ""}${digits.slice(0, point)}${places > 0 ? "." : ""}${digits.slice(point)}`;
}

export function significant(x: number, digits: number): number {
  const size = Math.abs(x);
  let places = 0;
  while (places < DIGITS && size * POWERS_OF_TEN[places]! < POWERS_OF_TEN[digits - 1]!) places++;
  const quick =
    places < DIGITS && size < POWERS_OF_TEN[digits]! ? roundInDoubles(x, places) : undefined;
  return quick ?? finite(Number(x.toPrecision(digits))) + 0;
}

export function add(a: Numeric, b: Numeric): Numeric {
  if (isSmallInteger(a) && isSmallInteger(b)) return a + b + 0;
  const cents = centsOf(a) + centsOf(b);
  return Number.isNaN(cents) ? addAny(a, b) : cents / 100 + 0;
}

function addAny(a: Numeric, b: Numeric): Numeric {
  const places = Math.max(decimalPlaces(a), decimalPlaces(b));
  const x = unitsOf(a, places);
  const y = unitsOf(b, places);
  if (Math.abs(x) + Math.abs(y) < DIGITS_LIMIT) return fromUnits(x + y, places);
  return result({ units: exactUnitsOf(a, places) + exactUnitsOf(b, places), places });
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  return add(a, -b);
}

/** Takes the sign of `a`. */
export function remainder(a: Numeric, b: Numeric): Numeric {
  refuseZero(b);
  const places = Math.max(decimalPlaces(a), decimalPlaces(b));
  const x = unitsOf(a, places);
  const y = unitsOf(b, places);
  if (Math.abs(x) + Math.abs(y) < DIGITS_LIMIT) return fromUnits(x % y, places);
  return result({ units: exactUnitsOf(a, places) % exactUnitsOf(b, places), places });
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  const areWhole = isSmallInteger(a) && isSmallInteger(b);
  const units = areWhole ? a * b : centsOf(a) * centsOf(b);
  return Math.abs(units) < DIGITS_LIMIT ? fromUnits(units, areWhole ? 0 : 4) : multiplyAny(a, b);
}

function multiplyAny(a: Numeric, b: Numeric): Numeric {
  const placesA = decimalPlaces(a);
  const placesB = decimalPlaces(b);
  const units = unitsOf(a, placesA) * unitsOf(b, placesB);
  if (placesA + placesB < POWERS_OF_TEN.length && Math.abs(units) < DIGITS_LIMIT)
    return fromUnits(units, placesA + placesB);
  const [x, y] = [readDecimal(String(a)), readDecimal(String(b))];
  return result({ units: x.units * y.units, places: x.places + y.places });
}

export function divide(a: Numeric, b: Numeric): Numeric {
  refuseZero(b);
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b) && Number(a) % Number(b) === 0) {
    return Number(a) / Number(b) + 0;
  }
  const [x, y] = [readDecimal(String(a)), readDecimal(String(b))];
  // Enough further digits to round well, and one more that shows whether anything was left over.
  const extra = 2 * DIGITS + String(y.units).length;
  const dividend = x.units * 10n ** BigInt(extra);
  const quotient = dividend / y.units;
  const leftOver = dividend % y.units === 0n ? 0n : quotient < 0n ? -1n : 1n;
  return result({ units: quotient * 10n + leftOver, places: x.places - y.places + extra + 1 });
}

function isSmallInteger(x: Numeric): x is number {
  return typeof x === "number" && (x | 0) === x;
}

/** Most operands are prices or counts, whose places need no search. NaN for any other. */
function centsOf(x: Numeric): number {
  if (typeof x !== "number") return NaN;
  const cents = Math.floor(x * 100 + 0.5);
  return cents / 100 === x && Math.abs(cents) < DIGITS_LIMIT / 2 ? cents : NaN;
}

/** NaN for a `bigint` or beyond the exact powers, which sends the caller down the exact path. */
function unitsOf(x: Numeric, places: number): number {
  if (typeof x === "bigint" || places >= POWERS_OF_TEN.length) return NaN;
  return places === 0 ? x : Math.round(x * POWERS_OF_TEN[places]!);
}

function fromUnits(units: number, places: number): number {
  return (places === 0 ? units : units / POWERS_OF_TEN[places]!) + 0;
}

function exactUnitsOf(x: Numeric, places: number): bigint {
  return rescale(readDecimal(String(x)), places);
}

/** A whole result exactly, and any other to 15 significant digits. */
function result(exact: Decimal): Numeric {
  const { units, places } = exact;
  if (places <= 0 || units % 10n ** BigInt(places) === 0n) {
    const whole = rescale(exact, 0);
    if (whole >= LONG_MIN && whole <= LONG_MAX) return narrow(whole);
    throw new Fault("The result is a whole number beyond the signed 64-bit integers.");
  }
  const kept = places - Math.max(String(units < 0n ? -units : units).length - DIGITS, 0);
  return finite(Number(`${rescale(exact, kept)}e${-kept}`)) + 0;
}

function finite(x: number): number {
  if (Number.isFinite(x)) return x;
  throw new Fault("The result is too large for a number.");
}

function refuseZero(divisor: Numeric): void {
  if (Number(divisor) === 0) throw new Fault("Division by zero.");
}

/** Whether a double holds a numeral: it has few enough digits, and does not overflow. */
export function fitsDouble(numeral: string): boolean {
  const number = Number(numeral);
  const digits = numeral.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
  return (
    digits.length <= 15 && Number.isFinite(number) && (digits === "" || Math.abs(number) > 1e-300)
  );
}
