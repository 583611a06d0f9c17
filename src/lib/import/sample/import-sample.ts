import type { Sample } from "../read/sample.ts";
import { rootField, type Survey } from "./field.ts";
import { describeValues } from "./values.ts";

type Settings = Pick<Survey, "keepsConstants" | "dayFirst">;

/** Unformatted source that generates the like of a sample. */
export function importSample(sample: Sample): { source: string; notes: string[] } {
  let { source, survey } = describeWith(sample, { keepsConstants: true });
  // One field's 31/01 tells how to read another's 01/02.
  const [dayFirst, contrary] = survey.provenDayFirst;
  if (survey.hasAssumedDateOrder && dayFirst !== undefined && contrary === undefined)
    ({ source, survey } = describeWith(sample, { keepsConstants: true, dayFirst }));
  if (isConstant(source)) ({ source, survey } = describeWith(sample, { keepsConstants: false }));
  return { source, notes: [...survey.notes] };
}

function describeWith(sample: Sample, settings: Settings): { source: string; survey: Survey } {
  const survey: Survey = {
    ...settings,
    notes: new Set(),
    provenDayFirst: new Set(),
    hasAssumedDateOrder: false,
  };
  return { source: describeValues([sample], rootField(survey)), survey };
}

/** Whether the source is JSON, but for its fixed lengths. */
function isConstant(source: string): boolean {
  try {
    JSON.parse(source.replace(/\[\(\d+\), /g, "["));
    return true;
  } catch {
    return false;
  }
}
