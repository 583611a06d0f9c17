// The TypeScript type of a schema's documents, as `generate` gives them.

import { EACH, type Path, type Prover } from "../sham/data/facts.ts";
import { elementShape, entryShape, type Kind, type Shape } from "../sham/data/shape.ts";
import { proverFor } from "../sham/proof/prover.ts";
import type { CompiledSchema } from "../sham/schema.ts";

const INDENT = "  ";
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** Shapes share their parts. Past so many when spelt out, each shared one is declared once. */
const MOST_SPELT_OUT = 5000;

const PLAIN_TYPES: readonly (readonly [string, ...Kind[]])[] = [
  ["string", "text", "date", "timestamp"],
  ["number", "integer", "decimal", "long", "wide"],
  ["bigint", "decimal", "long", "wide"],
  ["boolean", "boolean"],
];

/** Declares `Data`, and a type for each definition that calls itself. */
export function documentType({ root }: CompiledSchema): string {
  return new Declarations(root.shape, proverFor(root, 0)).text();
}

class Declarations {
  private readonly names = new Map<Shape, string>();
  private readonly uses = new Map<string, number>([["Data", 1]]);
  /** Where each shape was first met, which stands for its deeper levels too. */
  private readonly paths = new Map<Shape, Path | undefined>();
  private readonly shared = new Set<Shape>();

  constructor(
    private readonly root: Shape,
    private readonly prove: Prover,
  ) {
    const sizes = new Map<Shape, number>();
    const sizeOf = (shape: Shape): number => {
      const parts = [shape.element, shape.entry, ...(shape.fields?.values() ?? [])];
      if (!parts.some(Boolean)) return 1;
      if (sizes.has(shape)) this.shared.add(shape);
      else {
        sizes.set(shape, 1);
        if (shape.recursion) sizeOf(shape.recursion.shape);
        sizes.set(
          shape,
          parts.reduce((sum, part) => sum + (part ? sizeOf(part) : 0), 1),
        );
      }
      return sizes.get(shape)!;
    };
    if (sizeOf(root) <= MOST_SPELT_OUT) this.shared.clear();
  }

  text(): string {
    const declare = (name: string, union: readonly string[]) =>
      `export type ${name} = ${spell(union)};\n`;
    const declarations = [declare("Data", this.union(this.root, "", []))];
    // The map grows while it is gone through.
    for (const [shape, name] of this.names)
      declarations.push(declare(name, this.expanded(shape, new Set())));
    return declarations.join("\n");
  }

  /** A type cannot be its own member, so recursion outside any array or object is spelt out. */
  private expanded(shape: Shape, seen: Set<Shape>): string[] {
    if (seen.has(shape)) return [];
    seen.add(shape);
    const { recursion } = shape;
    return this.members(
      shape,
      "",
      this.paths.get(shape),
      recursion && this.expanded(recursion.shape, seen),
    );
  }

  /** Without a `path`, nothing is proved of the values. */
  private union(shape: Shape, indent: string, path: Path | undefined): string[] {
    if (this.shared.has(shape)) return [this.nameOf(shape, "Part")];
    if (shape.fields && !this.paths.has(shape)) this.paths.set(shape, path);
    const { recursion } = shape;
    const recursive = recursion && [this.nameOf(recursion.shape, recursion.name)];
    return this.members(shape, indent, path, recursive);
  }

  private members(shape: Shape, indent: string, path?: Path, recursive?: string[]): string[] {
    const { kinds } = shape;
    if (kinds.has("unknown") && !recursive) return ["unknown"];
    const members = PLAIN_TYPES.filter(([, ...its]) => its.some((kind) => kinds.has(kind)))
      .map(([type]) => type)
      .filter((type) => type !== "bigint" || this.mayBeBigint(shape, path));
    if (kinds.has("array")) {
      const element = this.union(
        shape.element ?? elementShape(shape),
        indent,
        path && [...path, EACH],
      );
      members.push(element.length > 1 ? `(${spell(element)})[]` : `${spell(element)}[]`);
    }
    if (kinds.has("object")) members.push(this.object(shape, indent, path));
    return [...new Set([...members, ...(recursive ?? []), ...(kinds.has("null") ? ["null"] : [])])];
  }

  private object(shape: Shape, indent: string, path?: Path): string {
    const { fields } = shape;
    if (!fields) {
      const entry = this.union(shape.entry ?? entryShape(shape), indent, undefined);
      return `{ [key: string]: ${spell(entry)} }`;
    }
    if (fields.size === 0) return "{ [key: string]: never }";
    const inner = indent + INDENT;
    const lines = Array.from(fields, ([key, field]) => {
      const name = IDENTIFIER.test(key) ? key : JSON.stringify(key);
      const type = spell(this.union(field, inner, path && [...path, key]));
      return `${inner}${name}${field.kinds.has("absent") ? "?" : ""}: ${type};\n`;
    });
    return `{\n${lines.join("")}${indent}}`;
  }

  private mayBeBigint({ kinds }: Shape, path?: Path): boolean {
    const isLong = kinds.has("long") || kinds.has("wide");
    const { most = Infinity, places } = (path && this.prove(path).number) ?? {};
    return most > Number.MAX_SAFE_INTEGER && (isLong || places === 0);
  }

  private nameOf(shape: Shape, wish: string): string {
    if (!this.names.has(shape)) {
      // Without digits, so that no numbered name is another's own.
      const letters = wish.replace(/(?:^|[^A-Za-z]+)([A-Za-z]?)/g, (_, first) =>
        first.toUpperCase(),
      );
      const base = letters || "Part";
      const uses = (this.uses.get(base) ?? 0) + 1;
      this.uses.set(base, uses);
      this.names.set(shape, uses > 1 ? base + uses : base);
    }
    return this.names.get(shape)!;
  }
}

function spell(union: readonly string[]): string {
  return union.join(" | ") || "never";
}
