import { defaultGenerators } from "../sham/registry/built-in.ts";
import { compile } from "../sham/nodes/compile.ts";
import type { Node } from "../sham/nodes/node.ts";
import type { Place } from "../sham/nodes/scope.ts";
import type { Problem } from "../sham/syntax/diagnostics.ts";
import { parseTree } from "../sham/syntax/parser.ts";
import type { Expression } from "../sham/syntax/tree.ts";

export interface Part {
  readonly expression: Expression;
  readonly node: Node;
  readonly place: Place;
}

export interface Inspection {
  readonly root: Node;
  /** Each expression comes after those within it. */
  readonly parts: readonly Part[];
  readonly errors: readonly Problem[];
}

/** What the compiler makes of any text, mistakes and all. */
export function inspect(source: string): Inspection {
  const parts: Part[] = [];
  const parsed = parseTree(source);
  const { root, problems } = compile(source, parsed, defaultGenerators, (expression, node, place) =>
    parts.push({ expression, node, place }),
  );
  const errors = [...parsed.problems, ...problems].filter(({ severity }) => severity === "error");
  return { root, parts, errors };
}
