import { quoted } from "../../sham/syntax/names.ts";
import { generated, object, spread, type Code } from "../build/code.ts";
import { checkSchemaLength } from "../build/print.ts";
import { spell } from "../build/spell.ts";
import type { Sample, SampleObject } from "../read/sample.ts";
import { describeLength } from "./arrays.ts";
import { fieldsIn, type Describe, type Field } from "./field.ts";
import { dataKeys, describeKeys } from "./maps.ts";
import { sometimes, weighted } from "./rates.ts";
import type { Column } from "./relations/draft.ts";
import { relate } from "./relations/relate.ts";
import { shownKeys } from "./shown-keys.ts";
import { addTo, groupBy } from "../meaning/statistics.ts";

/** Every kind of key has many more values than this. */
const MOST_GENERATED_KEYS = 100;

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
  const map = mapKeys.length > 0 ? describeMap(objects, mapKeys, field, describe) : undefined;
  for (const key of mapKeys) fields.delete(key);
  if (map && fields.size === 0) return map;

  const keys = [...fields.keys()];
  const fieldOf = fieldsIn(field, keys, shownKeys(fields, fieldsIn(field, keys)));
  let length = 0;
  const columns = keysInOrder(objects, fields).map((key): Column => {
    const values = fields.get(key)!;
    const missing = objects.length - values.length;
    const own = { ...fieldOf(key), isInEachRow: field.isInEachRow && missing === 0 };
    const code = sometimes("optional", describe(values, own), missing, objects.length);
    checkSchemaLength((length += key.length + spell(code).length));
    return { key, field: own, values, code, reads: new Set() };
  });
  const entries = [...relate(columns, objects, field), ...(map ? [spread(map)] : [])];
  const isTall = entries.length > (field.isElement || field.key === "" ? 1 : 2);
  return object(entries, { isInline: !isTall });
}

/** The entries whose keys are data, about as many as the objects have. */
function describeMap(
  objects: readonly SampleObject[],
  keys: readonly string[],
  field: Field,
  describe: Describe,
): Code {
  const isData = new Set(keys);
  const lists = objects.map((object) => [...object].filter(([key]) => isData.has(key)));
  const values = lists.flat().map(([, value]) => value);
  const { count, mean } = describeLength(
    lists.map(({ length }) => Math.min(length, MOST_GENERATED_KEYS)),
    field,
  );
  const growth = (field.growth * mean * objects.length) / values.length;
  const inner = {
    ...field,
    isElement: false,
    isInEachRow: false,
    isInPrivate: true,
    lists: 0,
    growth,
  };
  const where = field.key ? quoted(field.key) : "the outermost object";
  field.survey.notes.add(
    `Keys in ${where} look like data, such as ids or names, so they are generated.`,
  );
  return object([generated(describeKeys(keys, field), describe(values, inner))], { repeat: count });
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
