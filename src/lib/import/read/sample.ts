import { LIMITS } from "../../sham/limits.ts";
import { Fault, type Span } from "../../sham/syntax/diagnostics.ts";

/** A number as it was spelt, since `1.50` shows its decimals and a 64-bit id does not fit a double. */
export class Numeral {
  constructor(readonly text: string) {}
}

/** A `Map` keeps integer-like keys in order, and takes `__proto__` as any other key. */
export type SampleObject = Map<string, Sample>;

/** What every kind of sample is read into. */
export type Sample = null | boolean | string | Numeral | Sample[] | SampleObject;

export interface Reading {
  readonly sample: Sample;
  /** What the reader had to assume. */
  readonly notes: readonly string[];
}

/** A whole number that a double would round is a `bigint`. */
export function exactNumber(text: string): number | bigint {
  const number = Number(text);
  const isRounded =
    /^-?\d+$/.test(text) && Number.isFinite(number) && !Number.isSafeInteger(number);
  return isRounded ? BigInt(text) : number;
}

/** The sample as `JSON.parse` would give it, but with all the digits of whole numbers. */
export function toPlain(sample: Sample): unknown {
  if (sample instanceof Numeral) return exactNumber(sample.text);
  if (Array.isArray(sample)) return sample.map(toPlain);
  if (!(sample instanceof Map)) return sample;
  return Object.fromEntries(Array.from(sample, ([key, value]) => [key, toPlain(value)]));
}

/** `NaN` for anything but a number. */
export function numberOf(value: Sample | undefined): number {
  return value instanceof Numeral ? Number(value.text) : NaN;
}

export function tooDeep(span: Span): Fault {
  return new Fault(`Text to import may be nested at most ${LIMITS.depth} levels deep.`, span);
}

/** From an offset to the end of its line. */
export function restOfLine(text: string, from: number): Span {
  const length = text.slice(from).search(/[\r\n]|$/);
  return { from, to: Math.min(from + Math.max(length, 1), text.length) };
}
