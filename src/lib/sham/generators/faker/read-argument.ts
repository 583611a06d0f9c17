// faker trusts its caller's types, so every argument is checked against the catalogue on its way in.

import { toValue } from "../../data/convert.ts";
import { elementAt, isList, numericOf, Struct, type Datum, type List } from "../../data/datum.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { instantOf, refuse, refuseChoice, show, suggestion } from "../arguments.ts";
import type { Alternative, Type } from "./method.ts";

type Fields = Extract<Alternative, { fields: unknown }>;

const BOUNDS = [
  ["min", "max"],
  ["from", "to"],
] as const;

const PLAIN_NAMES = {
  number: "a number",
  bigint: "a whole number",
  text: "text",
  boolean: "true or false",
  date: "a date",
  record: "an object",
};

/** A datum as the JavaScript value that faker expects for `name`. */
export function readArgument(name: string, type: Type, datum: Datum): unknown {
  if (typeof datum === "string" || isList(datum))
    checkLength(`The length of ${name}`, datum.length);
  for (const alternative of type) {
    const value = readAs(name, alternative, datum);
    if (value !== undefined) return value;
  }
  const [only] = type;
  if (type.length === 1 && typeof only === "object" && "choices" in only)
    refuseChoice(name, only.choices, datum);
  refuse(name, type.map(describe).join(" or "), datum);
}

export function checkLength(subject: string, length: number): void {
  if (length <= LIMITS.fakerLength) return;
  throw new Fault(
    `${subject} is too large: faker takes lengths and counts up to ${withCommas(LIMITS.fakerLength)}.`,
  );
}

/** `undefined` where the datum has another form. */
function readAs(name: string, alternative: Alternative, datum: Datum): unknown {
  const number = numericOf(datum);
  switch (alternative) {
    case "number":
      return Number.isFinite(Number(number)) ? Number(number) : undefined;
    case "bigint":
      return typeof number === "bigint" ? number : undefined;
    case "text":
      return typeof datum === "string" ? datum : undefined;
    case "boolean":
      return typeof datum === "boolean" ? datum : undefined;
    case "date":
      // faker would read a time without a zone as local time.
      return typeof datum === "string" ? instantOf(name, datum) : undefined;
    case "record":
      return datum instanceof Struct ? toValue(datum) : undefined;
  }
  if ("choices" in alternative)
    return alternative.choices.find((choice) => choice === (number ?? datum));
  if ("fields" in alternative)
    return datum instanceof Struct ? readFields(name, alternative, datum) : undefined;
  const fits = isList(datum) && datum.length === (alternative.length ?? datum.length);
  return fits ? readElements(name, alternative.element, datum) : undefined;
}

function readElements(name: string, type: Type, list: List): unknown[] {
  return Array.from({ length: list.length }, (_, i) =>
    readArgument(`an element of ${name}`, type, elementAt(list, i)),
  );
}

function readFields(name: string, { fields, required }: Fields, struct: Struct): object {
  const options: Record<string, unknown> = {};
  for (const key of struct.layout.keys) {
    if (!Object.hasOwn(fields, key)) {
      const known = Object.keys(fields);
      throw new Fault(
        `Unknown key ${JSON.stringify(key)} in ${name}.${suggestion(key, known) || ` The keys are ${known.join(", ")}.`}`,
      );
    }
    const datum = struct.get(key);
    if (datum !== undefined) options[key] = readArgument(key, fields[key]!, datum);
  }
  const missing = required.find((key) => !Object.hasOwn(options, key));
  if (missing) throw new Fault(`Expected ${name} to have the key "${missing}".`);
  for (const [low, high] of BOUNDS) {
    const reversed = (options[high] as number) < (options[low] as number);
    if (reversed && typeof options[low] !== "string")
      refuse(high, `at least ${low} (${show(struct.get(low)!)})`, struct.get(high)!);
  }
  return options;
}

function describe(alternative: Alternative): string {
  if (typeof alternative === "string") return PLAIN_NAMES[alternative];
  if ("choices" in alternative)
    return alternative.choices.map((choice) => JSON.stringify(choice)).join(", ");
  if ("fields" in alternative)
    return `an object with ${Object.keys(alternative.fields).join(", ")}`;
  return alternative.length ? `an array of ${alternative.length} elements` : "an array";
}
