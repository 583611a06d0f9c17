// Arrays, JSON, bytes, and the types that are written as a text of their own form.

import {
  call,
  counted,
  field as entry,
  object,
  range,
  regex,
  template,
  type Code,
} from "../../build/code.ts";
import { snippet } from "../../build/snippet.ts";
import { NOUN } from "../../meaning/guesses.ts";
import { valueOf } from "../../meaning/values.ts";
import { conditionOf } from "../conditions.ts";
import { narrow, type Domain } from "../domain.ts";
import type { ValueType } from "../column-types.ts";
import type { Field } from "../model.ts";
import type { Value } from "./value.ts";

type ValueMaker = (field: Field, domain: Domain, needed: number) => Value;

const USUAL_ELEMENTS = 3;
const MOST_ELEMENTS = 20_000;
const USUAL_BYTES = 16;
const MANY = 10_000;

/** A field for a part of this one, with what the checks of the part's domain type ask. */
function partOf(whole: Field, type: ValueType): Field {
  const part = {
    ...whole,
    type,
    domain: type.domain,
    column: { ...whole.column, default: undefined },
  };
  for (const { test } of type.checks) {
    const condition = conditionOf(test, () => part);
    for (const rule of condition.type === "all" ? condition.parts : [condition])
      if (rule.type === "limit") part.domain = narrow(part.domain, rule.limit) ?? part.domain;
  }
  return part;
}

export function arrayValue(
  field: Field,
  domain: Domain,
  needed: number,
  valueFor: ValueMaker,
): Value {
  const part = partOf(field, field.type.elements![0]!);
  const within = narrow(part.domain, { among: domain.among, nulls: "never" }) ?? part.domain;
  const element = valueFor(part, within, needed);
  const least = Math.min(Math.max(domain.minLength, 1), domain.maxLength, MOST_ELEMENTS);
  const most = Math.max(
    least,
    Math.min(USUAL_ELEMENTS, domain.maxLength, within.among?.length ?? Infinity),
  );
  const isSet = field.type.name === "set";
  const item =
    within.among && most <= element.variety
      ? call("distinct", element.code)
      : part.type.kind === "json"
        ? call("json", element.code)
        : element.code;
  const code = counted(least === most ? least : range(least, most), item);
  // A set's members have no order, so only one member tells two sets apart for sure.
  if (isSet && needed > 1) return element;
  return {
    code,
    variety: element.variety,
    isBlind: element.isBlind,
    sqlType: isSet
      ? "set"
      : `${/^\w+$/.test(part.type.name) && !within.among && part.type.kind !== "composite" ? part.type.name : "text"}[]`,
  };
}

export function jsonValue({ type, column }: Field, { json }: Domain, needed: number): Value {
  const isList =
    column.default?.type === "constant" && String(column.default.value).startsWith("[");
  const word = needed > 1 ? call("uuid") : valueOf(NOUN);
  const byType: Record<string, Code> = {
    array: counted(range(needed > 1 ? 1 : 0, USUAL_ELEMENTS), word),
    string: word,
    text: word,
    number: range(1, MANY),
    integer: range(1, MANY),
    boolean: call("boolean"),
  };
  const wanted = json === undefined || json === "any" ? (isList ? "array" : "object") : json;
  const code = Object.hasOwn(byType, wanted)
    ? byType[wanted]!
    : object([entry("key", word)], { isInline: true });
  return {
    code,
    variety: wanted === "boolean" ? 2 : MANY,
    sqlType: type.name === "jsonb" ? "jsonb" : "json",
  };
}

export function binaryValue({ type }: Field, { minLength, maxLength }: Domain): Value {
  const usual =
    type.name === "binary" ? maxLength : Math.max(minLength, Math.min(USUAL_BYTES, maxLength));
  const length = Math.min(usual, MOST_ELEMENTS);
  return {
    code: regex(`[0-9a-f]{${length}}`),
    variety: 16 ** length,
    sqlType: type.name === "bytea" ? "bytea" : "blob",
  };
}

/** `(1,"text")`, with each part quoted as JSON quotes it, which PostgreSQL reads alike. */
export function compositeValue(field: Field, valueFor: ValueMaker): Value {
  const parts = field.type.elements!.map((type) => {
    const part = partOf(field, type);
    const { code, isBlind, sqlType } = valueFor(part, part.domain, 1);
    return isBlind || sqlType ? [] : [call("json", code)];
  });
  return {
    code: template("(", ...parts.flatMap((part, i) => (i > 0 ? [",", ...part] : part)), ")"),
    variety: 1,
  };
}

const POINT = "{longitude} {latitude}";
const RING = "(0 0, {(1, 9)} 0, 0 {(1, 9)}, 0 0)";
const DAYS = '{date("2023-01-01", "2023-12-31")},{date("2024-01-01", "2024-12-31")}';

/** By a pattern for the type's name. `POINT(1 2)` is for MySQL and PostGIS. */
const FORMS: readonly (readonly [string, source: string, variety?: number])[] = [
  ["interval", "`{(1, 600)} minutes`", 600],
  ["inet4?|cidr", "ipv4"],
  ["inet6", "ipv6"],
  ["macaddr8?", "internet.mac"],
  ["xml(?:type)?", "`<note>{word.noun}</note>`", 1000],
  ["tsvector|tsquery", "/[a-z]{4,9}/"],
  ["ltree", "/top(\\.[a-z]{3,8}){1,3}/"],
  ["hstore", "`key=>{/[a-z]{4,9}/}`"],
  ["(?:int[48]|num)range", "`[{(1, 100)},{(101, 200)})`"],
  ["(?:ts|tstz|date)range", `\`[${DAYS})\``],
  ["(?:int[48]|num)multirange", '`{"{"}[{(1, 100)},{(101, 200)})}`'],
  ["(?:ts|tstz|date)multirange", `\`{"{"}[${DAYS})}\``],
  ["pg_lsn", "/0\\/[0-9A-F]{7}/"],
  ["xid8?", "`{(1000, 999999)}`"],
  ["pg point", "`({longitude},{latitude})`"],
  ["pg (?:box|lseg|line|path)", "`(0,0),({(1, 99)},{(1, 99)})`", 1000],
  ["pg polygon", "`(0,0),({(1, 99)},0),(0,{(1, 99)})`", 1000],
  ["pg circle", "`<({longitude},{latitude}),{(1, 9)}>`"],
  ["geometry|geography|point", `\`POINT(${POINT})\``],
  ["multipoint", `\`MULTIPOINT(${POINT})\``],
  ["linestring", `\`LINESTRING(${POINT}, ${POINT})\``],
  ["multilinestring", `\`MULTILINESTRING((${POINT}, ${POINT}))\``],
  ["polygon", `\`POLYGON(${RING})\``, 81],
  ["multipolygon", `\`MULTIPOLYGON((${RING}))\``, 81],
  ["geom(?:etry)?collection", `\`GEOMETRYCOLLECTION(POINT(${POINT}))\``],
];
const PATTERNS = FORMS.map(([names, source, variety = MANY]) => ({
  names: new RegExp(`^(?:${names})$`),
  source,
  variety,
}));
const SHAPE = /^(?:geo|multi|point|line|polygon)/;

export function otherValue({ type: { name, args, dialect } }: Field): Value | undefined {
  const size = Math.min(typeof args[0] === "number" ? args[0] : 0, MOST_ELEMENTS);
  if (/^(?:bit|varbit|bit varying)$/.test(name)) {
    const length = size || (name === "bit" ? 1 : 8);
    return { code: regex(`[01]{${length}}`), variety: 2 ** length };
  }
  if (/^(?:vector|halfvec)$/.test(name))
    return {
      code: call("json", counted(size || USUAL_ELEMENTS, call("float", -1, 1, 4))),
      variety: MANY,
    };
  // PostGIS has the shape as an argument, and wants its reference system before the text.
  const shape =
    /^geo/.test(name) && typeof args[0] === "string" ? args[0].toLowerCase() : undefined;
  const find = (wanted: string) => PATTERNS.find(({ names }) => names.test(wanted));
  const form = shape
    ? find(shape)
    : ((dialect === "postgres" ? find(`pg ${name}`) : undefined) ?? find(name));
  if (!form) return undefined;
  const code = snippet(form.source);
  const placed =
    shape && args[1] && code.type === "template"
      ? template(`SRID=${args[1]};`, ...code.parts)
      : code;
  return {
    code: placed,
    variety: form.variety,
    sqlType: dialect === "mysql" && SHAPE.test(name) ? "geometry" : undefined,
  };
}
