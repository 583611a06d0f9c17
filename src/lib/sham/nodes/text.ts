import { checkStringLength, toText } from "../data/convert.ts";
import { shapeOf } from "../data/shape.ts";
import { Random } from "../random/random.ts";
import { compilePattern } from "../regex/pattern.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import type { RegexExpression } from "../syntax/tree.ts";
import { Computed, partValue, Text } from "./leaves.ts";
import type { Node } from "./node.ts";

const TEXT = shapeOf("text");

export function regexNode(regex: RegexExpression): Node {
  try {
    const pattern = compilePattern(regex.pattern, regex.flags);
    const recipe = { name: "//", args: [], texts: [regex.pattern, regex.flags] };
    if ("source" in pattern)
      return new Text(regex, TEXT, pattern.maxLength + 2, () => pattern.source).madeBy(recipe);
    const random = new Random();
    return new Computed(regex, TEXT, [], (_, high, low) =>
      pattern.sample(random.start(high, low)),
    ).madeBy(recipe);
  } catch (cause) {
    if (!(cause instanceof Fault) || !cause.span) throw cause;
    const start = regex.from + 1;
    throw new Fault(cause.message, { from: start + cause.span.from, to: start + cause.span.to });
  }
}

export function templateNode(span: Span, parts: readonly (string | Node)[]): Node {
  const holes = parts.filter((part) => typeof part !== "string");
  const weight = parts.reduce(
    (sum, part) => sum + (typeof part === "string" ? part.length : part.weight),
    2,
  );
  const fill: Node["value"] = (frame, high, low) => {
    let text = "";
    // Only holes are counted, so that editing the text around them changes no value.
    let hole = 0;
    for (const part of parts) {
      text += typeof part === "string" ? part : toText(partValue(part, hole++, frame, high, low));
      checkStringLength(text.length);
    }
    return text;
  };
  const texts = parts.filter((part) => typeof part === "string");
  return new Computed(span, TEXT, holes, fill, weight).madeBy({ name: "``", args: holes, texts });
}
