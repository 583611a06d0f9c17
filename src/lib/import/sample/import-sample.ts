import type { Code } from "../build/code.ts";
import { contains } from "../build/inspect.ts";
import type { Sample } from "../read/sample.ts";
import { rootField, type Survey } from "./field.ts";
import { describeValues } from "./values.ts";

type Settings = Pick<Survey, "keepsConstants" | "dayFirst">;

/** A value that generates the like of a sample. */
export function importSample(sample: Sample): { value: Code; notes: string[] } {
  let { value, survey } = describeWith(sample, { keepsConstants: true });
  // One field's 31/01 tells how to read another's 01/02.
  const [dayFirst, contrary] = survey.provenDayFirst;
  if (survey.hasAssumedDateOrder && dayFirst !== undefined && contrary === undefined)
    ({ value, survey } = describeWith(sample, { keepsConstants: true, dayFirst }));
  if (isConstant(value)) ({ value, survey } = describeWith(sample, { keepsConstants: false }));
  return { value, notes: [...survey.notes] };
}

function describeWith(sample: Sample, settings: Settings): { value: Code; survey: Survey } {
  const survey: Survey = {
    ...settings,
    notes: new Set(),
    provenDayFirst: new Set(),
    hasAssumedDateOrder: false,
  };
  return { value: describeValues([sample], rootField(survey)), survey };
}

function isConstant(value: Code): boolean {
  return !contains(value, ({ type }) => ["call", "range", "regex"].includes(type));
}
