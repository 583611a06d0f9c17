// Which of a contract's schemas is imported.

import { remember } from "../../sham/data/memo.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { listed } from "../../sham/syntax/names.ts";
import { nearest } from "../../sham/syntax/suggest.ts";
import { contractKind } from "./contract-kind.ts";
import type { Fields } from "./json.ts";
import { OpenApi } from "./operations.ts";
import type { Entry } from "./read-schema.ts";
import type { References } from "./references.ts";
import { cited } from "./wording.ts";

const LISTED_NAMES = 10;
/** A root with no other keys describes nothing itself. */
const COLLECTION_KEYS = /^(\$schema|\$?id|\$comment|title|description|definitions|\$defs)$/;

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, LISTED_NAMES).map(cited);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  return listed(shown, "and");
}

export function unknownName(name: string, names: readonly string[]): Fault {
  const meant = nearest(name, names);
  const advice =
    meant !== undefined
      ? `Did you mean ${cited(meant)}?`
      : `It has ${names.length > 0 ? listNames(names) : "no named schemas"}.`;
  return new Fault(`The contract has no schema named ${cited(name)}. ${advice}`);
}

export function chooseSchema(
  references: References,
  name: string | undefined,
): { entry: Entry; name?: string; names: string[]; notes: string[] } {
  const { root } = references;
  const contract = root.value as Fields;
  const isOpenApi = contractKind(contract) === "OpenAPI";
  const api = new OpenApi(references);
  const section = contract.swagger === undefined ? ["components", "schemas"] : ["definitions"];
  const entries = new Map<string, Entry>();
  for (const path of isOpenApi ? [section] : [["$defs"], ["definitions"]])
    for (const [key, target] of api.entries(root, ...path))
      remember(entries, key, () => ({ target }));
  if (isOpenApi) for (const [key, entry] of api.bodies()) remember(entries, key, () => entry);

  const names = [...entries.keys()];
  const [first] = names;
  const notes = [...api.notes];
  if (isOpenApi && first === undefined) {
    const cause =
      notes[0] ?? `#/${section.join("/")} is missing or empty, and no operation has a body.`;
    throw new Fault(`This OpenAPI file has no schemas. ${cause}`);
  }
  if (name !== undefined && !entries.has(name)) throw unknownName(name, names);
  const isCollection =
    first !== undefined && Object.keys(contract).every((key) => COLLECTION_KEYS.test(key));
  if (name === undefined && !isOpenApi && !isCollection)
    return { entry: { target: root }, names, notes };
  if (name === undefined && !isOpenApi)
    notes.push(`#: The root only holds definitions, so this is the first, ${cited(first!)}.`);
  return { entry: entries.get(name ?? first!)!, name: name ?? first, names, notes };
}
