// Single values. A blank, such as null or "N/A", keeps its rate, and changes nothing about the other values.

import type { Code } from "../build/code.ts";
import { whenPresent } from "../build/inspect.ts";
import { Numeral, type Sample } from "../read/sample.ts";

const PLACEHOLDER = /^\s*(?:NULL|null|#?N\/A|n\/a|NaN|None|undefined|TBD|[-–—?]|\\N)?\s*$/;

/** Of a text, a number or a flag. */
export function textOf(value: Sample): string {
  return value instanceof Numeral ? value.text : typeof value === "object" ? "" : String(value);
}

export function isBlank(value: Sample | undefined): boolean {
  if (typeof value !== "string") return value === null || value === undefined;
  return (value.length < 12 && PLACEHOLDER.test(value)) || value.trim() === "";
}

/** The value for the rows that are not blank, and the whole with another in its place. */
export function whenFilled(code: Code): { value: Code; replacedBy: (value: Code) => Code } {
  const outer = whenPresent(code);
  const choice = outer.value;
  if (choice.type !== "call" || choice.name !== "oneOf") return outer;
  const filled = choice.args.filter((option) => !isBlankOnly(option));
  if (filled.length !== 1) return outer;
  const at = choice.args.indexOf(filled[0]!);
  const replacedBy = (value: Code) =>
    outer.replacedBy({ ...choice, args: choice.args.with(at, value) });
  return { value: filled[0]!, replacedBy };
}

function isBlankOnly(code: Code): boolean {
  if (code.type === "string") return isBlank(code.value);
  return code.type === "call" && code.name === "oneOf" && code.args.every(isBlankOnly);
}
