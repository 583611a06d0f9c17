// Turns types into JSON Schema. A generic type is converted once for each list of arguments.

import type * as t from "@babel/types";
import { remember } from "../../sham/data/memo.ts";
import { quoted } from "../../sham/syntax/names.ts";
import { spellRegexText } from "../../sham/syntax/spell.ts";
import { identifiers } from "../build/identifiers.ts";
import { ANY_NUMBER } from "../contract/number-formats.ts";
import { DOUBT } from "../contract/read-schema.ts";
import { constantOf, enumMembers, keyOf } from "./constants.ts";
import type { Declarations, Declared, TypeDeclaration } from "./declarations.ts";
import { docKeywords } from "./doc-tags.ts";
import { ABSENT, merged, NEVER, NULL, Shapes, union } from "./shapes.ts";
import type { Member, Members, Shape } from "./shapes.ts";
import { indexed, indexOf, keysOf, plainMembers, typeOfConstant, UTILITIES } from "./utilities.ts";

export const ZOD_ADVICE =
  "A Zod schema is code, which is never run. Import its JSON Schema: z.toJSONSchema(schema) gives it in Zod 4, and the zod-to-json-schema package in Zod 3.";

/** Generic types whose arguments grow, as in `type A<T> = { next: A<T[]> }`, end here. */
const MAX_GENERIC_DEPTH = 12;
const MAX_INSTANCES = 5000;
/** Types that are being worked out inside each other, which the stack has to hold. */
const MAX_NESTING = 200;

const ANY: Shape = {};
const KEYWORDS: Readonly<Record<string, Shape | undefined>> = {
  TSStringKeyword: { type: "string" },
  TSNumberKeyword: { type: "number", format: ANY_NUMBER },
  TSBigIntKeyword: { type: "integer" },
  TSBooleanKeyword: { type: "boolean" },
  TSObjectKeyword: { type: "object" },
  TSNullKeyword: NULL,
  TSAnyKeyword: ANY,
  TSUnknownKeyword: ANY,
  TSNeverKeyword: NEVER,
  TSUndefinedKeyword: ABSENT,
  TSVoidKeyword: ABSENT,
  TSSymbolKeyword: ABSENT,
  TSFunctionType: ABSENT,
  TSConstructorType: ABSENT,
};

interface Scope {
  /** The declaration that the type stands in, and for notes the members down to it. */
  readonly owner: string;
  readonly path: string;
  readonly parameters: ReadonlyMap<string, Shape>;
  readonly depth: number;
  readonly self?: Shape;
}

export class Converter {
  readonly shapes = new Shapes();
  private readonly instances = new Map<string, Shape>();
  private readonly identifier = identifiers(() => false);
  private nesting = 0;

  constructor(private readonly declarations: Declarations) {}

  /** A reference to a declared type with these arguments. */
  instance(declared: Declared, args: readonly Shape[] = [], depth = 0): Shape {
    const { shapes } = this;
    const { name, nodes } = declared;
    return remember(this.instances, `${name}<${args.map((arg) => shapes.idOf(arg))}>`, () => {
      const convert = () => {
        const scope = { owner: name, path: name, parameters: new Map(), depth, self: reference };
        return this.declared(declared, args, scope);
      };
      const of = args.flatMap(({ $ref }) => $ref?.split("/").at(-1) ?? []).join(" And ");
      const title = this.identifier(of ? `${name} Of ${of}`.slice(0, 60) : name);
      const reference: Shape = shapes.define(
        title,
        shapes.deferred(convert, docKeywords(nodes[0]!)),
      );
      return reference;
    });
  }

  private declared(declared: Declared, args: readonly Shape[], outer: Scope): Shape {
    const [first] = declared.nodes as [TypeDeclaration];
    if (first.type === "TSEnumDeclaration") {
      const values = [...enumMembers(declared).values()];
      const known = union([{ enum: values.filter((value) => value !== undefined) }]);
      if (!values.includes(undefined)) return known;
      const doubt = this.doubt(outer, "Members with computed values are left out.");
      return known === NEVER ? doubt : { allOf: [known, doubt] };
    }
    const parameters = new Map<string, Shape>();
    const scope = { ...outer, parameters };
    first.typeParameters?.params.forEach((parameter, i) => {
      const fallback = parameter.default ?? parameter.constraint;
      const unbound = () =>
        fallback
          ? this.convert(fallback, scope)
          : this.doubt(
              scope,
              `${quoted(parameter.name)} has no argument, so a word stands in for it.`,
            );
      parameters.set(parameter.name, args[i] ?? unbound());
    });
    if (first.type === "TSTypeAliasDeclaration") return this.convert(first.typeAnnotation, scope);
    const interfaces = declared.nodes.filter((node) => node.type === "TSInterfaceDeclaration");
    const bases = interfaces
      .flatMap((node) => node.extends ?? [])
      .flatMap((base) =>
        this.shapes.variantsOf(this.reference(base, base.expression, scope)).slice(0, 1),
      );
    const own = this.members(
      interfaces.flatMap(({ body }) => body.body),
      scope,
    );
    const array = bases.find(({ type }) => type === "array");
    return (
      array ??
      this.shapes.objectOf(
        merged([...bases.flatMap((base) => this.shapes.membersOf(base) ?? []), own]),
      )
    );
  }

  private convert(node: t.Node | null | undefined, scope: Scope): Shape {
    if (!node) return ANY;
    const shape = ++this.nesting > MAX_NESTING ? undefined : this.understand(node, scope);
    this.nesting--;
    return shape ?? this.notUnderstood(node, scope);
  }

  private understand(node: t.Node, scope: Scope): Shape | undefined {
    const { shapes } = this;
    const of = (part: t.Node) => this.convert(part, scope);
    switch (node.type) {
      case "TSTypeAnnotation":
      case "TSParenthesizedType":
        return of(node.typeAnnotation);
      case "TSTypeReference":
        return this.reference(node, node.typeName, scope);
      case "TSThisType":
        return scope.self;
      case "TSLiteralType": {
        const value = constantOf(node.literal);
        if (value !== undefined) return { enum: [value] };
        return node.literal.type === "TemplateLiteral"
          ? this.template(node.literal, scope)
          : undefined;
      }
      case "TSUnionType":
        return union(node.types.map(of));
      case "TSIntersectionType":
        return shapes.intersection(node.types.map(of));
      case "TSArrayType":
        return { type: "array", items: of(node.elementType) };
      case "TSTupleType":
        return this.tuple(node, scope);
      case "TSTypeLiteral":
        return this.shapes.objectOf(this.members(node.members, scope));
      case "TSMappedType":
        return this.mapped(node, scope);
      case "TSIndexedAccessType":
        return indexed(shapes, of(node.objectType), of(node.indexType));
      case "TSTypeOperator":
        if (node.operator === "unique") return ABSENT;
        return node.operator === "keyof"
          ? keysOf(shapes, of(node.typeAnnotation))
          : of(node.typeAnnotation);
      case "TSTypeQuery":
        return this.query(this.declarations.sourceOf(node.exprName), scope);
      default:
        return KEYWORDS[node.type];
    }
  }

  private reference(
    node: t.TSTypeReference | t.TSExpressionWithTypeArguments,
    id: t.Node,
    scope: Scope,
  ): Shape {
    const { declarations } = this;
    const name = declarations.sourceOf(id);
    const parameter = scope.parameters.get(name);
    if (parameter) return parameter;
    const args = (node.typeParameters?.params ?? []).map((arg) => this.convert(arg, scope));
    const declared = declarations.find(name, scope.owner);
    if (declared) {
      const depth = args.length > 0 ? scope.depth + 1 : 0;
      const isTooMuch =
        depth > MAX_GENERIC_DEPTH || (depth > 0 && this.instances.size > MAX_INSTANCES);
      return isTooMuch ? this.notUnderstood(node, scope) : this.instance(declared, args, depth);
    }
    if (/^(?:z|zod)\./.test(name)) return this.doubt(scope, ZOD_ADVICE);
    const module = declarations.imports.get(name.split(".")[0]!);
    if (module !== undefined)
      return this.doubt(
        scope,
        `${quoted(name)} is imported from ${quoted(module)}, so what it holds is not known. Paste its declaration too.`,
      );
    const utility = UTILITIES.get(name);
    if (utility)
      return (
        utility(this.shapes, args[0] ?? ANY, args[1] ?? ANY) ?? this.notUnderstood(node, scope)
      );
    const holder =
      id.type === "TSQualifiedName" &&
      declarations.find(declarations.sourceOf(id.left), scope.owner);
    const value = holder ? enumMembers(holder).get(id.right.name) : undefined;
    if (value !== undefined) return { enum: [value] };
    return this.doubt(
      scope,
      `${quoted(name)} is not an interface, type or enum of this text, so what it holds is not known.`,
    );
  }

  private members(nodes: readonly t.TSTypeElement[], scope: Scope): Members {
    const named = new Map<string, Member>();
    const unknown: Shape[] = [];
    let index: Members["index"];
    for (const node of nodes) {
      if (node.type === "TSIndexSignature") {
        const key = this.convert(node.parameters[0]?.typeAnnotation, scope);
        index = indexOf(
          this.shapes,
          key,
          this.shapes.deferred(() => this.convert(node.typeAnnotation, scope)),
        );
      }
      if (node.type !== "TSPropertySignature") continue;
      const key = keyOf(node);
      if (key === undefined) {
        unknown.push(this.doubt(scope, "A member with a computed key is left out."));
        continue;
      }
      const inner = { ...scope, path: `${scope.path}.${key}` };
      const shape = this.shapes.deferred(
        () => this.convert(node.typeAnnotation, inner),
        docKeywords(node),
      );
      named.set(key, { shape, isOptional: !!node.optional });
    }
    return { named, index, unknown };
  }

  /** `{ [K in Keys]?: Value }` */
  private mapped(node: t.TSMappedType, scope: Scope): Shape | undefined {
    const { shapes } = this;
    const { name, constraint } = node.typeParameter;
    if (node.nameType) return undefined;
    const valueFor = (key: Shape) =>
      shapes.deferred(() =>
        this.convert(node.typeAnnotation, {
          ...scope,
          parameters: new Map(scope.parameters).set(name, key),
        }),
      );
    const isOverKeys = constraint?.type === "TSTypeOperator" && constraint.operator === "keyof";
    const source = isOverKeys ? this.convert(constraint.typeAnnotation, scope) : undefined;
    // A mapping over a primitive's or an array's keys leaves it what it is.
    if (source && shapes.variantsOf(source).every((variant) => !shapes.membersOf(variant)))
      return source;
    const original = source && plainMembers(shapes, source);
    const keys = source ? keysOf(shapes, source) : this.convert(constraint, scope);
    if (!keys) return undefined;
    const listed = shapes.literalsOf(keys)?.map(String);
    const isOptional = (key: string) =>
      node.optional ? node.optional !== "-" : !!original?.named.get(key)?.isOptional;
    const members = listed?.map(
      (key) => [key, { shape: valueFor({ enum: [key] }), isOptional: isOptional(key) }] as const,
    );
    const index = listed ? undefined : indexOf(shapes, keys, valueFor(keys));
    return this.shapes.objectOf({ named: new Map(members), index, unknown: [] });
  }

  private tuple({ elementTypes }: t.TSTupleType, scope: Scope): Shape | undefined {
    const prefixItems: Shape[] = [];
    let [minItems, items] = [0, false as Shape | false];
    for (const element of elementTypes) {
      const isMarked = element.type === "TSRestType" || element.type === "TSOptionalType";
      const inner = isMarked ? element.typeAnnotation : element;
      const labelled =
        (inner as t.Node).type === "TSNamedTupleMember"
          ? (inner as t.TSNamedTupleMember)
          : undefined;
      const shape = this.convert(labelled?.elementType ?? inner, scope);
      if (element.type !== "TSRestType") {
        prefixItems.push(shape);
        if (!isMarked && !labelled?.optional) minItems = prefixItems.length;
        continue;
      }
      const [rest] = this.shapes.variantsOf(shape);
      if (rest?.type !== "array") return undefined;
      minItems = rest.minItems ? prefixItems.length + rest.minItems : minItems;
      prefixItems.push(...(rest.prefixItems ?? []));
      items = element === elementTypes.at(-1) && (rest.items ?? false);
    }
    return { type: "array", minItems, items, ...(prefixItems.length > 0 && { prefixItems }) };
  }

  /** `` `user_${number}` `` */
  private template({ quasis, expressions }: t.TemplateLiteral, scope: Scope): Shape | undefined {
    const patternOf = ({ enum: values, type, pattern }: Shape) =>
      values?.map((value) => spellRegexText(String(value))).join("|") ??
      pattern?.slice(1, -1) ??
      {
        string: "[a-z]{4,8}",
        number: "[1-9]\\d{0,3}",
        integer: "[1-9]\\d{0,3}",
        boolean: "true|false",
      }[type ?? ""];
    const holes = expressions.map((hole) =>
      this.shapes.variantsOf(this.convert(hole, scope)).map(patternOf),
    );
    if (holes.flat().includes(undefined)) return undefined;
    const parts = quasis.map(
      ({ value }, i) =>
        spellRegexText(value.cooked!) + (holes[i] ? `(?:${holes[i].join("|")})` : ""),
    );
    return { type: "string", pattern: `^${parts.join("")}$` };
  }

  /** `typeof name`, for an enum or a constant that is written out. */
  private query(name: string, scope: Scope): Shape | undefined {
    const declared = this.declarations.find(name, scope.owner);
    const members = declared?.nodes[0]!.type === "TSEnumDeclaration" && [...enumMembers(declared)];
    const value = members
      ? Object.fromEntries(members.filter((member) => member[1] !== undefined) as [string, never][])
      : constantOf(this.declarations.constants.get(name) ?? null);
    return value === undefined ? undefined : typeOfConstant(this.shapes, value);
  }

  private notUnderstood(node: t.Node, scope: Scope): Shape {
    const source = quoted(this.declarations.sourceOf(node).replace(/\s+/g, " "));
    return this.doubt(scope, `The type ${source} is not understood, so a word stands in for it.`);
  }

  private doubt({ path }: Scope, reason: string): Shape {
    return { [DOUBT]: { place: path, reason } };
  }
}
