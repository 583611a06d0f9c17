// Questions about a tree that has been built.

import type { Code, Element, Entry, Repeat } from "./code.ts";

/** The code directly inside, in the order of the text. */
export function partsOf(code: Code): readonly Code[] {
  switch (code.type) {
    case "template":
      return code.parts.filter((part) => typeof part !== "string");
    case "range":
      return [code.min, code.max];
    case "call":
      return [...code.args, ...(code.weights ?? [])];
    case "unary":
      return [code.operand];
    case "binary":
      return [code.left, code.right];
    case "member":
      return [code.target];
    case "index":
      return [code.target, code.index];
    case "array":
      return [...partsOfRepeat(code.repeat), ...code.elements.map(valueOf)];
    case "object":
      return [...partsOfRepeat(code.repeat), ...code.entries.flatMap(partsOfEntry)];
    default:
      return [];
  }
}

export function partsOfEntry(entry: Entry): Code[] {
  return entry.type === "generated" ? [entry.key, entry.value] : [entry.value];
}

export function partsOfRepeat(repeat: Repeat | undefined): Code[] {
  if (repeat?.type !== "loop") return repeat ? [repeat] : [];
  return repeat.where ? [repeat.array, repeat.where] : [repeat.array];
}

const valueOf = (element: Element) => (element.type === "spread" ? element.value : element);

/** Whether the code, or anything at any depth in it, passes the test. */
export function contains(code: Code, test: (part: Code) => boolean): boolean {
  return test(code) || partsOf(code).some((part) => contains(part, test));
}

/** The value inside any `optional` and `nullable`, and the whole with another in its place. */
export function whenPresent(code: Code): { value: Code; replacedBy: (value: Code) => Code } {
  if (code.type !== "call" || (code.name !== "optional" && code.name !== "nullable"))
    return { value: code, replacedBy: (value) => value };
  const [inner, ...rest] = code.args;
  const { value, replacedBy } = whenPresent(inner!);
  return { value, replacedBy: (other) => ({ ...code, args: [replacedBy(other), ...rest] }) };
}
