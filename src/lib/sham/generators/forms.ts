import { ifNode, nullableNode, oneOfNode, optionalNode } from "../nodes/choosing.ts";
import { distinctNode, positionNode, seqNode, uniqueNode } from "../nodes/counting.ts";
import type { Form, Parameter } from "./generator.ts";

const VALUE: Parameter = { name: "value" };
const CHANCE: Parameter = { name: "chance", types: ["number"], default: 0.5 };

export const FORMS: readonly Form[] = [
  {
    name: "oneOf",
    category: "Choice",
    parameters: [{ name: "choices", rest: true }],
    summary: "One of its arguments, equally likely unless each has a weight after a colon.",
    example: 'oneOf("free": 80, "pro": 15, "team": 5)',
    chooses: true,
    takesWeights: true,
    compile: oneOfNode,
  },
  {
    name: "if",
    category: "Choice",
    parameters: [{ name: "test", types: ["boolean"] }, { name: "then" }, { name: "otherwise" }],
    summary: "The second argument when the test is true, and otherwise the third.",
    example: '{ "age": (10, 40), "fare": if($age < 18, "child", "adult") }',
    chooses: true,
    compile: ifNode,
  },
  {
    name: "nullable",
    category: "Absence",
    parameters: [VALUE, CHANCE],
    summary: "null with the given chance, and otherwise the value.",
    example: "nullable(phoneNumber, 0.2)",
    compile: nullableNode,
  },
  {
    name: "optional",
    category: "Absence",
    parameters: [VALUE, CHANCE],
    summary: "Leaves its field or element out with the given chance.",
    example: '{ "name": name, "phone": optional(phoneNumber, 0.2) }',
    chooses: true,
    compile: optionalNode,
  },
  {
    name: "index",
    category: "Counting",
    parameters: [],
    summary: "The position in the nearest counted array, or else the document's number, from 0.",
    example: "[(3), index]",
    compile: positionNode,
  },
  {
    name: "seq",
    category: "Counting",
    parameters: [
      { name: "start", types: ["number"], default: 1 },
      { name: "step", types: ["number"], default: 1 },
    ],
    summary: "Counts through the whole run. Each place in the schema has its own counter.",
    example: "[(3), seq(100, 10)]",
    compile: seqNode,
  },
  {
    name: "unique",
    category: "No repeats",
    parameters: [VALUE],
    summary: "The value, never repeated at this place in the whole run. null may repeat.",
    example: "[(5), unique((1, 5))]",
    compile: uniqueNode,
  },
  {
    name: "distinct",
    category: "No repeats",
    parameters: [VALUE],
    summary: "The value, never repeated within one counted array. null may repeat.",
    example: "[(2), [(3), distinct((1, 3))]]",
    compile: distinctNode,
  },
];
