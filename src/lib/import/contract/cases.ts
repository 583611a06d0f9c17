// Takes combinations apart. A case is one way through every anyOf, oneOf and if of a value.

import { remember } from "../../sham/data/memo.ts";
import { derived, given, without, withIncluded, type Schema } from "./schema.ts";

/** One alternative: what must hold in it, and what must not. */
export interface Branch {
  readonly rules: readonly Schema[];
  readonly excluded?: () => readonly Schema[];
  /** The member of an `anyOf` or `oneOf` that it stands for. */
  readonly alternative?: Schema;
}

export interface Choice {
  readonly branches: readonly Branch[];
  /** For an `if` without an `else`: a value that fails this test has nothing to choose. */
  readonly test?: Schema;
}

export interface Case {
  /** Their own keywords all hold. */
  readonly schemas: readonly Schema[];
  readonly excluded: readonly Schema[];
  /** Choices that are still to be made. */
  readonly choices: readonly Choice[];
}

const MIN_SWITCH = 3;

export const OPEN_CASE: Case = { schemas: [], excluded: [], choices: [] };

/** A long list of titled constants needs no comparing of each with each. */
function areDifferentConstants(branches: readonly Schema[]): boolean {
  const identities = branches.flatMap(({ values }) => [...(values?.keys() ?? [])]);
  return branches.every(({ values }) => values) && new Set(identities).size === identities.length;
}

function choicesOf(schema: Schema): Choice[] {
  const { anyOf, oneOf, if: test, then, else: otherwise } = schema;
  const choices: Choice[] = [];
  if (oneOf) {
    const mayOverlap = !areDifferentConstants(oneOf);
    const others = (i: number) => () => (mayOverlap ? oneOf.toSpliced(i, 1) : []);
    choices.push({
      branches: oneOf.map((rule, i) => ({ rules: [rule], excluded: others(i), alternative: rule })),
    });
  }
  if (anyOf)
    choices.push({ branches: anyOf.map((rule) => ({ rules: [rule], alternative: rule })) });
  if (test && (then ?? otherwise)) {
    // With the tested properties present, the data shows why the rest is as it is.
    const shown = derived(test, { expected: [...(test.properties?.keys() ?? [])] });
    const branches = [
      { rules: then ? [test, shown, then] : [test, shown] },
      { rules: otherwise ? [otherwise] : [], excluded: () => [test] },
    ];
    choices.push({ branches, test: otherwise ? undefined : test });
  }
  for (const [key, dependent] of schema.dependentSchemas ?? []) {
    const present = derived(schema, { required: [key] });
    choices.push({
      branches: [{ rules: [present, dependent] }, { rules: [without(schema, key)] }],
    });
  }
  return choices;
}

/** Many `if`s that test one property are a switch: choosing its value first decides them all. */
function switchOf(schemas: readonly Schema[]): Choice[] {
  const tested = new Map<string, Schema[]>();
  for (const test of given(schemas, "if"))
    for (const [key, rule] of test.properties ?? [])
      if (rule.values) remember(tested, key, () => []).push(rule);
  const [key, rules = []] = [...tested].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  if (key === undefined || rules.length < MIN_SWITCH) return [];
  const having = (rule: Schema) => new Map([[key, rule]]);
  const origin = rules[0]!;
  const listed = new Map(rules.flatMap(({ values }) => [...values!]));
  const other = derived(origin, { not: derived(origin, { values: listed }) });
  const branches = [
    ...rules.map((rule) => derived(rule, { required: [key], properties: having(rule) })),
    derived(origin, { expected: [key], properties: having(other) }),
  ];
  return [{ branches: branches.map((rule) => ({ rules: [rule] })) }];
}

/** The case with a branch taken. The choices that this brings come first. */
export function taking(base: Case, { rules, excluded }: Branch): Case {
  const known = new Set(base.schemas);
  const added = withIncluded(rules).filter((schema) => !known.has(schema));
  return {
    schemas: [...base.schemas, ...added],
    excluded: [...base.excluded, ...(excluded?.() ?? []), ...given(added, "not")],
    choices: [...switchOf(added), ...added.flatMap(choicesOf), ...base.choices],
  };
}

/** The case without the choices whose test is not met anyway, and held to not meeting it. */
export function skipping(open: Case, isMet: (test: Schema) => boolean): Case {
  const skipped = new Set(open.choices.filter(({ test }) => test && !isMet(test)));
  return {
    schemas: open.schemas,
    excluded: [...open.excluded, ...[...skipped].map(({ test }) => test!)],
    choices: open.choices.filter((choice) => !skipped.has(choice)),
  };
}
