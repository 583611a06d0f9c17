// Columns with a type from `sqlType`: how each dialect writes that type, and its values.

import { shapeOf, type Shape } from "../data/shape.ts";
import { listsTexts, type SqlType } from "../data/sql-type.ts";
import type { Column } from "./columns.ts";
import { columnType, hex, quote, type SqlDialect } from "./sql-dialects.ts";
import type { CellType, Spelling } from "./sql-values.ts";

const FAMILIES = {
  json: /^jsonb?$/,
  binary: /^(bytea|(tiny|medium|long)?blob|(var)?binary)$/,
  bits: /^(bit|varbit|bit varying)$/,
  geometry: /^(geometry(collection)?|(multi)?(point|linestring|polygon))$/,
  timestamp: /^(timestamp(tz)?|datetime)$/,
  integer: /^((tiny|small|medium|big)?int|integer|int[248])$/,
  uuid: /^uuid$/,
  varchar: /^(varchar|char(acter)? varying)$/,
  text: /^(tiny|medium|long)?text$/,
  otherText: /^(n?char|nvarchar|character|citext|clob|enum)$/,
  set: /^set$/,
};
export type Family = keyof typeof FAMILIES | "array" | "other";

/** A string, a bracket or separator, or any other value of compact JSON. */
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]|[^[\]{},:]+/g;

export function familyOf({ base, dimensions }: SqlType): Family {
  if (dimensions > 0) return "array";
  const [family] = Object.entries(FAMILIES).find(([, names]) => names.test(base)) ?? ["other"];
  return family as Family;
}

/** The type as `CREATE TABLE` has it. Another database's type becomes this one's like. */
export function spellType(type: SqlType, dialect: SqlDialect): string {
  const { names, base, args, suffix, dimensions } = type;
  if (dimensions > 0 && !dialect.hasArrays) return dialect.json;
  if (listsTexts(base) && (args.length === 0 || !dialect.hasEnums)) return "TEXT";
  const brackets = "[]".repeat(dimensions);
  const like = dialect.likeTypes.find(([foreign]) => foreign.test(`${base} ${suffix}`.trim()));
  if (like) return like[1] + brackets;
  const spelt = names.map(({ text, isQuoted }) =>
    isQuoted ? quote(text, dialect.nameQuote) : text,
  );
  const inBrackets = (list: readonly string[]) => (list.length > 0 ? `(${list.join(",")})` : "");
  if (dialect.hasLooseTypes) {
    return spelt.at(-1) + inBrackets(args.filter((arg) => /^\d/.test(arg)).slice(0, 2));
  }
  const written = listsTexts(base) ? args.map(dialect.string) : args;
  return `${spelt.join(".")}${inBrackets(written)} ${suffix}`.trim() + brackets;
}

export function cellTypeOf({ kinds, shape }: Column, dialect: SqlDialect): CellType {
  const { sqlType } = shape;
  const type = columnType(kinds, dialect);
  if (!sqlType) return { type };
  switch (familyOf(sqlType)) {
    case "array":
      if (!dialect.hasArrays) return jsonCell(dialect);
      return { type: "text", spelling: arraySpelling(sqlType, dialect) };
    case "json":
      return jsonCell(dialect);
    case "binary":
      return { type: "text", spelling: binarySpelling(dialect) };
    case "set":
      return { type: "text", spelling: setSpelling(dialect) };
    case "bits":
      return { type, spelling: { text: dialect.bits } };
    case "geometry":
      return { type, spelling: { text: dialect.geometry } };
    case "timestamp":
      if (!dialect.plainTimestamps) return { type };
      return {
        type,
        spelling: { text: (value) => dialect.string(value.replace(/^(.{10})T(.*)Z$/, "$1 $2")) },
      };
    case "text":
    case "varchar":
    case "otherText":
      return { type: "text" };
    default:
      return { type };
  }
}

/** Every value is JSON, so a text is a JSON string. */
export function jsonCell({ string, notInJson }: SqlDialect): CellType {
  const mend = (escape: string) => (notInJson?.test(escape) ? "\\ufffd" : escape);
  const spell = (json: string) => string(json.replace(/\\(?:u....|.)/g, mend));
  const spelling: Spelling = {
    text: (value) => spell(JSON.stringify(value)),
    json: { open: "'", part: (json) => spell(json).slice(1, -1) },
  };
  return { type: "text", spelling };
}

/** PostgreSQL's literal, which needs no cast, and so suits arrays of any type. */
function arraySpelling(type: SqlType, { string }: SqlDialect): Spelling {
  const family = familyOf({ ...type, dimensions: 0 });
  const escaped = (text: string) => text.replace(/["\\]/g, "\\$&");
  const element = (text: string) => (family === "binary" ? `\\x${hex(text)}` : text);
  let depth = 0;
  /** Open brackets of an element that is JSON. */
  let nesting = 0;
  const spell = (token: string) => {
    const opens = token === "{" || token === "[";
    if (nesting > 0) {
      nesting += opens ? 1 : token === "}" || token === "]" ? -1 : 0;
      return escaped(token) + (nesting === 0 ? '"' : "");
    }
    if (token === "[" && (family !== "json" || depth < type.dimensions)) return (depth++, "{");
    if (token === "]") return (depth--, "}");
    if (opens) return (nesting++, `"${token}`);
    if (!token.startsWith('"')) return token === "null" ? "NULL" : token;
    return `"${escaped(family === "json" ? token : element(JSON.parse(token)))}"`;
  };
  const part = (json: string) => string(json.replace(JSON_TOKEN, spell)).slice(1, -1);
  return { json: { open: "'", part } };
}

/** A text gives its UTF-8, and a number in an array one byte. */
function binarySpelling({ beginBinary }: SqlDialect): Spelling {
  const spell = (token: string) => {
    if (token.startsWith('"')) return hex(JSON.parse(token));
    return /^-?\d/.test(token) ? (Number(token) & 0xff).toString(16).padStart(2, "0") : "";
  };
  return {
    text: (value) => `${beginBinary}${hex(value)}'`,
    json: { open: beginBinary, part: (json) => json.replace(JSON_TOKEN, spell) },
  };
}

/** An array gives its elements, with commas between them. */
function setSpelling({ string }: SqlDialect): Spelling {
  const spell = (token: string) => {
    if (!token.startsWith('"')) return /^[[\]]/.test(token) ? "" : token;
    // SQLite has no plain literal for a text with one of these.
    return string((JSON.parse(token) as string).replace(/[\0\r]/g, "\uFFFD")).slice(1, -1);
  };
  return { json: { open: "'", part: (json) => json.replace(JSON_TOKEN, spell) } };
}

/** The shape as SQL sees it: an array or object with a type is one cell, never columns or a table. */
export function sealTyped(root: Shape): Shape {
  const sealed = new Map<Shape, Shape>();
  const seal = (shape: Shape): Shape => {
    const { kinds, element, fields, sqlType } = shape;
    if (!element && !fields) return shape;
    if (sqlType) return { kinds, sqlType };
    if (!sealed.has(shape)) {
      sealed.set(shape, {
        ...shape,
        element: element && seal(element),
        fields: fields && new Map([...fields].map(([key, field]) => [key, seal(field)])),
      });
    }
    return sealed.get(shape)!;
  };
  // An array at the root would be the rows.
  return root.sqlType && root.element
    ? { kinds: shapeOf("array", "unknown").kinds, sqlType: root.sqlType }
    : seal(root);
}
