import { LIMITS, withCommas } from "../../sham/limits.ts";
import { check } from "../../sham/schema.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { formatSchema } from "../../sham/syntax/format.ts";
import type { Code, Definition } from "./code.ts";
import { spellSchema } from "./spell.ts";

/**
 * The checked and formatted schema. Calls add levels and indentation adds length, so a text within
 * the limits can give a schema past them, which is a `Fault`.
 */
export function printSchema(value: Code, definitions: readonly Definition[] = []): string {
  const draft = spellSchema(value, definitions);
  checkSchemaLength(draft.length);
  return formatSchema(checked(draft));
}

/** Beside a field called `name`, `slug(name)` gets a warning unless it says `name()`. */
function checked(draft: string): string {
  const diagnostics = check(draft);
  const mistake = diagnostics.find(({ severity }) => severity === "error");
  if (mistake) throw new Fault(`No schema can be made from this text. ${mistake.message}`);
  const bare = diagnostics.filter(
    ({ from, to, fix }) => fix?.insert === `$${draft.slice(from, to)}`,
  );
  if (bare.length === 0) return draft;
  const cuts = [0, ...new Set(bare.map(({ to }) => to))];
  // There is a limit to the warnings that one check reports.
  return checked(cuts.map((cut, i) => draft.slice(cut, cuts[i + 1])).join("()"));
}

export function checkSchemaLength(length: number): void {
  if (length <= LIMITS.schemaLength) return;
  throw new Fault(
    `The schema would pass its size limit of ${withCommas(LIMITS.schemaLength)} characters. Import a part of this text.`,
  );
}
