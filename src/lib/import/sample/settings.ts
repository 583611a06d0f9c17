// Settings, attributes or metrics that a program names, each once in a list. Each name has values of its own.

import { tuple, type Code } from "../build/code.ts";
import { groupBy } from "../meaning/statistics.ts";
import type { Sample, SampleObject } from "../read/sample.ts";
import { fieldsIn, type Describe, type Field } from "./field.ts";
import { sometimes } from "./rates.ts";
import { areTerms } from "./terms.ts";

const MOST_NAMES = 24;

export function describeSettings(
  arrays: readonly (readonly Sample[])[],
  field: Field,
  describe: Describe,
): Code | undefined {
  if (field.key === "" || !field.survey.keepsConstants) return undefined;
  const elements = arrays.flat();
  if (!elements.every((one) => one instanceof Map)) return undefined;
  const key = [...elements[0]!.keys()].find((one) => /^(?:key|name)$/i.test(one));
  if (key === undefined) return undefined;
  const nameOf = (element: Sample) => (element as SampleObject).get(key);
  const groups = groupBy(elements, nameOf);
  const names = [...groups.keys()];
  if (names.length > MOST_NAMES || !names.every((name) => typeof name === "string"))
    return undefined;
  if (arrays.some((array) => new Set(array.map(nameOf)).size < array.length)) return undefined;

  // Rows with ids, or with the same fields and no `value`, are a table.
  const layouts = Array.from(groups.values(), ([first]) => [...first!.keys()]);
  const keys = [...new Set(layouts.flat())];
  const fieldOf = fieldsIn(field, keys);
  const areUnlike =
    keys.some((one) => /^value$/i.test(one)) || layouts.every(({ length }) => length < keys.length);
  if (!areUnlike || keys.some((one) => /^id$/i.test(one)) || !areTerms(names, fieldOf(key)))
    return undefined;
  const inner = { ...field, isElement: true, isInEachRow: false, lists: 0, longest: undefined };
  return tuple(
    names.map((setting) => {
      const group = groups.get(setting)!;
      return sometimes(
        "optional",
        describe(group, { ...inner, setting }),
        arrays.length - group.length,
        arrays.length,
      );
    }),
  );
}
