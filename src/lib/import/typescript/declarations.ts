// Parses TypeScript, and finds what it declares. Nothing is ever run.

import { parse, type ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import { remember } from "../../sham/data/memo.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { restOfLine, tooDeep } from "../read/sample.ts";

export type TypeDeclaration =
  t.TSInterfaceDeclaration | t.TSTypeAliasDeclaration | t.TSEnumDeclaration;

export interface Declared {
  /** With its namespaces: `Shop.Order`. */
  readonly name: string;
  /** Several, where interfaces or enums merge. */
  readonly nodes: TypeDeclaration[];
}

export class Declarations {
  readonly types = new Map<string, Declared>();
  /** What each `const` is set to, for `typeof`. */
  readonly constants = new Map<string, t.Expression>();
  /** The module that each imported name comes from. */
  readonly imports = new Map<string, string>();

  constructor(readonly text: string) {
    for (const statement of parseProgram(text).body) this.add(statement, "");
  }

  /** The type that a name means inside the declaration `from`. */
  find(name: string, from: string): Declared | undefined {
    const namespaces = from.split(".");
    const names = namespaces.map((_, i) => [...namespaces.slice(0, -i - 1), name].join("."));
    return names.map((name) => this.types.get(name)).find(Boolean);
  }

  sourceOf({ start, end }: t.Node): string {
    return this.text.slice(start!, end!);
  }

  private add(node: t.Node | null | undefined, prefix: string): void {
    switch (node?.type) {
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        if (node.declaration) node.declaration.leadingComments ??= node.leadingComments;
        return this.add(node.declaration, prefix);
      case "TSModuleDeclaration": {
        const isNamespace = node.id.type === "Identifier" && node.kind !== "global";
        return this.add(node.body, isNamespace ? `${prefix}${this.sourceOf(node.id)}.` : prefix);
      }
      case "TSModuleBlock":
        return node.body.forEach((statement) => this.add(statement, prefix));
      case "ImportDeclaration":
        return node.specifiers.forEach(({ local }) =>
          this.imports.set(local.name, node.source.value),
        );
      case "VariableDeclaration":
        for (const { id, init } of node.declarations)
          if (id.type === "Identifier" && init) this.constants.set(id.name, init);
        return;
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
      case "TSEnumDeclaration": {
        const name = prefix + node.id.name;
        remember(this.types, name, () => ({ name, nodes: [] })).nodes.push(node);
      }
    }
  }
}

/** A `.tsx` file reads `<T>x` otherwise than a `.ts` file does, and the text does not say which it is. */
function parseProgram(text: string): t.Program {
  const mistakes: { pos: number; message: string }[] = [];
  for (const plugins of [[], ["jsx"]] satisfies ParserPlugin[][]) {
    try {
      // What the parser recovers from, such as a repeated name, leaves the types readable.
      return parse(text, {
        sourceType: "module",
        errorRecovery: true,
        plugins: ["typescript", "decorators-legacy", ...plugins],
      }).program;
    } catch (cause) {
      if (!(cause instanceof SyntaxError && "pos" in cause)) throw tooDeep(restOfLine(text, 0));
      mistakes.push(cause as SyntaxError & { pos: number });
    }
  }
  const { pos, message } = mistakes.sort((a, b) => b.pos - a.pos)[0]!;
  const cause = message
    .replace(/\.? \(\d+:\d+\)$/, "")
    .replace(/^./, (first) => first.toLowerCase());
  throw new Fault(`This TypeScript is broken: ${cause}.`, {
    from: pos,
    to: Math.min(pos + 1, text.length),
  });
}
