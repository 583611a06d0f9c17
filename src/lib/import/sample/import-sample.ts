import { listed, quoted } from "../../sham/syntax/names.ts";
import type { Code } from "../build/code.ts";
import { partsOf } from "../build/inspect.ts";
import type { Sample } from "../read/sample.ts";
import { rootField, type Survey } from "./field.ts";
import { isConstant } from "./rates.ts";
import { describeValues } from "./values.ts";

const MOST_NAMED = 8;

type Settings = Pick<Survey, "keepsConstants" | "dayFirst">;

/** A value that generates the like of a sample. */
export function importSample(sample: Sample): { value: Code; notes: string[] } {
  let { value, survey } = describeWith(sample, { keepsConstants: true });
  // One field's 31/01 tells how to read another's 01/02.
  const [dayFirst, contrary] = survey.provenDayFirst;
  if (survey.hasAssumedDateOrder && dayFirst !== undefined && contrary === undefined)
    ({ value, survey } = describeWith(sample, { keepsConstants: true, dayFirst }));
  if (isConstant(value)) ({ value, survey } = describeWith(sample, { keepsConstants: false }));
  return { value, notes: [...survey.notes, ...noteStandIns(value, survey)] };
}

/** Only of those that are still there, since a key into another table takes their place. */
function noteStandIns(value: Code, { standIns }: Survey): string[] {
  const found = new Set<string>();
  const visit = (code: Code) => {
    const key = standIns.get(code);
    if (key !== undefined) found.add(key ? quoted(key) : "the list");
    partsOf(code).forEach(visit);
  };
  visit(value);
  if (found.size === 0) return [];
  const keys = [...found];
  if (keys.length > MOST_NAMED)
    keys.splice(MOST_NAMED - 1, Infinity, `${keys.length - MOST_NAMED + 1} more`);
  return [`A few values repeat in ${listed(keys, "and")}. Made-up ones stand in for them.`];
}

function describeWith(sample: Sample, settings: Settings): { value: Code; survey: Survey } {
  const survey: Survey = {
    ...settings,
    notes: new Set(),
    provenDayFirst: new Set(),
    hasAssumedDateOrder: false,
    domains: new Map(),
    standIns: new Map(),
  };
  return { value: describeValues([sample], rootField(survey)), survey };
}
