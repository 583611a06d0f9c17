// How a row shows which of a group's cases it is: by one of its own fields where that can tell
// them apart, and otherwise by a hidden number.

import { binary, call, range, reference, unary, type Code } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import { groupBy } from "../meaning/statistics.ts";
import { limited, type Case, type Group } from "./cases.ts";
import { fieldsIn } from "./conditions.ts";
import type { Domain, Scalar } from "./domain.ts";
import type { Field } from "./model.ts";
import { constantOf } from "./values/value.ts";

export interface Selector {
  readonly cases: readonly Case[];
  /** The field that tells, and all that it may be. */
  readonly teller?: { readonly field: Field; readonly domain: Domain };
  /** The hidden field that tells. */
  readonly dice?: { readonly name: string; readonly code: Code };
  /** For each case, the tests of which one passes in it. */
  readonly tests: readonly (readonly Code[])[];
}

export function selectorOf(
  { fields, cases }: Group,
  isFree: (field: Field) => boolean,
  nameFor: (wanted: string) => string,
): Selector {
  if (cases.length === 1 || fields.length === 1) return { cases, tests: [] };
  const related = cases.flatMap(({ relations }) => relations.flatMap(fieldsIn));
  const tellers = fields.filter((field) => isFree(field) && !related.includes(field));
  for (const by of [byValue, byNull])
    for (const field of tellers) {
      const selector = by(field, cases);
      if (selector) return selector;
    }
  const name = nameFor("case");
  return {
    cases,
    dice: { name, code: range(1, cases.length) },
    tests: cases.map((_, i) => [binary(reference(name), "==", i + 1)]),
  };
}

/** Each listed value goes to the first case that allows it. */
function byValue(field: Field, cases: readonly Case[]): Selector | undefined {
  const domains = cases.map((open) => open.domains.get(field)!);
  if (
    field.type.kind === "array" ||
    domains.some(({ among, nulls }) => !among || nulls === "always")
  )
    return undefined;
  const among = [...new Set<Scalar>(domains.flatMap((domain) => domain.among!))];
  const shares = cases
    .map((open, i) => ({
      open,
      own: among.filter(
        (value) => domains.findIndex((domain) => domain.among!.includes(value)) === i,
      ),
    }))
    .filter(({ own }) => own.length > 0);
  if (shares.length === 1) return undefined;
  const own = reference(field.name);
  const test = (value: Scalar) =>
    typeof value !== "boolean"
      ? binary(own, "==", constantOf(value, field.type))
      : value
        ? own
        : unary("!", own);
  return {
    cases: shares.map(({ open }) => open),
    teller: { field, domain: { ...field.domain, among, nulls: "never" } },
    tests: shares.map(({ own }) => own.map(test)),
  };
}

function byNull(field: Field, cases: readonly Case[]): Selector | undefined {
  const absent = cases.find((open) => open.domains.get(field)!.nulls === "always");
  const other = cases.find((open) => open !== absent);
  const present = cases.length === 2 && absent && limited(other!, [field], { nulls: "never" });
  if (!present) return undefined;
  return {
    cases: [absent, present],
    teller: { field, domain: { ...present.domains.get(field)!, nulls: "maybe" } },
    tests: [
      [binary(reference(field.name), "==", null)],
      [binary(reference(field.name), "!=", null)],
    ],
  };
}

/** One piece of code from that of each case. */
export function bySelector({ tests }: Selector, codes: readonly Code[]): Code {
  const branches = [...groupBy([...codes.keys()], (i) => spell(codes[i]!)).values()];
  if (tests.length === 0 && branches.length > 1)
    return call("oneOf", ...branches.map(([i]) => codes[i!]!));
  const testsOf = (branch: number[]) => branch.flatMap((i) => tests[i] ?? []);
  // The branch with the most tests needs none, as the last.
  const [last, ...others] = branches
    .toReversed()
    .sort((a, b) => testsOf(b).length - testsOf(a).length);
  return others.reduce(
    (otherwise, branch) =>
      call(
        "if",
        testsOf(branch).reduce((a, b) => binary(a, "||", b)),
        codes[branch[0]!]!,
        otherwise,
      ),
    codes[last![0]!]!,
  );
}
