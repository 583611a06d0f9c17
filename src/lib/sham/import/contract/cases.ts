// Takes combinations apart. A case is one way through every anyOf, oneOf and if of a value.

import { derived, without, withIncluded, type Schema } from "./schema.ts";

/** One alternative: what must hold in it, and what must not. */
export interface Branch {
  readonly rules: readonly Schema[];
  readonly excluded?: () => readonly Schema[];
}

export interface Case {
  /** Their own keywords all hold. */
  readonly schemas: readonly Schema[];
  readonly excluded: readonly Schema[];
  /** Choices that are still to be made. */
  readonly choices: readonly (readonly Branch[])[];
}

export const OPEN_CASE: Case = { schemas: [], excluded: [], choices: [] };

/** A long list of titled constants needs no comparing of each with each. */
function areDifferentConstants(branches: readonly Schema[]): boolean {
  const identities = branches.flatMap(({ values }) => [...(values?.keys() ?? [])]);
  return branches.every(({ values }) => values) && new Set(identities).size === identities.length;
}

function choicesOf(schema: Schema): Branch[][] {
  const { anyOf, oneOf, if: test, then, else: otherwise } = schema;
  const choices: Branch[][] = [];
  if (oneOf) {
    const mayOverlap = !areDifferentConstants(oneOf);
    choices.push(
      oneOf.map((rule, i) => ({
        rules: [rule],
        excluded: () => (mayOverlap ? oneOf.toSpliced(i, 1) : []),
      })),
    );
  }
  if (anyOf) choices.push(anyOf.map((rule) => ({ rules: [rule] })));
  if (test && (then ?? otherwise)) {
    // With the tested properties present, the data shows why the rest is as it is.
    const shown = derived(test, { expected: [...(test.properties?.keys() ?? [])] });
    choices.push([
      { rules: then ? [test, shown, then] : [test, shown] },
      { rules: otherwise ? [otherwise] : [], excluded: () => [test] },
    ]);
  }
  for (const [key, dependent] of schema.dependentSchemas ?? []) {
    const present = derived(schema, { required: [key] });
    choices.push([{ rules: [present, dependent] }, { rules: [without(schema, key)] }]);
  }
  return choices;
}

/** The case with a branch taken. The choices that this brings come first. */
export function taking(base: Case, { rules, excluded }: Branch): Case {
  const known = new Set(base.schemas);
  const added = withIncluded(rules).filter((schema) => !known.has(schema));
  return {
    schemas: [...base.schemas, ...added],
    excluded: [...base.excluded, ...(excluded?.() ?? []), ...added.flatMap(({ not }) => not ?? [])],
    choices: [...added.flatMap(choicesOf), ...base.choices],
  };
}
