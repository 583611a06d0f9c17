import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../sham/schema.ts";
import { ShamError } from "../../sham/syntax/diagnostics.ts";
import { many } from "../../sham/testing/run.ts";
import { importSchema } from "../import-schema.ts";

async function imported(text, name = undefined) {
  const result = await importSchema(text, { name });
  expect(result.kind).toBe("TypeScript");
  expect(check(result.source), result.source).toEqual([]);
  return { ...result, documents: many(result.source, 150) };
}

const sorted = (values) => [...new Set(values.map((value) => JSON.stringify(value)))].sort();

const SHARED = `
  interface Base { readonly a: 1; b?: 2; c: 3 }
  enum Size { Small = "s", Large = "l" }
  type Shape = { kind: "dot" } | { kind: "box"; side: 4 };
  type Box<T, U = null> = { item: T; extra: U };
  const ROLES = ["admin", "guest"] as const;
  const CODES = { ok: 200, gone: 410 } as const;
  namespace Shop { export type Id = 7; export interface Order { id: Id } }
`;

describe("a type gives just its values", () => {
  test.each([
    ['"a" | -1.5 | true | null | undefined', ["a", -1.5, true, null]],
    ["Size", ["s", "l"]],
    ["Size.Large", ["l"]],
    ["keyof typeof Size", ["Small", "Large"]],
    [
      "Base",
      [
        { a: 1, c: 3 },
        { a: 1, b: 2, c: 3 },
      ],
    ],
    ["Required<Base>", [{ a: 1, b: 2, c: 3 }]],
    ['Partial<Pick<Base, "a">>', [{}, { a: 1 }]],
    ['Readonly<Omit<Base, "a" | "b">>', [{ c: 3 }]],
    ['Omit<Shape, "kind">', [{}, { side: 4 }]],
    [
      "Shape & { id: 5 }",
      [
        { kind: "dot", id: 5 },
        { kind: "box", side: 4, id: 5 },
      ],
    ],
    ["{ a: 1 | 2 } & { a: 2 | 3 }", [{ a: 2 }]],
    ['"x" & { __brand: "Id" }', ["x"]],
    ["{ a: 1 | undefined; f(): void; g: () => 1; h?: never }", [{}, { a: 1 }]],
    ["Box<Box<1>, 2>", [{ item: { item: 1, extra: null }, extra: 2 }]],
    ["Record<Size, 0>", [{ s: 0, l: 0 }]],
    ["[1, label: 2, ...[3]]", [[1, 2, 3]]],
    ["readonly []", [[]]],
    ["readonly 1[]", [[1], [1, 1], [1, 1, 1]]],
    ["Set<1>", [[], [1]]],
    ['Base["a" | "c"]', [1, 3]],
    ['Shape["kind"]', ["dot", "box"]],
    ["(typeof ROLES)[number]", ["admin", "guest"]],
    ["(typeof CODES)[keyof typeof CODES]", [200, 410]],
    ['Exclude<Size | 1, "s">', ["l", 1]],
    ['Extract<Shape, { kind: "dot" }>', [{ kind: "dot" }]],
    ["NonNullable<1 | null | undefined>", [1]],
    ["{ [K in keyof Base]-?: K }", [{ a: "a", b: "b", c: "c" }]],
    ["`${Size}.${1 | 2}`", ["s.1", "s.2", "l.1", "l.2"]],
    ["Shop.Order", [{ id: 7 }]],
    ['{ "__proto__": "`{a}`\\"" }', [JSON.parse('{"__proto__": "`{a}`\\""}')]],
  ])("%s", async (type, values) => {
    const { documents, notes } = await imported(`${SHARED} type T = ${type};`, "T");
    expect([sorted(documents), notes]).toEqual([sorted(values), []]);
  });
});

test("enums count on, and interfaces merge and override", async () => {
  const flags = await imported("enum F { A, B, C = 1 << 3, D, E = B | C, G = -1 }");
  expect(sorted(flags.documents)).toEqual(sorted([0, 1, 8, 9, -1]));
  const text =
    "interface A<T> { a: T; b: 1 | 2 } interface B extends A<0> { b: 2 } interface B { c: 3 }";
  expect(sorted((await imported(text, "B")).documents)).toEqual(['{"a":0,"b":2,"c":3}']);
});

test("keys and tags choose generators", async () => {
  const { documents } = await imported(`export interface User {
    id: number; email: string; createdAt: Date;
    /** @minimum 3 @maximum 4
     * @multipleOf 1 */
    floor: number;
    scores: { [day: string]: boolean };
    byId: Record<number, null>;
  }`);
  expect(documents.slice(0, 2).map(({ id }) => id)).toEqual([1, 2]);
  expect(sorted(documents.map(({ floor }) => floor))).toEqual(["3", "4"]);
  expect(sorted(documents.flatMap(({ scores }) => Object.keys(scores))).length).toBeGreaterThan(50);
  for (const { email, createdAt, byId } of documents) {
    expect(email).toContain("@");
    expect(Date.parse(createdAt)).not.toBeNaN();
    expect(Object.keys(byId).join()).toMatch(/^[\d,]+$/);
  }
});

test("a type that holds itself nests, and one used twice is written once", async () => {
  const { source, documents } = await imported(`
    type Tree<T> = { value: T; kids: Tree<T>[] };
    interface Spot { aisle: number }
    interface Plan { from: Spot; tree: Tree<Spot> }`);
  const height = ({ kids }) => 1 + Math.max(0, ...kids.map(height));
  expect(Math.max(...documents.map(({ tree }) => height(tree)))).toBeGreaterThan(2);
  expect(source.match(/aisle/g)).toHaveLength(1);
  expect(source).toContain("def TreeOfSpot =");
});

test("members of a named union keep their own names", async () => {
  const { source } = await imported(`
    type Pet = Cat | Dog;
    interface Cat { lives: number; friend?: Pet }
    interface Dog { birthDate: Date; friend?: Pet }`);
  expect(source.match(/(?<=^def )\w+/gm).sort()).toEqual(["Cat", "Dog", "Pet"]);
  expect(source).toContain('"lives": (0, 1000)');
  expect(source).toContain('"birthDate": timestamp("1950');
});

test("the default is the type that no other uses", async () => {
  const text =
    "enum E { A }\ntype P<T> = T[];\ninterface Line { e: E }\ninterface Order { l: P<Line> }";
  expect(await imported(text)).toMatchObject({ name: "Order", names: ["E", "P", "Line", "Order"] });
  await expect(importSchema(text, { name: "Ordr" })).rejects.toThrow('Did you mean "Order"?');
});

test.each([
  ["Far", '"Far" is imported from "./far"'],
  ["Partial<Far>", '"Far" is imported'],
  ["Nowhere", '"Nowhere" is not an interface'],
  ["1 extends 2 ? 3 : 4", "is not understood"],
  ["z.infer<typeof S>", "z.toJSONSchema"],
  ["{ [Symbol.iterator]: 1 }", "computed key"],
])("%s gets a note and a comment", async (type, cause) => {
  const { notes, source } = await imported(
    `import { Far } from "./far";\ninterface A { b: ${type} }`,
  );
  expect(notes).toEqual([expect.stringMatching(`^A.b: .*${cause}`)]);
  expect(source).toContain(cause);
});

test.each([
  [
    'import { z } from "zod";\nconst U = z.object({});\ntype U = z.infer<typeof U>;',
    /toJSONSchema.*line 2/,
  ],
  ["const U = z.object({ a: z.string() });", /toJSONSchema/],
  ["interface A {\n  a: ;\n}", /broken: unexpected token.*line 2, column 6/],
  ["export const a = 1;", /Expected an interface/],
  [`type A = ${"(".repeat(50_000)}`, /nested/],
])("bad input %# names its cause", (text, message) =>
  expect(importSchema(text)).rejects.toThrow(message),
);

test.each([
  "\uFEFF// A comment\r\n/* and another */\r\nexport default interface A { a: 1 }",
  "export\u00A0type A = { a: 1 }",
  "Here it is:\n```ts\ntype A = { a: 1 }\n```",
  '"use client";\nconst B = () => <b>it\'s</b>;\ntype A = { a: 1 };',
  "declare type A = { a: 1 };\nthrow new Error();",
])("reads %j", async (text) => expect((await imported(text)).documents[0]).toEqual({ a: 1 }));

test.each([
  ["type,interface name\nbox,eth0\ntube,eth1", "CSV"],
  ["import date,export country\n2024-01-01,US\n2024-02-01,DE", "CSV"],
  [
    "type: object\nproperties:\n  a: { type: string }\ndescription: |\n  interface A {}",
    "JSON Schema",
  ],
  ['// type A = 1\n{"a": 1}', "JSON"],
])("%j is not TypeScript", async (text, kind) =>
  expect((await importSchema(text)).kind).toBe(kind),
);

test("any types give a sound schema or a ShamError", async () => {
  const { type } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("A", "B", "T", "string", "1", '"a"', "null", "undefined", "never", "Far"),
      fc
        .tuple(
          fc.constantFrom(
            ...`(#|%) (#&%) #[] [#,%?] {a:#;b?:%} G<#> Partial<#> Omit<#,%> Record<#,%> #[%]
            (keyof(#)) {[K/**/in(#)]:%} Exclude<#,%> Set<#>`.split(/\s+/),
          ),
          tie("type"),
          tie("type"),
        )
        .map(([form, a, b]) => form.replace("#", a).replace("%", b)),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(type, type, type, async (a, b, g) => {
      const text = `type A = ${a}; type B = ${b}; type G<T> = ${g};`;
      const result = await importSchema(text, { name: "A" }).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(ShamError);
      else expect(many(result.source, 3)).toHaveLength(3);
    }),
    { numRuns: 100 },
  );
});
