// Turns one of a text's TypeScript types into JSON Schema, for the contract importer.

import { Fault } from "../../sham/syntax/diagnostics.ts";
import { importContract, type ImportedContract } from "../contract/import-contract.ts";
import { unknownName } from "../contract/named-schemas.ts";
import { restOfLine } from "../read/sample.ts";
import { Converter, ZOD_ADVICE } from "./convert.ts";
import { Declarations, type Declared } from "./declarations.ts";

const ZOD_CALL =
  /\b(?:z|zod)\s*\.\s*(?:object|strictObject|array|string|enum|union|discriminatedUnion)\(/;
const ZOD_TYPE = /^(?:z|zod)\./;

/** Throws a `Fault` if the text is broken or has no such type. */
export function importTypeScript(text: string, wanted?: string): ImportedContract {
  const declarations = new Declarations(text);
  const { types } = declarations;
  const names = [...types.keys()];
  if (wanted !== undefined && !types.has(wanted)) throw unknownName(wanted, names);
  const isZod = ({ nodes: [node] }: Declared) =>
    node!.type === "TSTypeAliasDeclaration" &&
    ZOD_TYPE.test(declarations.sourceOf(node!.typeAnnotation));
  const readable = [...types.values()].filter((type) => !isZod(type));
  const chosen = wanted === undefined ? mainType(readable, declarations) : types.get(wanted);
  if (!chosen || isZod(chosen)) {
    const at = text.search(ZOD_CALL);
    if (at < 0 && types.size === 0)
      throw new Fault(
        "Expected an interface, a type alias or an enum in this TypeScript.",
        restOfLine(text, 0),
      );
    throw new Fault(ZOD_ADVICE, restOfLine(text, Math.max(at, 0)));
  }

  const converter = new Converter(declarations);
  const root = converter.instance(chosen);
  const { source, notes } = importContract({ ...root, $defs: converter.shapes.finish() });
  return { source, notes, names, name: chosen.name };
}

/** The first type that no other mentions, best an object type without parameters. */
function mainType(types: readonly Declared[], declarations: Declarations): Declared | undefined {
  const mentioned = new Set(
    types.flatMap(({ name, nodes }) =>
      nodes.flatMap((node) =>
        declarations
          .sourceOf(node)
          .match(/[\p{L}\d_$]+/gu)!
          .filter((word) => !name.split(".").includes(word)),
      ),
    ),
  );
  const rank = ({ nodes }: Declared) => {
    const node = nodes[0]!;
    if (node.type === "TSEnumDeclaration") return 4;
    const isGeneric = node.typeParameters?.params.some((parameter) => !parameter.default);
    const hasMembers =
      node.type === "TSInterfaceDeclaration" ||
      /[{<&[]/.test(declarations.sourceOf(node.typeAnnotation));
    return isGeneric || !hasMembers ? 2 : Number(mentioned.has(node.id.name));
  };
  return types.toSorted((a, b) => rank(a) - rank(b))[0];
}
