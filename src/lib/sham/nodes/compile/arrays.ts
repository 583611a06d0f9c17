import { Fault, replacement } from "../../syntax/diagnostics.ts";
import type { ArrayExpression, Expression, RangeExpression } from "../../syntax/tree.ts";
import { evenChoice } from "../choice.ts";
import { CountedArray } from "../counted-array.ts";
import type { Node } from "../node.ts";
import type { Place } from "../scope.ts";
import { Spread } from "../spread.ts";
import { Tuple } from "../tuple.ts";
import type { Compiler } from "./compiler.ts";
import { compileRepeat } from "./repeats.ts";

export function compileArray(compiler: Compiler, array: ArrayExpression, place: Place): Node {
  const { length, loop, elements } = array;
  const itemsAt = (inner: Place) =>
    elements.map((element) => compiler.optionalValue(element, inner));
  if (!length && !loop) return new Tuple(array, itemsAt(place));
  // First, so that completion works in a repeat that has nothing after it yet.
  const { inner, finish } = compileRepeat(compiler, array, place);
  if (elements.length === 0) {
    if (loop)
      throw new Fault(`Add the value to make for each element, as in [($x in $all), $x].`, loop);
    const message =
      "A range at the start of an array is its length. Add the value to repeat, as in [(1,5), name].";
    throw new Fault(message, length, { fix: asValue(compiler, length!) });
  }
  const items = itemsAt({ ...inner, certain: inner.certain && elements.length === 1 });
  const item = items.length === 1 ? items[0]! : evenChoice(array, items);
  const node = new CountedArray(
    array,
    finish(),
    item,
    items.some((item) => item instanceof Spread),
  );
  if (length) warnOfRanges(compiler, length, elements);
  return node;
}

function warnOfRanges(
  compiler: Compiler,
  length: RangeExpression,
  elements: readonly Expression[],
): void {
  const bare = ({ from, to }: Expression) => compiler.source.slice(from, to).replace(/\s/g, "");
  const allRanges =
    length.max && elements.every((element) => element.type === "range" && element.max);
  if (!allRanges || (elements.length === 1 && bare(elements[0]!) !== bare(length))) return;
  const message =
    "This range is the array's length, not its first element. For a short list of numbers, write [int(0,9), int(0,9)].";
  compiler.report.warn(length, message, asValue(compiler, length));
}

function asValue({ source }: Compiler, range: RangeExpression) {
  return (
    range.max && replacement(range, `int${source.slice(range.from, range.to)}`, "Make it a value")
  );
}
