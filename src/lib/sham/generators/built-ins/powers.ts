// Engines differ in the last bits of these, so a result is either exact or rounded well before them.

import { narrow, type Numeric } from "../../data/datum.ts";
import { LONG_MAX, LONG_MIN, readDecimal, significant } from "../../data/decimal.ts";
import { Fault } from "../../syntax/diagnostics.ts";

export const SIGNIFICANT_DIGITS = 9;
/** No whole number but 0, 1 and -1 has a higher power or root within 64 bits. */
const HIGHEST_POWER = 64n;

export function power(x: Numeric, y: Numeric): Numeric {
  const rough = Number(x) ** Number(y);
  if (Number.isNaN(rough)) throw new Fault(`A negative number such as ${x} has only whole powers.`);
  if (x === 0 && y < 0) throw new Fault("Division by zero.");
  const whole = Math.abs(rough) > 1.5 ? wholePower(x, y) : undefined;
  if (whole === undefined) return significant(rough, SIGNIFICANT_DIGITS);
  if (whole >= LONG_MIN && whole <= LONG_MAX) return narrow(whole);
  throw new Fault("The result is a whole number beyond the signed 64-bit integers.");
}

/** `undefined` where the result is not whole. One that is far too large comes out as merely too large. */
function wholePower(x: Numeric, y: Numeric): bigint | undefined {
  const [times, degree] = fractionOf(y < 0 ? -y : y);
  const [top, bottom] = fractionOf(x);
  const [base, divisor] =
    y < 0 ? [bottom * (top < 0n ? -1n : 1n), top < 0n ? -top : top] : [top, bottom];
  if (divisor !== 1n || degree > HIGHEST_POWER) return undefined;
  const root = degree === 1n ? base : BigInt(Math.round(Number(base) ** (1 / Number(degree))));
  return root ** degree === base
    ? root ** (times > HIGHEST_POWER ? HIGHEST_POWER : times)
    : undefined;
}

/** In lowest terms. */
function fractionOf(x: Numeric): [bigint, bigint] {
  const { units, places } = readDecimal(String(x));
  if (places <= 0) return [units * 10n ** BigInt(-places), 1n];
  let [top, bottom] = [units, 10n ** BigInt(places)];
  for (const prime of [2n, 5n]) {
    while (top % prime === 0n && bottom % prime === 0n)
      [top, bottom] = [top / prime, bottom / prime];
  }
  return [top, bottom];
}
