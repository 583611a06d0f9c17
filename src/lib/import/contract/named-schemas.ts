// Which of a contract's schemas is imported.

import { Fault } from "../../sham/syntax/diagnostics.ts";
import { listed } from "../../sham/syntax/names.ts";
import { nearest } from "../../sham/syntax/suggest.ts";
import { contractKind } from "./contract-kind.ts";
import { childPointer, isRecord, member, type Fields } from "./json.ts";
import { remarkAt, type Remark } from "./plan.ts";
import type { Target } from "./references.ts";
import { cited } from "./wording.ts";

const LISTED_NAMES = 10;
/** A root with no other keys describes nothing itself. */
const COLLECTION_KEYS = /^(\$schema|\$?id|\$comment|title|description|definitions|\$defs)$/;

function schemasUnder(contract: Fields, sections: readonly string[]): Map<string, Target> {
  const targets = new Map<string, Target>();
  for (const section of sections) {
    const schemas = section.split("/").reduce(member, contract);
    for (const [name, value] of Object.entries(isRecord(schemas) ? schemas : {}))
      if (!targets.has(name))
        targets.set(name, { value, pointer: childPointer(`#/${section}`, name) });
  }
  return targets;
}

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, LISTED_NAMES).map(cited);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  return listed(shown, "and");
}

function unknownName(name: string, names: readonly string[]): Fault {
  const meant = nearest(name, names);
  const advice =
    meant !== undefined
      ? `Did you mean ${cited(meant)}?`
      : `It has ${names.length > 0 ? listNames(names) : "no named schemas"}.`;
  return new Fault(`The contract has no schema named ${cited(name)}. ${advice}`);
}

export function chooseSchema(
  contract: Fields,
  name: string | undefined,
): { target: Target; name?: string; names: string[]; remarks: Remark[] } {
  const isOpenApi = contractKind(contract) === "OpenAPI";
  const section = contract.swagger === undefined ? "components/schemas" : "definitions";
  const targets = schemasUnder(contract, isOpenApi ? [section] : ["$defs", "definitions"]);
  const names = [...targets.keys()];
  const [first] = targets.values();
  if (isOpenApi && !first)
    throw new Fault(`This OpenAPI file has no named schemas: #/${section} is missing or empty.`);
  if (name !== undefined && !targets.has(name)) throw unknownName(name, names);
  if (name !== undefined || isOpenApi)
    return { target: targets.get(name ?? names[0]!)!, name: name ?? names[0], names, remarks: [] };
  if (!first || !Object.keys(contract).every((key) => COLLECTION_KEYS.test(key)))
    return { target: { value: contract, pointer: "#" }, names, remarks: [] };
  const comment = `The root only holds definitions, so this is the first, ${cited(names[0]!)}.`;
  return { target: first, name: names[0], names, remarks: [remarkAt("#", comment)] };
}
