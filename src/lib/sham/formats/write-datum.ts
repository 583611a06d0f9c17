import { elementAt, isList, SpelledNumber, Struct, type Datum } from "../data/datum.ts";
import type { ValueWriter } from "./writer.ts";

const SCALAR_WEIGHT = 32;

/** Sends a value that has been built to a writer. */
export function writeDatum(datum: Datum, writer: ValueWriter): void {
  if (typeof datum === "string") return writer.string(datum);
  if (typeof datum === "number") return writer.number(datum);
  if (typeof datum === "boolean") return writer.boolean(datum);
  if (typeof datum === "bigint") return writer.numeral(String(datum));
  if (datum === null) return writer.null();
  if (datum instanceof Struct) {
    const plans = writer.beginObject(datum.layout);
    for (let i = 0; i < plans.length; i++) {
      const plan = plans[i]!;
      const value = datum.values[plan.position];
      if (value === undefined) continue;
      writer.field(plan);
      writeDatum(value, writer);
    }
    return writer.endObject();
  }
  if (datum instanceof SpelledNumber) return writer.numeral(datum.text);
  writer.beginArray();
  for (let i = 0; i < datum.length; i++) {
    writer.element();
    writeDatum(elementAt(datum, i), writer);
  }
  writer.endArray();
}

/** As `writeDatum`, but yields a weight after each part, so that output can be passed on. */
export function* streamDatum(
  datum: Datum,
  writer: ValueWriter,
  onElement?: () => void,
): Generator<number> {
  if (isList(datum)) {
    writer.beginArray();
    for (let i = 0; i < datum.length; i++) {
      onElement?.();
      writer.element();
      yield* streamDatum(elementAt(datum, i), writer);
    }
    writer.endArray();
  } else if (datum instanceof Struct) {
    for (const plan of writer.beginObject(datum.layout)) {
      const value = datum.values[plan.position];
      if (value === undefined) continue;
      writer.field(plan);
      if (isShort(value)) writeDatum(value, writer);
      else yield* streamDatum(value, writer);
    }
    writer.endObject();
  } else {
    writeDatum(datum, writer);
  }
  yield SCALAR_WEIGHT;
}

function isShort(datum: Datum): boolean {
  return typeof datum === "string" ? datum.length < 256 : typeof datum !== "object";
}
