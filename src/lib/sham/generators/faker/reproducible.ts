import type { Faker } from "@faker-js/faker";
import { POWERS_OF_TEN, roundTo } from "../../data/decimal.ts";
import { withCommas } from "../../limits.ts";

/** About ten centimetres. */
const COORDINATE_DECIMALS = 6;

/** Mends the methods whose results would depend on the runtime. */
export function makeReproducible({ number, finance, location }: Faker): void {
  const { float } = number;
  const { amount } = finance;
  const { nearbyGPSCoordinate } = location;

  // faker finds the step with `10 ** -n` and `Math.log10`, whose last bit differs between engines.
  number.float = (options) => {
    if (typeof options !== "object") return float(options);
    const { min = 0, max = 1, fractionDigits, multipleOf } = options;
    const scale =
      multipleOf === undefined
        ? POWERS_OF_TEN[fractionDigits ?? -1]
        : POWERS_OF_TEN.find((power) => fractionDigits === undefined && 1 / power === multipleOf);
    if (scale === undefined || max < min) return float(options);
    return number.int({ min: inUnits(min, scale), max: inUnits(max, scale) }) / scale;
  };

  // `autoFormat` would follow the language of the machine.
  finance.amount = ({ autoFormat, symbol = "", ...options } = {}) => {
    const plain = amount(options);
    return (
      symbol + (autoFormat ? plain.replace(/\d+/, (whole) => withCommas(BigInt(whole))) : plain)
    );
  };

  // Rounding hides the last bits of `Math.sin` and `Math.cos`.
  location.nearbyGPSCoordinate = (options) =>
    nearbyGPSCoordinate(options).map((degrees) => roundTo(degrees, COORDINATE_DECIMALS)) as [
      number,
      number,
    ];
}

/** `0.07` is 7 hundredths, although `0.07 * 100` is a little more. */
function inUnits(x: number, scale: number): number {
  const units = Math.round(x * scale);
  return units / scale === x ? units : x * scale;
}
