import { parseTree } from "../../sham/syntax/parser.ts";
import type { Expression } from "../../sham/syntax/tree.ts";
import * as build from "./code.ts";
import type { Code } from "./code.ts";

/**
 * The tree of a fixed piece of source, such as `int(18, 80)` in a table of guesses. It has no
 * arrays or objects, and is never put together from a user's text.
 */
export function snippet(source: string): Code {
  const { tree, problems } = parseTree(source);
  if (problems.length > 0) throw new Error(`${problems[0]!.message} In: ${source}`);
  return codeOf(tree);
}

function codeOf(node: Expression): Code {
  switch (node.type) {
    case "string":
    case "boolean":
      return build.literal(node.value);
    case "null":
      return build.literal(null);
    case "number":
      return build.numeral(node.text);
    case "regex":
      return build.regex(node.pattern, node.flags);
    case "template":
      return build.template(
        ...node.parts.map((part) => (typeof part === "string" ? part : codeOf(part))),
      );
    case "reference":
      return build.outerReference(node.key, node.outward);
    case "range":
      return node.max ? build.range(codeOf(node.min), codeOf(node.max)) : codeOf(node.min);
    case "call": {
      const args = node.args.map(({ value }) => codeOf(value));
      if (!node.args.some(({ weight }) => weight)) return build.call(node.name, ...args);
      return build.oneOf(
        args,
        node.args.map(({ weight }) => (weight ? codeOf(weight) : 1)),
      );
    }
    case "unary":
      return build.unary(node.operator, codeOf(node.operand));
    case "binary":
      return build.binary(codeOf(node.left), node.operator, codeOf(node.right));
    case "member":
      return build.member(codeOf(node.target), node.key);
    case "index":
      return build.at(codeOf(node.target), codeOf(node.index));
    default:
      throw new Error(`A snippet cannot hold an ${node.type}.`);
  }
}
