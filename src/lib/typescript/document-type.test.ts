import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { compileSchema, parse } from "../sham/schema.ts";
import { documentType } from "./document-type.ts";

const typeOf = (source) => documentType(compileSchema(source));

const CASES = [
  ["date", "string"],
  ["seq * 2", "number"],
  ["seq(9007199254740990)", "number | bigint"],
  ["(1, 9) * (1, 9)", "number"],
  ["9007199254740993", "number | bigint"],
  ['[(2), nullable(oneOf(1, "a", true))]', "(string | number | boolean | null)[]"],
  ["[]", "never[]"],
  ["{}", "{ [key: string]: never }"],
  ["{(2), [uuid]: [1]}", "{ [key: string]: number[] }"],
  ['{$a: 1, b: optional($a), "c d": {e: null}}', '{ b?: number; "c d": { e: null; }; }'],
  ["oneOf({a: 1}, {b: 1})", "{ a?: number; b?: number; }"],
  [
    "def tree_node = {id: seq, kids: [(2 - depth), tree_node]} {top: tree_node}",
    "{ top: { id: number; kids: TreeNode[]; }; }; export type TreeNode = { id: number; kids: TreeNode[]; }",
  ],
  ["def data = if(depth < 2, data, 1) data", "number | Data2; export type Data2 = number"],
];

test.each(CASES)("%s is %s", (source, type) => {
  expect(typeOf(source).replace(/\s+/g, " ")).toBe(`export type Data = ${type}; `);
});

const DOUBLING = (levels) =>
  `{$a0: {n: 1}, ${Array.from({ length: levels }, (_, i) => `$a${i + 1}: {x: $a${i}, y: $a${i}}`)}, top: $a${levels}}`;

test("parts that would spell out to billions are declared once", () => {
  expect(typeOf(DOUBLING(40)).length).toBeLessThan(5000);
});

test("TypeScript takes the documents of every example for their type", () => {
  const folder = "src/app/examples";
  const examples = readdirSync(folder).filter((name) => name.endsWith(".sham"));
  const sources = [
    ...CASES.map(([source]) => source),
    ...examples.map((name) => readFileSync(`${folder}/${name}`, "utf8")),
    "def a = if(depth < 4, oneOf(b, {[uuid]: a}), null) def b = oneOf(a, [a], 1) {a: a, b: b}",
    "def list = {n: 1, next: if(depth < 3, optional(list), null)} list",
    `{big: if((1, 1) == 2, ${DOUBLING(14)}, null), small: {n: 1}}`,
  ];
  const spell = (_, value) =>
    typeof value === "bigint" ? `BIG${value}` : Array.isArray(value) ? value.slice(0, 5) : value;
  const files = new Map(
    sources.map((source, i) => {
      const documents = [...parse(source).documents({ seed: 1, count: 3 })];
      const literal = JSON.stringify(documents, spell).replace(/"BIG(-?\d+)"/g, "$1n");
      return [`case${i}.ts`, `${typeOf(source)}const documents: Data[] = ${literal};`];
    }),
  );
  const options = { strict: true, noEmit: true, lib: ["lib.es5.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  expect(ts.formatDiagnostics(problems, host)).toBe("");
});
