import { isList, isRecord, member, type Fields } from "./json.ts";
import { TYPES } from "./schema.ts";

type ContractKind = "JSON Schema" | "OpenAPI";

const META_SCHEMA =
  /^https?:\/\/(?:json-schema\.org\/|spec\.openapis\.org\/oas\/[\d.]+\/dialect\/)/;

/** Keywords that ordinary data seldom has as keys. */
const TELLING = new Set(
  `$defs additionalItems additionalProperties allOf anyOf const contains definitions dependentRequired
  dependentSchemas enum exclusiveMaximum exclusiveMinimum if maxItems maxLength maxProperties minItems
  minLength minProperties multipleOf not oneOf patternProperties prefixItems propertyNames
  unevaluatedItems unevaluatedProperties uniqueItems`.split(/\s+/),
);
/** Keywords that data has too. */
const COMMON = new Set(
  `$anchor $comment $id $ref $schema contentEncoding contentMediaType default dependencies deprecated
  description discriminator else example examples format id items maxContains maximum minContains
  minimum nullable pattern properties readOnly required then title type writeOnly xml`.split(/\s+/),
);

const isType = (value: unknown) => TYPES.some((type) => type === value);
const isSchema = (value: unknown) => typeof value === "boolean" || isRecord(value);
const isSchemaList = (value: unknown) => isList(value) && value.every(isSchema);
const isSchemaMap = (value: unknown) => isRecord(value) && Object.values(value).every(isSchema);

/** What a keyword's value looks like, for the keywords by which data differs from a schema. */
const SHAPES: Readonly<Record<string, (value: unknown) => boolean>> = {
  type: (value) => isType(value) || (isList(value) && value.length > 0 && value.every(isType)),
  properties: isSchemaMap,
  definitions: isSchemaMap,
  items: (value) => isSchema(value) || isSchemaList(value),
  allOf: isSchemaList,
  anyOf: isSchemaList,
  oneOf: isSchemaList,
  enum: isList,
  not: isSchema,
  if: isSchema,
  contains: isSchema,
};

/** How many levels are searched for a sign of a schema. */
const LEVELS = 3;

const isKeyword = (key: string) => TELLING.has(key) || COMMON.has(key) || key.startsWith("x-");

function hasSchemaShapes(fields: Fields): boolean {
  return Object.entries(SHAPES).every(
    ([key, fits]) => !Object.hasOwn(fields, key) || fits(fields[key]),
  );
}

function looksLikeSchema(value: unknown, levels: number, seen: Set<unknown>): boolean {
  if (!isRecord(value) || levels === 0 || seen.has(value) || !hasSchemaShapes(value)) return false;
  seen.add(value);
  const keys = Object.keys(value);
  const foreign = keys.filter((key) => !isKeyword(key)).length;
  const { type, properties, items } = value;
  const parts = [...Object.values(properties ?? {}), items];
  const hasSchemaParts = parts.some((part) => looksLikeSchema(part, levels - 1, seen));
  const isTelling = hasSchemaParts || keys.some((key) => TELLING.has(key));
  if (type !== undefined && isTelling) return foreign < keys.length - foreign || hasSchemaParts;
  if (foreign > 0 || typeof value.id === "number") return false;
  const isAnchored = typeof value.pattern === "string" && /^\^|\$$/.test(value.pattern);
  const isBounded = typeof (value.minimum ?? value.maximum) === "number" && levels < LEVELS;
  return (
    isTelling || isAnchored || isBounded || type !== undefined || typeof value.$ref === "string"
  );
}

function isOpenApi(fields: Fields): boolean {
  const version = fields.openapi ?? fields.swagger;
  const isVersion =
    (typeof version === "string" || typeof version === "number") && /^[23]\b/.test(String(version));
  const sections = ["info", "paths", "components", "definitions", "webhooks"];
  const hasSection = sections.some((key) => Object.hasOwn(fields, key));
  return isVersion && (hasSection || Object.keys(fields).length === 1);
}

/** Which kind of contract parsed JSON or YAML is, or undefined for a sample of data. */
export function contractKind(document: unknown): ContractKind | undefined {
  if (!isRecord(document)) return undefined;
  if (isOpenApi(document)) return "OpenAPI";
  const dialect = member(document, "$schema");
  if (typeof dialect === "string" && META_SCHEMA.test(dialect)) return "JSON Schema";
  // Another `$schema` is a config file's, unless the rest shows a schema in a dialect of its own.
  const mayBeSchema = dialect === undefined || isRecord(document.properties);
  return mayBeSchema && looksLikeSchema(document, LEVELS, new Set()) ? "JSON Schema" : undefined;
}
