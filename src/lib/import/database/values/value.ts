// A value for one field, within a domain.

import { formatDay, formatInstant, formatTime } from "../../../sham/data/dates.ts";
import { at, binary, call, literal, oneOf, tuple, type Code } from "../../build/code.ts";
import type { Guess } from "../../meaning/guesses.ts";
import type { ValueType } from "../column-types.ts";
import { scalarOf } from "../constants.ts";
import type { Domain, Scalar } from "../domain.ts";
import type { Field } from "../model.ts";
import { dateValue, timeValue } from "./dates.ts";
import { numberValue } from "./numbers.ts";
import { arrayValue, binaryValue, compositeValue, jsonValue, otherValue } from "./structures.ts";
import { textValue } from "./texts.ts";

export interface Value {
  readonly code: Code;
  /** At least how many different values it gives, whatever their case. */
  readonly variety: number;
  /** It never repeats, with no need for `unique`. */
  readonly isUnique?: boolean;
  /** Its bounds, if it is a number or a date. */
  readonly min?: number;
  readonly max?: number;
  /** A date that is never after the run's now. */
  readonly isPast?: boolean;
  readonly mayBeNull?: boolean;
  /** The guess that it is made of, for which a field of a shared record can stand in. */
  readonly guess?: Guess;
  /** What is done to that guess. */
  readonly around?: (code: Code) => Code;
  /** The type to tell the SQL writer, where the spelling depends on it. */
  readonly sqlType?: string;
  /** Nothing is known of its type, so the value may well be refused. */
  readonly isBlind?: boolean;
}

export function constantOf(value: Scalar, { kind }: ValueType): Code {
  if (typeof value !== "number" || kind === "number") return literal(value);
  return literal(
    kind === "date" ? formatDay(value) : kind === "time" ? formatTime(value) : formatInstant(value),
  );
}

/** A value that is not null and depends on no other. `needed` is how many different ones it should have. */
export function plainValue(field: Field, domain: Domain, needed: number): Value {
  const { kind } = field.type;
  if (kind === "array") return arrayValue(field, domain, needed, plainValue);
  if (domain.among) return listedValue(field, domain, domain.among);
  if (kind === "json" || domain.json) return jsonValue(field, domain, needed);
  switch (kind) {
    case "number":
      return numberValue(field, domain, needed);
    case "uuid":
      return { code: call("uuid"), variety: Infinity, isUnique: true };
    case "date":
    case "timestamp":
      return dateValue(field, domain, needed);
    case "time":
      return timeValue(field, domain);
    case "binary":
      return binaryValue(field, domain);
    case "composite":
      return compositeValue(field, plainValue);
    case "other":
      return otherValue(field) ?? { ...textValue(field, domain, needed), isBlind: true };
    default:
      return textValue(field, domain, needed);
  }
}

/** A column's default is what most of its rows have. */
const DEFAULT_CHANCE = 0.8;

function listedValue(field: Field, { min, max }: Domain, among: readonly Scalar[]): Value {
  const { type, column } = field;
  const different = [
    ...new Map(among.map((value) => [String(value).toLowerCase().trimEnd(), value])).values(),
  ];
  const options = different.map((value) => constantOf(value, type));
  const usual = column.default && scalarOf(column.default, type);
  let code = oneOf(options);
  if (field.takesTurns) code = at(tuple(options), binary(call("seq", 0), "%", options.length));
  else if (type.kind === "boolean" && options.length === 2)
    code =
      usual === undefined
        ? call("boolean")
        : call("boolean", usual ? DEFAULT_CHANCE : +(1 - DEFAULT_CHANCE).toFixed(1));
  return { code, variety: different.length, min, max };
}
