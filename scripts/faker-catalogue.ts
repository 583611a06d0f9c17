// Reads faker's type declarations, and writes what the bridge needs to know of each method.

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { Alternative, FakerMethod, Type } from "../src/lib/sham/generators/faker/method.ts";

export const CATALOGUE_FILE = new URL(
  "../src/lib/sham/generators/faker/catalogue.ts",
  import.meta.url,
);

/** Example arguments made only of what Sham reads as JavaScript does: literals, arrays and objects. */
const PLAIN_ARGUMENTS = /^(?:'[^'\\]*'|\w+:|-?\d+(?:\.\d+)?|true|false|[{}[\], ])+$/;

/** Some examples quote a number, against their own types. */
const QUOTED_NUMBER = /'[1-9]\d*'/;

export function catalogueSource(): string {
  return `// Made by \`npm run catalogue\` from the type declarations of @faker-js/faker (MIT licence).

import type { FakerMethod } from "./method.ts";

// prettier-ignore
export const CATALOGUE: readonly FakerMethod[] = [
${readMethods()
  .map((method) => `  ${JSON.stringify(method).replace(/(?<=[{,])"(\w+)":/g, "$1:")},\n`)
  .join("")}];
`;
}

function readMethods(): FakerMethod[] {
  const entry = fileURLToPath(
    new URL("../node_modules/@faker-js/faker/dist/index.d.ts", import.meta.url),
  );
  const program = ts.createProgram([entry], {
    strict: true,
    types: [],
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)!)!,
  );
  const faker = checker.getTypeOfSymbol(exported.find(({ name }) => name === "faker")!);

  return faker
    .getProperties()
    .map((module) => ({ prefix: module.name, type: checker.getTypeOfSymbol(module) }))
    .filter(({ prefix, type }) => prefix !== "helpers" && type.symbol?.name.endsWith("Module"))
    .flatMap(({ prefix, type }) =>
      type.getProperties().flatMap((method) => {
        const overloads = checker.getTypeOfSymbol(method).getCallSignatures().filter(isCurrent);
        return overloads.length > 0 ? describe(checker, `${prefix}.${method.name}`, overloads) : [];
      }),
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function isCurrent(declared: ts.Signature | ts.Symbol): boolean {
  return !declared.getJsDocTags().some(({ name }) => name === "deprecated");
}

function describe(checker: ts.TypeChecker, name: string, overloads: ts.Signature[]): FakerMethod {
  // faker documents a method in full on its last overload.
  const main = overloads.at(-1)!;
  const parameters = main.parameters.map((parameter, position) => ({
    name: parameter.name.replace(/^options.+/, "options"),
    type: merge(
      overloads.flatMap(({ parameters: { [position]: symbol } }) =>
        symbol ? readType(checker, checker.getTypeOfSymbol(symbol)) : [],
      ),
    ),
    optional: overloads.some((overload) => requiredCount(checker, overload) <= position),
  }));
  const resultOf = (signatures: ts.Signature[]) =>
    merge(signatures.flatMap((overload) => readType(checker, overload.getReturnType())));
  const result = resultOf(overloads);
  const bareResult = resultOf(
    overloads.filter((overload) => requiredCount(checker, overload) === 0).slice(0, 1),
  );
  return {
    name,
    summary: firstSentence(ts.displayPartsToString(main.getDocumentationComment(checker))),
    parameters: parameters.length > 0 ? parameters : undefined,
    example: parameters.length > 0 ? exampleArguments(name, main) : undefined,
    result: same(result, ["text"]) ? undefined : result,
    bareResult: bareResult.length === 0 || same(bareResult, result) ? undefined : bareResult,
  };
}

function requiredCount(checker: ts.TypeChecker, { parameters }: ts.Signature): number {
  return parameters.filter(
    ({ valueDeclaration }) =>
      !checker.isOptionalParameter(valueDeclaration as ts.ParameterDeclaration),
  ).length;
}

/** Leaves out what a schema cannot write, such as functions and `RegExp`s. */
function readType(checker: ts.TypeChecker, type: ts.Type): Type {
  const read = (inner: ts.Type) => readType(checker, inner);
  if (type.isUnion()) return merge(type.types.flatMap(read));
  if (type.isStringLiteral() || type.isNumberLiteral()) return [{ choices: [type.value] }];
  if (type.flags & ts.TypeFlags.StringLike) return ["text"];
  if (type.flags & ts.TypeFlags.NumberLike) return ["number"];
  if (type.flags & ts.TypeFlags.BigIntLike) return ["bigint"];
  if (type.flags & ts.TypeFlags.BooleanLike) return ["boolean"];
  if (type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never)) return [];
  // faker's way to suggest some strings and allow all.
  if (type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.String))
    return ["text"];
  if (type.symbol?.name === "Date") return ["date"];
  if (type.symbol?.name === "RegExp" || type.getCallSignatures().length > 0) return [];
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const elements = checker.getTypeArguments(type as ts.TypeReference);
    return [
      {
        element: merge(elements.flatMap(read)),
        length: checker.isTupleType(type) ? elements.length : undefined,
      },
    ];
  }
  if (type.getStringIndexType()) return ["record"];
  const properties = type.getProperties().filter(isCurrent);
  if (properties.length === 0)
    throw new Error(`Cannot describe the type ${checker.typeToString(type)}.`);
  const fields = properties.map(
    (field) => [field.name, read(checker.getTypeOfSymbol(field))] as const,
  );
  return [
    {
      fields: Object.fromEntries(fields.filter(([, fieldType]) => fieldType.length > 0)),
      required: properties
        .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
        .map(({ name }) => name),
    },
  ];
}

/** Leaves at most one alternative of each form, so that a wrong value has one explanation. */
function merge(alternatives: Type): Type {
  const plain = new Set(alternatives.filter((alternative) => typeof alternative === "string"));
  const compound = alternatives.filter((alternative) => typeof alternative !== "string");
  const choices = compound.flatMap((alternative) =>
    "choices" in alternative ? alternative.choices : [],
  );
  const arrays = compound.filter((alternative) => "element" in alternative);
  const objects = compound.filter((alternative) => "fields" in alternative);

  // A text that stands for a date must be one.
  if (plain.has("date")) plain.delete("text");
  const merged: Alternative[] = [...plain].sort();
  if (choices.length > 0 && !plain.has("text"))
    merged.push({ choices: [...new Set(choices)].sort((a, b) => (a < b ? -1 : 1)) });
  if (arrays.length > 0)
    merged.push({
      element: merge(arrays.flatMap(({ element }) => element)),
      length: arrays[0]!.length,
    });
  if (objects.length > 0) {
    const keys = [...new Set(objects.flatMap(({ fields }) => Object.keys(fields)))];
    merged.push({
      fields: Object.fromEntries(
        keys.map((key) => [key, merge(objects.flatMap(({ fields }) => fields[key] ?? []))]),
      ),
      required: keys.filter((key) => objects.every(({ required }) => required.includes(key))),
    });
  }
  return merged;
}

function firstSentence(documentation: string): string {
  const paragraph = documentation
    .split(/\n\s*\n/)[0]!
    .replace(/\[([^\]]+)\]\((?:[^()]|\([^)]*\))+\)/g, "$1")
    .replace(/\s+/g, " ");
  const sentence = paragraph
    .split(/(?<!e\.g|i\.e)\. (?=[A-Z])/)[0]!
    .replace(/^(Returns|Creates|Generates?|Generating) /, "")
    .replace(/[.:]?$/, ".");
  return sentence[0]!.toUpperCase() + sentence.slice(1);
}

function exampleArguments(name: string, signature: ts.Signature): string | undefined {
  const examples = ts.displayPartsToString(
    signature.getJsDocTags().find((tag) => tag.name === "example")?.text,
  );
  return [...examples.matchAll(/^faker\.([\w.]+)\((.+?)\);? *(?:\/\/|$)/gm)]
    .find(
      ([, called, args]) =>
        called === name && PLAIN_ARGUMENTS.test(args!) && !QUOTED_NUMBER.test(args!),
    )?.[2]
    ?.replaceAll("'", '"');
}

function same(a: Type, b: Type): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(CATALOGUE_FILE, catalogueSource());
