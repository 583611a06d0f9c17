import { elementAt, isList, SpelledNumber, Struct, Unspelt, type Datum } from "../data/datum.ts";
import { MAP, wantedBy, type ValueWriter } from "./writer.ts";

const SCALAR_WEIGHT = 32;
/** A guess, for a list that no longer knows its schema. */
const ELEMENT_WEIGHT = 2048;

/** Sends a value that has been built to a writer. */
export function writeDatum(datum: Datum, writer: ValueWriter): void {
  if (typeof datum === "string") return writer.string(datum);
  if (typeof datum === "number") return writer.number(datum);
  if (typeof datum === "boolean") return writer.boolean(datum);
  if (typeof datum === "bigint") return writer.numeral(String(datum));
  if (datum === null) return writer.null();
  if (datum instanceof Struct) {
    if (datum.layout.isMap) return writeMap(datum, writer);
    const plans = writer.beginObject(datum.layout);
    for (let i = 0; i < plans.length; i++) {
      const plan = plans[i]!;
      const value = datum.fields[plan.position];
      if (value === undefined) continue;
      writer.field(plan);
      if (typeof value === "object" && value instanceof Unspelt)
        writer.text(value.source, value.random);
      else writeDatum(value, writer);
    }
    return writer.endObject();
  }
  if (datum instanceof SpelledNumber) return writer.numeral(datum.text);
  writer.beginArray(datum.length);
  for (let i = 0; i < datum.length; i++) {
    writer.element();
    writeDatum(elementAt(datum, i), writer);
  }
  writer.endArray();
}

function writeMap({ layout: { keys }, values }: Struct, writer: ValueWriter): void {
  writer.beginObject(MAP, keys.length);
  for (let i = 0; i < keys.length; i++) {
    writer.key(keys[i]!);
    writeDatum(values[i]!, writer);
  }
  writer.endObject();
}

/** As `writeDatum`, but yields a weight after each part, so that output can be passed on. */
export function* streamDatum(
  datum: Datum,
  writer: ValueWriter,
  onElement?: () => void,
): Generator<number> {
  if (isList(datum)) {
    writer.beginArray(datum.length);
    const whole = wantedBy(writer, datum.length);
    for (const { from, to } of writer.split?.(whole, ELEMENT_WEIGHT) ?? [whole]) {
      for (let i = from; i < to; i++) {
        onElement?.();
        writer.element();
        yield* streamDatum(elementAt(datum, i), writer);
      }
    }
    writer.endArray();
  } else if (datum instanceof Struct && datum.layout.isMap) {
    const { keys } = datum.layout;
    writer.beginObject(MAP, keys.length);
    const { from, to } = wantedBy(writer, keys.length);
    for (let i = from; i < to; i++) {
      writer.key(keys[i]!);
      yield* streamDatum(datum.at(i)!, writer);
    }
    writer.endObject();
  } else if (datum instanceof Struct) {
    for (const plan of writer.beginObject(datum.layout)) {
      const value = datum.at(plan.position);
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
