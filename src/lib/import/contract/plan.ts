// A plan is a piece of Sham code, with what is known about the values that it gives.

import * as build from "../build/code.ts";
import type { Code } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import { codeOfJson, type Json } from "./json.ts";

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
}

export type Form =
  | { readonly kind: "constant"; readonly value: Json }
  | { readonly kind: "text"; readonly gives?: (text: string) => boolean }
  | {
      readonly kind: "number";
      readonly min: number;
      readonly max: number;
      readonly count: number;
    }
  | { readonly kind: "choice"; readonly options: readonly Plan[] }
  | { readonly kind: "object"; readonly fields: readonly Field[] }
  | { readonly kind: "tuple"; readonly items: readonly Plan[] }
  | { readonly kind: "list"; readonly item: Plan; readonly min: number; readonly max: number };

export type Plan = Form & {
  readonly code: Code;
  /** For the line above the nearest field. */
  readonly comments: readonly string[];
  /** Its own, and those of its parts. */
  readonly notes: readonly string[];
  readonly flaw?: Flaw;
  /** How many values it may give at once. */
  readonly weight: number;
};

export const SIZE_NOTE =
  "Deeply nested optional parts and alternatives are left out, to limit the schema's size.";

const NULL_CHANCE = 0.2;

const NONE: readonly string[] = [];

function merged(lists: readonly (readonly string[])[]): readonly string[] {
  const filled = lists.filter(({ length }) => length > 0);
  return filled.length > 1 ? [...new Set(filled.flat())] : (filled[0] ?? NONE);
}

const total = (plans: readonly Plan[]) => plans.reduce((sum, { weight }) => sum + weight, 1);

export function leaf(form: Form, code: Code): Plan {
  return { code, comments: NONE, notes: NONE, weight: 1, ...form };
}

export function constant(value: Json): Plan {
  return leaf({ kind: "constant", value }, codeOfJson(value));
}

function whole(form: Form, code: Code, parts: readonly Plan[], weight: number): Plan {
  return {
    ...form,
    code,
    comments: merged(parts.map(({ comments }) => comments)),
    notes: merged(parts.map(({ notes }) => notes)),
    flaw: parts.find(({ flaw }) => flaw)?.flaw,
    weight,
  };
}

export function remarked(plan: Plan, remarks: readonly Remark[]): Plan {
  if (remarks.length === 0) return plan;
  return {
    ...plan,
    comments: merged([plan.comments, ...remarks.map(({ comment }) => [comment])]),
    notes: merged([plan.notes, ...remarks.map(({ note }) => (note ? [note] : NONE))]),
  };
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

export const optionsOf = (plan: Plan) => (plan.kind === "choice" ? plan.options : [plan]);

export const isNull = (plan: Plan) => plan.kind === "constant" && plan.value === null;

/** Its code, with its comments. */
export const commentedCode = ({ code, comments }: Plan) => build.commented(code, ...comments);

function choiceCode(options: readonly Plan[]): Code {
  const present = options.filter((option) => !isNull(option));
  const others = present.filter(
    (plan) => plan.kind !== "constant" || typeof plan.value !== "boolean",
  );
  const value = build.oneOf(
    present.length - others.length === 2
      ? [build.call("boolean"), ...others.map(({ code }) => code)]
      : present.map(({ code }) => code),
  );
  return present.length < options.length ? build.call("nullable", value, NULL_CHANCE) : value;
}

/** Any one of at least one plan. */
export function choice(plans: readonly Plan[]): Plan {
  if (plans.length === 1) return plans[0]!;
  const options = [...new Map(plans.flatMap(optionsOf).map((o) => [spell(o.code), o])).values()];
  const weight = options.reduce((most, option) => Math.max(most, option.weight), 1);
  if (options.length === 1) return whole(options[0]!, options[0]!.code, plans, weight);
  return whole({ kind: "choice", options }, choiceCode(options), plans, weight);
}

/** `remarks` are about the properties that are left out. */
export function object(fields: readonly Field[], remarks: readonly Remark[] = []): Plan {
  const entries = fields.map(({ key, plan, isOptional }) => {
    const code = isOptional ? build.call("optional", plan.code) : plan.code;
    return build.field(key, commentedCode({ ...plan, code }));
  });
  const code = build.object(entries, { footnotes: remarks.map(({ comment }) => comment) });
  const parts = fields.map(({ plan }) => plan);
  const plan = whole({ kind: "object", fields }, code, parts, total(parts));
  return { ...remarked(plan, remarks), comments: [] };
}

export function tuple(items: readonly Plan[]): Plan {
  const code = build.tuple(items.map(({ code }) => code));
  return whole({ kind: "tuple", items }, code, items, total(items));
}

/** A counted array. Where it `isUnique`, the item has enough values and is null only as a constant. */
export function list(item: Plan, min: number, max: number, isUnique: boolean): Plan {
  const count = min === max ? build.literal(min) : build.range(min, max);
  const options = optionsOf(item);
  let code = build.counted(count, item.code);
  if (isUnique && max > 1) {
    code = options.every(({ kind }) => kind === "constant")
      ? build.call("sample", tuple(options).code, count)
      : build.counted(count, build.call("distinct", item.code));
  }
  return whole({ kind: "list", item, min, max }, code, [item], 1 + max * item.weight);
}
