// A plan says which values are to be given at one place. Plans form a graph, which `write/` turns
// into code: equal plans share an identity, and recursion is a link.

import type { Numeric } from "../../sham/data/datum.ts";
import { hashText } from "../../sham/random/keys.ts";
import type { Code, Entry } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import type { Guess } from "../meaning/guesses.ts";
import { identityOf, type Json } from "./json.ts";

/** Why a plan's values may be invalid. What holds such a plan leaves it out if it can. */
export interface Flaw {
  readonly cause: "contradiction" | "recursion" | "size" | "unmet";
  readonly pointer: string;
  readonly reason: string;
  /** For a contradiction: a search found no value, though there may be one. */
  readonly isUnproven?: boolean;
}

/** Whether no valid value is lost by leaving out what has this flaw. */
export const provesEmpty = ({ cause, isUnproven }: Flaw) =>
  cause === "contradiction" && !isUnproven;

/** A comment for a place in the source, and a note unless nothing is lost there. */
export interface Remark {
  readonly comment: string;
  readonly note?: string;
}

export interface Field {
  readonly key: string;
  readonly plan: Plan;
  readonly isOptional: boolean;
  /** Stands in for the plan's value, as part of a record: `$address.city`. */
  readonly shared?: Code;
  /** The hidden field of that record, with the first field that reads it. */
  readonly record?: Entry;
}

interface Generated {
  readonly code: Code;
  /** What it is, where a record's field would do as well. */
  readonly guess?: Guess;
}

export interface Counts {
  readonly min: number;
  readonly max: number;
}

export type Form =
  | { readonly kind: "constant"; readonly value: Json }
  | ({ readonly kind: "text"; readonly gives?: (text: string) => boolean } & Generated)
  | ({
      readonly kind: "number";
      readonly min: Numeric;
      readonly max: Numeric;
      readonly count: number;
    } & Generated)
  | { readonly kind: "choice"; readonly options: readonly Plan[] }
  | {
      readonly kind: "object";
      readonly fields: readonly Field[];
      readonly maps: readonly PlanOf<"map">[];
      /** About the properties that are left out. */
      readonly omissions: readonly Remark[];
    }
  /** The entries of an object that have generated keys. */
  | ({ readonly kind: "map"; readonly key: Plan; readonly item: Plan } & Counts)
  | { readonly kind: "tuple"; readonly items: readonly Plan[] }
  | ({ readonly kind: "list"; readonly item: Plan; readonly isUnique: boolean } & Counts)
  /** A value that was not yet planned when it was needed. */
  | { readonly kind: "link"; readonly target: { readonly plan?: Plan } };

export type Plan = Form & {
  /** Shared by plans that differ in no more than their own remarks. */
  readonly identity: string;
  /** Of the contract's schema that it stands for. */
  readonly name?: string;
  readonly remarks: readonly Remark[];
  /** Its own, or that of a part. */
  readonly flaw?: Flaw;
  /** Whether there is a link in it, and so perhaps recursion. */
  readonly isOpen: boolean;
};

export type PlanOf<Kind extends Form["kind"]> = Extract<Plan, { kind: Kind }>;

export const SIZE_NOTE =
  "Deeply nested optional parts and alternatives are left out, to limit the schema's size.";

function digest(...facts: readonly unknown[]): string {
  const { high, low } = hashText(JSON.stringify(facts));
  return `${high} ${low}`;
}

/** `facts` are all that tells it from another plan of its kind with the same parts. */
function planOf<F extends Form>(form: F, facts: unknown, parts: readonly Plan[] = []) {
  const identities = parts.map(({ identity, remarks }) => [identity, remarks]);
  return {
    ...form,
    identity: digest(form.kind, facts, identities),
    remarks: [] as Remark[],
    flaw: parts.find(({ flaw }) => flaw)?.flaw,
    isOpen: form.kind === "link" || parts.some(({ isOpen }) => isOpen),
  };
}

export function leaf(form: Extract<Form, Generated>): Plan {
  return planOf(form, spell(form.code));
}

export function constant(value: Json): Plan {
  return planOf({ kind: "constant", value }, identityOf(value));
}

export function link(target: PlanOf<"link">["target"], address: string): Plan {
  return planOf({ kind: "link", target }, address);
}

/** A constant stays as it is, so that equal ones are seen to be equal. */
export function named(plan: Plan, name: string | undefined): Plan {
  if (name === undefined || plan.name !== undefined || plan.kind === "constant") return plan;
  return { ...plan, name, identity: digest(plan.identity, name) };
}

export function remarked(plan: Plan, remarks: readonly Remark[]): Plan {
  if (remarks.length === 0) return plan;
  const all = [...plan.remarks, ...remarks];
  return { ...plan, remarks: [...new Map(all.map((r) => [r.note ?? r.comment, r])).values()] };
}

export function remarkAt(pointer: string, comment: string): Remark {
  return { comment, note: `${pointer}: ${comment}` };
}

/** The nearest that can be done, marked as such. */
export function flawed(plan: Plan, flaw: Flaw): Plan {
  const remark = remarkAt(flaw.pointer, `${flaw.reason} This value may not be valid.`);
  return { ...remarked(plan, [remark]), flaw };
}

/** What is said where `subject`, such as "An alternative is", is left out for a flaw. */
export function omission(subject: string, { cause, pointer, reason }: Flaw): Remark {
  if (cause === "recursion") return { comment: `${subject} left out, to end the recursion.` };
  if (cause !== "size") return remarkAt(pointer, `${subject} left out. ${reason}`);
  return {
    comment: `${subject} left out, to limit the schema's size.`,
    note: SIZE_NOTE,
  };
}

const withoutRepeats = (plans: readonly Plan[]) => [
  ...new Map(plans.map((plan) => [plan.identity, plan])).values(),
];

/** The plans among which it chooses, none of them a choice. */
export function optionsOf(plan: Plan): readonly Plan[] {
  return plan.kind === "choice" ? withoutRepeats(plan.options.flatMap(optionsOf)) : [plan];
}

export const isNull = (plan: Plan) => plan.kind === "constant" && plan.value === null;

/** Any one of at least one plan. A named choice stays whole, as it may become a definition. */
export function choice(plans: readonly Plan[]): Plan {
  if (plans.length === 1) return plans[0]!;
  const options = withoutRepeats(
    plans.flatMap((plan) =>
      plan.kind === "choice" && plan.name === undefined ? plan.options : { ...plan, remarks: [] },
    ),
  );
  const whole =
    options.length === 1 ? options[0]! : planOf({ kind: "choice", options }, 0, options);
  return remarked(
    whole,
    plans.flatMap(({ remarks }) => remarks),
  );
}

export function object(
  fields: readonly Field[],
  maps: readonly PlanOf<"map">[],
  omissions: readonly Remark[],
): Plan {
  const facts = fields.map(({ key, isOptional, shared }) => [key, isOptional, shared]);
  const parts = [...fields.map(({ plan }) => plan), ...maps];
  return planOf({ kind: "object", fields, maps, omissions }, [facts, omissions], parts);
}

export function map(key: Plan, item: Plan, counts: Counts): PlanOf<"map"> {
  return planOf({ kind: "map", key, item, ...counts }, counts, [key, item]);
}

export function tuple(items: readonly Plan[]): Plan {
  return planOf({ kind: "tuple", items }, 0, items);
}

/** A counted array. Where it `isUnique`, the item has enough values and is null only as a constant. */
export function list(item: Plan, min: number, max: number, isUnique: boolean): Plan {
  const form = { kind: "list", item, min, max, isUnique: isUnique && max > 1 } as const;
  return planOf(form, [min, max, form.isUnique], [item]);
}
