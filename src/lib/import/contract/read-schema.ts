// Reads a schema and all that it refers to. A keyword of the wrong type is set aside with a reason.

import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { DynamicScope } from "./dynamic-scope.ts";
import { MAX_EXAMPLES, shareOutExamples } from "./examples.ts";
import { childPointer } from "../read/pointer.ts";
import { identityOf, isList, isRecord, jsonLength } from "./json.ts";
import type { Fields, Json } from "./json.ts";
import { listedName, referenceName } from "./names.ts";
import { NUMBER_FORMATS } from "./number-formats.ts";
import { readPattern, type ContractPattern } from "../pattern/read-pattern.ts";
import type { References, Target } from "./references.ts";
import { newSchema, TYPES, type Keywords, type Schema, type Type } from "./schema.ts";
import { STRING_FORMATS } from "./string-formats.ts";
import { unofficialFormat } from "./unofficial-formats.ts";
import { cited } from "./wording.ts";

/** A schema to import, and what its place in the contract adds to it. */
export interface Entry {
  readonly target: Target;
  /** What it describes, where it has no name. */
  readonly subject?: string;
  /** The keyword of the properties that do not belong in it. */
  readonly leavesOut?: "readOnly" | "writeOnly";
  /** A function, since they may lie in files of their own. */
  readonly examples?: () => readonly unknown[];
}

/** The key under which a schema that was made from another language says what it could not carry over. */
export const DOUBT = Symbol("doubt");

export interface Doubt {
  /** In the original text, in place of a pointer. */
  readonly place: string;
  readonly reason: string;
}

const BOUNDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"] as const;
const COUNTS = [
  ...(["minLength", "maxLength", "minItems", "maxItems"] as const),
  ...(["minContains", "maxContains", "minProperties", "maxProperties"] as const),
];
const SCHEMAS = [
  ...(["additionalProperties", "unevaluatedProperties", "propertyNames"] as const),
  ...(["contains", "unevaluatedItems", "not", "if", "then", "else"] as const),
];
const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"];
/** Keywords of draft 3 and of extensions, which limit values in ways that are not followed. */
const UNSUPPORTED = `contentSchema disallow divisibleBy extends formatExclusiveMaximum
  formatExclusiveMinimum formatMaximum formatMinimum propertyDependencies`.split(/\s+/);
/** About what one schema adds to the source, apart from its values and pattern. */
const SCHEMA_LENGTH = 60;
/** More than a contract of the greatest length has, unless dynamic references multiply them. */
const MAX_SCHEMAS = 1_000_000;
const LONGEST_EXAMPLE = 20_000;

const isString = (value: unknown) => typeof value === "string";
const isBoolean = (value: unknown) => typeof value === "boolean";
const isNumber = (value: unknown): value is number | bigint =>
  (typeof value === "number" || typeof value === "bigint") && Number.isFinite(Number(value));
const isCount = (value: unknown): value is number | bigint =>
  isNumber(value) && Number.isInteger(Number(value)) && value >= 0;
const isPositive = (value: unknown): value is number | bigint => isNumber(value) && value > 0;
const isNames = (value: unknown): value is string[] => isList(value) && value.every(isString);
const isSchema = (value: unknown) => isRecord(value) || isBoolean(value);
const isSchemas = (value: unknown): value is unknown[] => isList(value) && value.length > 0;

const usable = (examples: readonly unknown[]) =>
  examples
    .filter((value) => value !== undefined)
    .slice(0, MAX_EXAMPLES)
    .filter((value) => jsonLength(value, LONGEST_EXAMPLE) <= LONGEST_EXAMPLE) as Json[];

/** The schemas of one contract, each read once however many references and aliases lead to it. */
class ContractReader {
  /** Roughly how long the source is if nothing in it is repeated. */
  length = 0;
  private roomForValues: number = LIMITS.importLength;
  private readonly schemas: Schema[] = [];
  private readonly unread: (() => void)[] = [];
  private readonly referenced = new Set<Schema>();

  constructor(
    readonly references: References,
    readonly entry: Entry,
  ) {}

  read(): Schema {
    const { target, subject, examples } = this.entry;
    const schema = this.schemaAt(target, new DynamicScope());
    for (const read of this.unread) read();
    for (const part of this.referenced) Object.assign(part, { name: referenceName(part) });
    Object.assign(schema, {
      title: schema.title ?? subject,
      examples: [...(schema.examples ?? []), ...usable(examples?.() ?? [])],
    });
    shareOutExamples(this.schemas);
    return schema;
  }

  /** The schema is filled in later, so that neither cycles nor depth need the stack. */
  schemaAt({ value, pointer }: Target, outer: DynamicScope): Schema {
    const scope = outer.entering(this.references.dynamicAnchorsAround(value));
    const known = scope.schemas.get(value);
    if (known) return known;
    const schema = newSchema(pointer);
    this.length += SCHEMA_LENGTH;
    const doubt = (value as { [DOUBT]?: Doubt } | null | undefined)?.[DOUBT];
    if (doubt) return { ...schema, pointer: doubt.place, ignored: [doubt.reason] };
    if (isRecord(value)) {
      if (this.schemas.push(schema) > MAX_SCHEMAS)
        throw new Fault(`A contract may have at most ${withCommas(MAX_SCHEMAS)} schemas.`);
      scope.schemas.set(value, schema);
      this.unread.push(() =>
        Object.assign(schema, new KeywordReader(this, value, pointer, scope).read()),
      );
      return schema;
    }
    if (isBoolean(value)) return value ? schema : { ...schema, types: [] };
    return { ...schema, ignored: ["This is not a schema, so it allows any value."] };
  }

  referencedAt(target: Target, scope: DynamicScope): Schema {
    const schema = this.schemaAt(target, scope);
    this.referenced.add(schema);
    return schema;
  }

  /** Whether a value of `enum` or `const` can be written out. Refusing one takes time too, and so room. */
  admit(value: unknown): value is Json {
    const length = jsonLength(value, Math.min(this.roomForValues, LIMITS.schemaLength));
    if (length < Infinity) this.length += length;
    this.roomForValues -=
      length < Infinity ? length : typeof value === "object" ? LIMITS.schemaLength : 0;
    return length < Infinity;
  }
}

class KeywordReader {
  private readonly keywords: Keywords = {};
  private readonly ignored: string[] = [];

  constructor(
    private readonly contract: ContractReader,
    private readonly fields: Fields,
    private readonly pointer: string,
    private readonly scope: DynamicScope,
  ) {}

  read(): Keywords {
    const { keywords, fields } = this;
    this.readTypes();
    this.readValues();
    this.readNumbers();
    this.readStrings();
    this.readItems();
    this.readProperties();
    this.readDependencies();
    this.readCombinations();
    this.readDiscriminator();
    this.readAnnotations();
    for (const name of COUNTS) {
      const count = this.take(name, isCount, "a whole number from 0");
      if (count !== undefined) keywords[name] = Number(count);
    }
    for (const name of SCHEMAS) keywords[name] = this.schema(name);
    for (const name of UNSUPPORTED)
      if (fields[name] !== undefined) this.ignored.push(`${name} is not supported.`);
    return { ...keywords, ignored: this.ignored };
  }

  private take<T>(name: string, fits: (value: unknown) => value is T, what: string): T | undefined {
    const value = this.fields[name];
    if (value === undefined || fits(value)) return value;
    this.ignored.push(`${name} is ignored, because it is not ${what}.`);
    return undefined;
  }

  private part(value: unknown, ...path: (string | number)[]): Schema {
    const pointer = path.reduce<string>(childPointer, this.pointer);
    return this.contract.schemaAt({ value, pointer }, this.scope);
  }

  private schema(name: string): Schema | undefined {
    const value = this.take(name, isSchema, "a schema");
    return value === undefined ? undefined : this.part(value, name);
  }

  private schemas(name: string): Schema[] | undefined {
    const list = this.take(name, isSchemas, "a list of schemas");
    return list?.map((value, i) => this.part(value, name, i));
  }

  private entries(name: string): [string, unknown][] {
    return Object.entries(this.take(name, isRecord, "an object") ?? {});
  }

  private pattern(text: string): ContractPattern | undefined {
    this.contract.length += text.length;
    const pattern = readPattern(text);
    if (typeof pattern !== "string") return pattern;
    this.ignored.push(`The pattern ${cited(text)} is ignored. ${pattern}`);
    return undefined;
  }

  private readTypes(): void {
    const { type, nullable } = this.fields;
    if (type === undefined) return;
    // In YAML an unquoted null is not the type's name, and `file` is OpenAPI 2's binary string.
    const names = [type].flat().map((name) => (name === "file" ? "string" : (name ?? "null")));
    const isNamed = (name: Type) =>
      names.includes(name) ||
      (name === "integer" && names.includes("number")) ||
      (name === "null" && nullable === true);
    const known = names.filter((name) => TYPES.some((other) => other === name));
    if (known.length > 0) this.keywords.types = TYPES.filter(isNamed);
    if (known.length < Math.max(names.length, 1))
      this.ignored.push("A type that JSON Schema does not have is ignored.");
  }

  private readValues(): void {
    const constant = this.fields.const;
    for (const list of [
      this.take("enum", isList, "a list"),
      constant !== undefined && [constant],
    ]) {
      if (!list) continue;
      const writable = list.filter((value) => this.contract.admit(value));
      const values = new Map(writable.map((value) => [identityOf(value), value]));
      if (writable.length > 0 && writable.length < list.length)
        this.ignored.push("Values that are too large, too deep or not JSON are left out.");
      const earlier = this.keywords.values;
      if (values.size === 0 && list.length > 0)
        this.keywords.unknowable = "Its values are too large, too deep or not JSON.";
      else this.keywords.values = new Map([...values].filter(([id]) => earlier?.has(id) ?? true));
    }
  }

  private readNumbers(): void {
    const { keywords, fields } = this;
    for (const name of BOUNDS) {
      if (name.startsWith("exclusive") && isBoolean(fields[name])) continue;
      const bound = this.take(name, isNumber, "a number");
      if (bound !== undefined) keywords[name] = bound;
    }
    if (fields.exclusiveMinimum === true) keywords.exclusiveMinimum = keywords.minimum;
    if (fields.exclusiveMaximum === true) keywords.exclusiveMaximum = keywords.maximum;
    const step = this.take("multipleOf", isPositive, "a number above 0");
    if (step !== undefined) keywords.multipleOf = step;
  }

  private readStrings(): void {
    const pattern = this.take("pattern", isString, "text");
    if (pattern !== undefined) this.keywords.pattern = this.pattern(pattern);
    const encoded = this.fields.contentEncoding === "base64" ? "byte" : undefined;
    const format = this.take("format", isString, "text") ?? encoded;
    if (
      format === undefined ||
      STRING_FORMATS.has(format) ||
      NUMBER_FORMATS.has(format) ||
      unofficialFormat(format)
    )
      this.keywords.format = format;
    else this.ignored.push(`The format ${cited(format)} is not known.`);
  }

  private readItems(): void {
    const { keywords } = this;
    const { items } = this.fields;
    if (isList(items)) {
      keywords.prefixItems = items.map((item, i) => this.part(item, "items", i));
      keywords.items = this.schema("additionalItems");
    } else {
      keywords.prefixItems = this.schemas("prefixItems");
      keywords.items = this.schema("items");
    }
    keywords.uniqueItems = this.take("uniqueItems", isBoolean, "true or false");
  }

  private readProperties(): void {
    const { keywords } = this;
    const properties = this.entries("properties");
    if (isRecord(this.fields.properties)) {
      keywords.properties = new Map(
        properties.map(([key, value]) => [key, this.part(value, "properties", key)]),
      );
    }
    const patterned = this.entries("patternProperties").flatMap(([text, value]) => {
      const pattern = this.pattern(text);
      return pattern ? [[pattern, this.part(value, "patternProperties", text)] as const] : [];
    });
    if (patterned.length > 0) keywords.patternProperties = patterned;
    keywords.required = this.take("required", isNames, "a list of names");
  }

  private readDependencies(): void {
    const names = new Map<string, string[]>();
    const schemas = new Map<string, Schema>();
    for (const keyword of ["dependencies", "dependentRequired", "dependentSchemas"]) {
      for (const [key, value] of this.entries(keyword)) {
        if (isNames(value)) names.set(key, [...(names.get(key) ?? []), ...value]);
        else schemas.set(key, this.part(value, keyword, key));
      }
    }
    if (names.size > 0) this.keywords.dependentRequired = names;
    if (schemas.size > 0) this.keywords.dependentSchemas = schemas;
  }

  private readCombinations(): void {
    const { keywords, contract, scope } = this;
    const targets = REFERENCES.flatMap((name) => {
      const reference = this.take(name, isString, "text");
      if (reference === undefined) return [];
      const target = contract.references.resolve(reference, this.fields);
      if (typeof target === "string") {
        keywords.unknowable = `${name} ${cited(reference)} ${target}.`;
        return [];
      }
      const anchor =
        name === "$ref" ? undefined : contract.references.dynamicAnchorOf(reference, target);
      const override = anchor === undefined ? undefined : scope.anchors.get(anchor);
      return [contract.referencedAt(override ?? target, scope)];
    });
    keywords.allOf = [...targets, ...(this.schemas("allOf") ?? [])];
    keywords.anyOf = this.schemas("anyOf");
    keywords.oneOf = this.schemas("oneOf");
  }

  private readDiscriminator(): void {
    const { discriminator } = this.fields;
    // OpenAPI 2 gives only the property's name.
    const { propertyName, mapping }: Fields = isRecord(discriminator)
      ? discriminator
      : { propertyName: discriminator };
    if (!isString(propertyName)) return;
    const tags = new Map<Schema, string>();
    for (const [tag, name] of Object.entries(isRecord(mapping) ? mapping : {}).reverse()) {
      if (!isString(name)) continue;
      const reference = /[#/]|\.(?:json|ya?ml)$/.test(name) ? name : `#/components/schemas/${name}`;
      const target = this.contract.references.resolve(reference, this.fields);
      if (typeof target !== "string") tags.set(this.contract.referencedAt(target, this.scope), tag);
    }
    this.keywords.discriminator = { key: propertyName, tags };
  }

  private readAnnotations(): void {
    const { keywords, fields } = this;
    const { title, example, examples } = fields;
    const { leavesOut } = this.contract.entry;
    keywords.name = listedName(this.pointer);
    keywords.isAlias = Object.keys(fields).every((key) => key === "$ref" || key === "description");
    if (isString(title)) keywords.title = title;
    keywords.examples = usable([
      example,
      fields["x-example"],
      ...(isList(examples) ? examples : []),
    ]);
    [keywords.default] = usable([fields.default]);
    [keywords.faker] = usable([fields["x-faker"] ?? fields.faker]);
    keywords.isLeftOut = leavesOut && fields[leavesOut] === true;
  }
}

/** The schema of an entry, and roughly how long its source is without repetition. */
export function readSchema(
  references: References,
  entry: Entry,
): { schema: Schema; length: number } {
  const reader = new ContractReader(references, entry);
  return { schema: reader.read(), length: reader.length };
}
