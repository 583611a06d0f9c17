// Generated data as the core holds it. Unlike plain JavaScript data, it keeps the order of
// integer-like keys and the spelling of number literals, and a long array need not exist in memory.

import { Random } from "../random/random.ts";
import { sampleText, type TextSource } from "./bytes.ts";

/** A `number` is finite. A `bigint` is a whole number beyond 2^53. */
export type Datum = null | boolean | number | bigint | string | SpelledNumber | Struct | List;

export type Numeric = number | bigint;

/** A number literal that JavaScript would print another way, such as `1.0`, `-0` or `1e400`. */
export class SpelledNumber {
  constructor(
    readonly text: string,
    /** Infinite where the literal is beyond a double. */
    readonly value: Numeric,
  ) {}
}

/** The keys of an object, in order. Objects from one place in a schema share one. */
export class Layout {
  /** The last `LayoutCache` to see this layout and its entry, which saves a look-up per object. */
  cacheOwner: unknown = undefined;
  cacheEntry: unknown = undefined;
  /** Whether all its keys are generated. */
  readonly isMap: boolean;
  private positions: Map<string, number> | undefined = undefined;

  constructor(
    readonly keys: readonly string[],
    /** The keys that are data, to which no format gives a meaning such as that of `@id` in XML. */
    readonly generated?: ReadonlySet<string> | "all",
  ) {
    this.isMap = generated === "all";
  }

  isGenerated(key: string): boolean {
    return this.generated === "all" || this.generated?.has(key) === true;
  }

  positionOf(key: string): number | undefined {
    // Among a few keys, searching is quicker than hashing.
    const { keys } = this;
    if (keys.length <= 8) {
      for (let i = 0; i < keys.length; i++) if (keys[i] === key) return i;
      return undefined;
    }
    this.positions ??= new Map(this.keys.map((name, position) => [name, position]));
    return this.positions.get(key);
  }
}

/** A short text that has not been made yet. One that is only written, or not read, never becomes a string. */
export class Unspelt {
  constructor(
    readonly source: TextSource,
    private readonly high: number,
    private readonly low: number,
  ) {}

  /** To be given to `source` at once. */
  get random(): Random {
    return random.start(this.high, this.low);
  }
}

const random = new Random();

/** An object. An absent field's value is `undefined`. */
export class Struct {
  constructor(
    readonly layout: Layout,
    /** For writers. Others ask `at` or `values`. */
    readonly fields: readonly (Datum | Unspelt | undefined)[],
  ) {}

  get values(): readonly (Datum | undefined)[] {
    for (let i = 0; i < this.fields.length; i++) this.at(i);
    return this.fields as Datum[];
  }

  at(position: number): Datum | undefined {
    const field = this.fields[position];
    if (typeof field !== "object" || !(field instanceof Unspelt)) return field;
    return ((this.fields as Datum[])[position] = sampleText(field.source, field.random));
  }

  get(key: string): Datum | undefined {
    const position = this.layout.positionOf(key);
    return position === undefined ? undefined : this.at(position);
  }
}

/** An array that generates an element when it is asked for. It may be a billion long. */
export class LazyList {
  constructor(
    readonly length: number,
    /** The element at a position from 0 to `length - 1`. */
    readonly at: (position: number) => Datum,
  ) {}
}

export type List = readonly Datum[] | LazyList;

export function isList(datum: Datum | undefined): datum is List {
  return typeof datum === "object" && (Array.isArray(datum) || datum instanceof LazyList);
}

/**
 * Room for a row or a column. V8 gives all arrays from one place the most general kind that any has
 * needed, so these never start as arrays of doubles, which are slow to convert.
 */
export function slotsFor<T>(length: number): T[] {
  return new Array<T>(length);
}

export function elementAt(list: List, position: number): Datum {
  return Array.isArray(list) ? list[position] : (list as LazyList).at(position);
}

/** From this length on, what is worked out from a list is worth remembering, and a copy worth avoiding. */
export const LONG_LIST = 16;

/** A list of the elements at other positions. A long one copies nothing. */
export function viewOf(list: List, length: number, positionOf: (position: number) => number): List {
  const at = (position: number) => elementAt(list, positionOf(position));
  return length < LONG_LIST && Array.isArray(list)
    ? Array.from({ length }, (_, position) => at(position))
    : new LazyList(length, at);
}

/** One list after another. A long result copies nothing. */
export function concatenate(lists: readonly List[]): List {
  const starts: number[] = [];
  const length = lists.reduce((sum, list) => (starts.push(sum), sum + list.length), 0);
  const at = (position: number) => {
    const which = lastNotAbove(starts, position);
    return elementAt(lists[which]!, position - starts[which]!);
  };
  return length < LONG_LIST
    ? Array.from({ length }, (_, position) => at(position))
    : new LazyList(length, at);
}

/** Its place in an ascending list, whose first number is not above `wanted`. */
export function lastNotAbove(numbers: readonly number[], wanted: number): number {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (numbers[middle]! <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The number that a datum is, if it is one. */
export function numericOf(datum: Datum | undefined): Numeric | undefined {
  if (typeof datum === "number" || typeof datum === "bigint") return datum;
  return datum instanceof SpelledNumber ? datum.value : undefined;
}

/** A whole number in its usual form: a `number` where that is exact. */
export function narrow(whole: bigint): Numeric {
  const number = Number(whole);
  return Number.isSafeInteger(number) ? number : whole;
}

/** A number literal's value, with its spelling where JavaScript would print it another way. */
export function numberOf(text: string): number | SpelledNumber {
  const number = Number(text);
  if (/^-?\d{16,}$/.test(text)) return new SpelledNumber(text, narrow(BigInt(text)));
  return String(number) === text ? number : new SpelledNumber(text, number);
}
