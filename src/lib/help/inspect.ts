import { defaultGenerators } from "../sham/registry/built-in.ts";
import { compile } from "../sham/nodes/compile.ts";
import type { Node } from "../sham/nodes/node.ts";
import { visibleSlots, type Place, type Slot } from "../sham/nodes/scope.ts";
import type { Problem } from "../sham/syntax/diagnostics.ts";
import { parseTree, type Syntax } from "../sham/syntax/parser.ts";
import type { Definition, Expression } from "../sham/syntax/tree.ts";

export interface Part {
  readonly expression: Expression;
  readonly node: Node;
  readonly place: Place;
  /** The reference in `previous` or `earlier`, which may name a field that holds it. */
  readonly looksBack?: boolean;
}

export interface Inspection {
  readonly source: string;
  readonly syntax: Syntax;
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly root: Node;
  /** Each expression comes after those within it. One in a definition may come several times. */
  readonly parts: readonly Part[];
  readonly errors: readonly Problem[];
}

/** What the compiler makes of any text, mistakes and all. */
export function inspect(source: string): Inspection {
  const parts: Part[] = [];
  const syntax = parseTree(source);
  const definitions = new Map(syntax.definitions.map((one) => [one.name, one]));
  const { root, problems } = compile(
    source,
    syntax,
    defaultGenerators,
    (expression, node, place) => {
      const recalled = recalledBy(expression, definitions);
      if (recalled) parts.push({ expression: recalled, node, place, looksBack: true });
      parts.push({ expression, node, place });
    },
  );
  const errors = [...syntax.problems, ...problems].filter(({ severity }) => severity === "error");
  return { source, syntax, definitions, root, parts, errors };
}

/** The compiler only looks such a reference up, so it tells of none. */
function recalledBy(
  call: Expression,
  definitions: Inspection["definitions"],
): Expression | undefined {
  if (call.type !== "call" || definitions.has(call.name)) return undefined;
  const form = defaultGenerators.get(call.name);
  const first = call.args[0]?.value;
  return form && "compile" in form && form.looksBack && first?.type === "reference"
    ? first
    : undefined;
}

/** What a reference reads. */
export function slotReadBy({ expression, place, looksBack }: Part): Slot | undefined {
  if (expression.type !== "reference") return undefined;
  const [slot] = visibleSlots(place, expression.outward, expression.key, looksBack);
  return slot;
}
