// `x-faker`, which names the faker method for a value.

import { defaultGenerators } from "../../sham/registry/built-in.ts";
import { call, template, type Code } from "../build/code.ts";
import { codeOfJson, isList, isRecord, type Json } from "./json.ts";
import type { Place } from "./place.ts";
import { leaf, remarkAt, remarked, type Plan } from "./plan.ts";
import { samplesOf } from "../build/samples.ts";
import { given, type Schema } from "./schema.ts";

/** Contracts outlive faker's versions. These are the names that it has changed. */
const RENAMED: readonly (readonly [RegExp, string])[] = [
  [/^name\.findName$/, "person.fullName"],
  [/^name\./, "person."],
  [/^address\.(city|street)Name$/, "location.$1"],
  [/^address\./, "location."],
  [/^(?:random|datatype)\.uuid$/, "uuid"],
  [/^(?:random|datatype)\.number$/, "number.int"],
  [/^datatype\.float$/, "number.float"],
  [/^random\.words?$/, "word.words"],
  [/^random\.arrayElement$/, "pick"],
  [/^company\.companyName$/, "company.name"],
  [/^phone\.phoneNumber$/, "phone.number"],
  [/^internet\.userName$/, "internet.username"],
  [/^image\.imageUrl$/, "image.url"],
  [/^internet\.avatar$/, "image.avatar"],
];

/** From `"date.soon"`, or `{"number.int": [{"max": 9}]}` with its arguments. */
function callOf(faker: Json): Code | undefined {
  const [written, args = []] = isRecord(faker) ? (Object.entries(faker)[0] ?? []) : [faker];
  if (typeof written !== "string") return undefined;
  const names = [written, ...RENAMED.map(([old, now]) => written.replace(old, now))];
  const name = names.find((name) => defaultGenerators.has(name));
  const values = (isList(args) ? args : [args]) as Json[];
  return name === undefined ? undefined : call(name, ...values.map(codeOfJson));
}

/** The method that `x-faker` names, if all that it gives is valid; or else the usual plan, with a remark. */
export function planFaked(
  schemas: readonly Schema[],
  type: "string" | "number" | "integer",
  { validator, variety }: Place,
  planUsual: () => Plan,
): Plan {
  const holder = schemas.find(({ faker }) => faker !== undefined);
  if (!holder) return planUsual();
  const method = callOf(holder.faker!);
  const isDate = given(schemas, "format").includes("date");
  const asText = (code: Code) =>
    isDate ? call("slice", code, 0, "yyyy-mm-dd".length) : template(code);
  for (const code of method ? [method, asText(method)] : []) {
    const samples = samplesOf(code);
    const isValid = (sample: Json) =>
      typeof sample === (type === "string" ? type : "number") &&
      (type !== "integer" || Number.isInteger(sample)) &&
      schemas.every((schema) => validator.acceptsAlone(schema, sample)) &&
      !given(schemas, "avoids").some((schema) => validator.accepts(schema, sample));
    const count = new Set(samples).size;
    if (count < variety || !samples.every(isValid)) continue;
    if (type === "string") return leaf({ kind: "text", code });
    const numbers = samples as number[];
    return leaf({
      kind: "number",
      code,
      count,
      min: Math.min(...numbers),
      max: Math.max(...numbers),
    });
  }
  const cause = method
    ? "its values do not meet the other keywords, or its arguments are wrong"
    : "Sham has no such method";
  return remarked(planUsual(), [remarkAt(holder.pointer, `x-faker is ignored, because ${cause}.`)]);
}
