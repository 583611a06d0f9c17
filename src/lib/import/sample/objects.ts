import { quoted } from "../../sham/syntax/names.ts";
import { field as entry, object, type Code } from "../build/code.ts";
import { checkSchemaLength } from "../build/print.ts";
import { spell } from "../build/spell.ts";
import type { Sample, SampleObject } from "../read/sample.ts";
import { phraseOf } from "../meaning/words.ts";
import { childField, type Describe, type Field } from "./field.ts";
import { dataKeys, standIn } from "./maps.ts";
import { relateFields } from "./relations.ts";
import { weighted, sometimes } from "./rates.ts";
import { addTo, groupBy } from "./statistics.ts";

const MOST_STAND_INS = 3;
/** Each stand-in repeats its value's source, which maps inside maps would multiply. */
const LONGEST_REPEATED_SOURCE = 600;

/** One object with every key that any of these has. */
export function describeObjects(
  objects: readonly SampleObject[],
  field: Field,
  describe: Describe,
): Code {
  // The depth of a geometry's coordinates goes with its type.
  const areGeometries = objects.every(
    (object) => object.has("coordinates") && typeof object.get("type") === "string",
  );
  const kinds = areGeometries ? [...groupBy(objects, (object) => object.get("type")).values()] : [];
  if (kinds.length < 2 || kinds.length > 7) return describeMerged(objects, field, describe);
  return weighted(kinds.map((kind) => [describeMerged(kind, field, describe), kind.length]));
}

function describeMerged(objects: readonly SampleObject[], field: Field, describe: Describe): Code {
  const fields = new Map<string, Sample[]>();
  for (const object of objects) for (const [key, value] of object) addTo(fields, key, value);
  if (fields.size === 0) return object([]);

  const mapKeys = dataKeys(fields, objects.length, field);
  const mapValues = mapKeys.flatMap((key) => fields.get(key)!);
  for (const key of mapKeys) fields.delete(key);

  const siblings = [...fields.keys()].slice(0, 40).map(phraseOf).join(",");
  const sources = new Map<string, Code>();
  let length = 0;
  for (const key of keysInOrder(objects, fields)) {
    const values = fields.get(key)!;
    const missing = objects.length - values.length;
    const child = childField(field, key, siblings);
    const source = describe(values, { ...child, isInEachRow: field.isInEachRow && missing === 0 });
    sources.set(key, sometimes("optional", source, missing, objects.length));
    checkSchemaLength((length += key.length + spell(source).length));
  }
  const hiddenFields = relateFields(sources, objects);

  if (mapKeys.length > 0) {
    const source = describe(mapValues, {
      ...field,
      isElement: false,
      isInEachRow: false,
      isInPrivate: true,
    });
    const perObject = Math.ceil(mapValues.length / objects.length);
    const count =
      spell(source).length > LONGEST_REPEATED_SOURCE ? 1 : Math.min(perObject, MOST_STAND_INS);
    for (let n = 1, added = 0; added < count; n++) {
      const key = standIn(mapKeys[0]!, n);
      if (sources.has(key)) continue;
      sources.set(key, source);
      added++;
    }
    const where = field.key ? quoted(field.key) : "the outermost object";
    field.survey.notes.add(
      `Keys in ${where} look like data, such as ids or names, so made-up ones stand in for them.`,
    );
  }
  const entries = [...sources].flatMap(([key, source]) =>
    [hiddenFields.get(key) ?? [], entry(key, source)].flat(),
  );
  const isTall = entries.length > (field.isElement || field.key === "" ? 1 : 2);
  return object(entries, { isInline: !isTall });
}

/** A key that only some objects have goes before the one that followed it there, or else last. */
function keysInOrder(
  objects: readonly SampleObject[],
  wanted: ReadonlyMap<string, unknown>,
): string[] {
  const before = new Map<string | undefined, string | undefined>();
  for (const object of objects) {
    if (before.size > wanted.size) break;
    let next: string | undefined;
    for (const key of [...object.keys()].reverse()) {
      if (!wanted.has(key)) continue;
      if (!before.has(key)) before.set(key, before.get(next)).set(next, key);
      next = key;
    }
  }
  const keys: string[] = [];
  for (let key = before.get(undefined); key !== undefined; key = before.get(key)) keys.push(key);
  return keys.reverse();
}
