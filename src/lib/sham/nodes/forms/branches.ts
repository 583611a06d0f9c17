// The forms that generate only the branch that they take.

import type { Parameter } from "../../generators/generator.ts";
import { Random } from "../../random/random.ts";
import { Fault, replacement } from "../../syntax/diagnostics.ts";
import { Choice, evenChoice, type Decide } from "../choice.ts";
import { constant, partValue } from "../leaves.ts";
import type { Node } from "../node.ts";
import { Expectation } from "../types.ts";
import { VALUE, type Form, type FormCall } from "./form.ts";

const WEIGHT = new Expectation("a weight", ["number"]);
const CHANCE = new Expectation("the chance", ["number"]);
const TEST = new Expectation("the test of if", ["boolean"]);

const CHANCE_PARAMETER: Parameter = { name: "chance", types: ["number"], default: 0.5 };

export const BRANCHES: readonly Form[] = [
  {
    name: "oneOf",
    category: "Choice",
    parameters: [{ name: "choices", rest: true }],
    summary: "One of its arguments, equally likely unless each has a weight after a colon.",
    example: 'oneOf("free": 80, "pro": 15, "team": 5)',
    chooses: true,
    takesWeights: true,
    canEnd: (choices) => choices.includes(true),
    compile: oneOfNode,
  },
  {
    name: "if",
    category: "Choice",
    parameters: [{ name: "test", types: ["boolean"] }, { name: "then" }, { name: "otherwise" }],
    summary: "The second argument when the test is true, and otherwise the third.",
    example: '{ "age": (10, 40), "fare": if($age < 18, "child", "adult") }',
    chooses: true,
    canEnd: ([test, ...branches]) => test === true && branches.includes(true),
    compile: ifNode,
  },
  {
    name: "nullable",
    category: "Absence",
    parameters: [VALUE, CHANCE_PARAMETER],
    summary: "null with the given chance, and otherwise the value.",
    example: "nullable(phoneNumber, 0.2)",
    canEnd: () => true,
    compile: nullableNode,
  },
  {
    name: "optional",
    category: "Absence",
    parameters: [VALUE, CHANCE_PARAMETER],
    summary: "Leaves its field or element out with the given chance.",
    example: '{ "name": name, "phone": optional(phoneNumber, 0.2) }',
    chooses: true,
    canEnd: () => true,
    compile: optionalNode,
  },
];

function oneOfNode({ span, nameSpan, args, weights }: FormCall): Node {
  if (args.length === 1) {
    const message =
      "oneOf chooses between two or more arguments. To choose from an array, use pick.";
    throw new Fault(message, span, { fix: replacement(nameSpan, "pick") });
  }
  if (weights.length === 0) return evenChoice(span, args);
  if (weights.length < args.length)
    throw new Fault("Give a weight to every choice of oneOf, or to none.");
  for (const weight of weights) WEIGHT.check(weight);
  const isFixed = weights.every((weight) => weight.constant !== undefined);
  const fixed = isFixed
    ? runningTotals(weights.map((weight) => Number(WEIGHT.number(weight.constant!))))
    : undefined;
  const random = new Random();
  return new Choice(span, args, weights, (frame, high, low) => {
    const totals =
      fixed ??
      runningTotals(
        weights.map((weight, i) => Number(WEIGHT.number(partValue(weight, i, frame, high, low)))),
      );
    const total = totals[totals.length - 1]!;
    const point = random.start(high, low).float() * total;
    let branch = 0;
    while (point >= totals[branch]! && totals[branch] !== total) branch++;
    return branch;
  });
}

function runningTotals(weights: readonly number[]): number[] {
  let total = 0;
  const totals = weights.map((weight) => {
    if (weight < 0) throw new Fault(`A weight cannot be negative, found ${weight}.`);
    return (total += weight);
  });
  if (total === 0 || total === Infinity)
    throw new Fault("The weights must add up to a number above 0.");
  return totals;
}

function ifNode({ span, args }: FormCall): Node {
  const [test, ...branches] = args as [Node, Node, Node];
  return new Choice(span, branches, [test], (frame, high, low) =>
    TEST.accept(test.value(frame, high, low)) ? 0 : 1,
  );
}

function nullableNode({ span, args: [value, chance] }: FormCall): Node {
  return new Choice(span, [value, constant(span, null)], [chance!], byChance(chance!));
}

function optionalNode({ span, args: [value, chance] }: FormCall): Node {
  return new Choice(span, [value, undefined], [chance!], byChance(chance!));
}

function byChance(chance: Node): Decide {
  const toProbability = (datum: Node["constant"]) => {
    const probability = Number(CHANCE.number(datum!));
    if (probability >= 0 && probability <= 1) return probability;
    throw new Fault(`Expected a chance from 0 to 1, found ${probability}.`, chance.span);
  };
  const fixed = chance.constant === undefined ? undefined : toProbability(chance.constant);
  const random = new Random();
  return (frame, high, low) => {
    const probability = fixed ?? toProbability(partValue(chance, 0, frame, high, low));
    return random.start(high, low).chance(probability) ? 1 : 0;
  };
}
