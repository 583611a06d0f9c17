import { elementShape, mayBe, UNKNOWN } from "../../data/shape.ts";
import type * as Tree from "../../syntax/tree.ts";
import { given } from "../leaves.ts";
import { Loop, SOURCE, TEST, type Match } from "../loop.ts";
import type { Node } from "../node.ts";
import { binaryNode } from "../operators.ts";
import { RangeRepeat, type Repeat } from "../repeat.ts";
import { ArrayScope, Slot, type Place } from "../scope.ts";
import type { Compiler } from "./compiler.ts";

interface Repeated {
  /** The place of what is repeated. */
  readonly inner: Place;
  /** Throws the repeat's own mistake, so it is called once those within have been reported. */
  finish(): Repeat;
}

/** One side of `==` in a test. */
interface Side {
  readonly node: Node;
  /** It does not read the loop's variable. */
  readonly isOuter: boolean;
  /** It reads nothing else. */
  readonly isField: boolean;
}

export function compileRepeat(
  compiler: Compiler,
  { length, loop }: Tree.Repeat,
  place: Place,
): Repeated {
  const scope = new ArrayScope(place);
  if (loop) return compileLoop(compiler, loop, scope);
  const count = compiler.value(length!, place);
  return {
    inner: { ...place, array: scope, certain: true },
    finish: () => new RangeRepeat(scope, count),
  };
}

function compileLoop(compiler: Compiler, loop: Tree.Loop, scope: ArrayScope): Repeated {
  const { place } = scope;
  const source = compiler.value(loop.source, place);
  const variable = new Slot(
    scope,
    { key: loop.name, keySpan: loop.nameSpan, hidden: true },
    "variable",
  );
  variable.node = given(
    loop.nameSpan,
    mayBe(source.shape, "array") ? elementShape(source.shape) : UNKNOWN,
  );
  scope.slots.set(loop.name, variable);

  // As in a range, `index` in the test is that of the array around this one.
  const testPlace = { ...place, scope, certain: false };
  const matches: Match[] = [];
  const tests: Node[] = [];
  for (const condition of loop.test ? conditionsOf(loop.test) : []) {
    const compiled = compileCondition(compiler, condition, variable, testPlace);
    if ("field" in compiled) matches.push(compiled);
    else tests.push(compiled);
  }
  const finish = () => {
    SOURCE.check(source);
    for (const test of tests) TEST.check(test);
    return new Loop(scope, source, matches, tests);
  };
  return { inner: { ...place, scope, array: scope, certain: !loop.test }, finish };
}

/** What `&&` joins, in order. */
function conditionsOf(test: Tree.Expression): Tree.Expression[] {
  const inner = ungrouped(test);
  return inner.type === "binary" && inner.operator === "&&"
    ? [inner.left, inner.right].flatMap(conditionsOf)
    : [inner];
}

function compileCondition(
  compiler: Compiler,
  condition: Tree.Expression,
  variable: Slot,
  place: Place,
): Match | Node {
  if (condition.type !== "binary" || condition.operator !== "==")
    return compiler.value(condition, place);
  const [left, right] = [condition.left, condition.right].map((side) => {
    const before = variable.readings;
    const node = compiler.value(side, place);
    const isOuter = variable.readings === before;
    return { node, isOuter, isField: !isOuter && isPath(side) };
  }) as [Side, Side];
  if (left.isField && right.isOuter) return { field: left.node, value: right.node };
  if (right.isField && left.isOuter) return { field: right.node, value: left.node };
  return compiler.attempt(condition, () => binaryNode(condition, "==", left.node, right.node));
}

/** `$x`, `$x.a.b` and the like. */
function isPath(expression: Tree.Expression): boolean {
  const inner = ungrouped(expression);
  return inner.type === "member" ? isPath(inner.target) : inner.type === "reference";
}

function ungrouped(expression: Tree.Expression): Tree.Expression {
  return expression.type === "range" && !expression.max ? ungrouped(expression.min) : expression;
}
