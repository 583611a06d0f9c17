// Plans one value: finds its cases, and keeps each clear of the schemas that it must not match.

import { withCommas } from "../../sham/limits.ts";
import { remember } from "../../sham/data/memo.ts";
import type { Validator } from "./accepts.ts";
import { OPEN_CASE, skipping, taking, type Case } from "./cases.ts";
import { wholeExamples } from "./examples.ts";
import { planFaked } from "./faked.ts";
import type { Json } from "./json.ts";
import { mayMatch } from "./may-match.ts";
import { isBeyondReach, type Place } from "./place.ts";
import { planArray } from "./plan-array.ts";
import { planNumber } from "./plan-number.ts";
import { planObject } from "./plan-object.ts";
import { planString } from "./plan-string.ts";
import { choice, constant, flawed, named, omission, optionsOf } from "./plan.ts";
import { remarkAt, remarked, type Flaw, type Plan, type Remark } from "./plan.ts";
import { derived, given, TYPES, withIncluded, type Schema, type Type } from "./schema.ts";
import { typesOf } from "./types.ts";
import { waysToFail } from "./ways-to-fail.ts";

/** Choices multiply, and each combination is a copy of the value. About this many are written out. */
const MAX_COMBINATIONS = 12;
/** Dead ends after which the search for one value's cases stops. */
const MAX_FAILURES = 300;
/** The steps that a case costs, where checking a value against a schema costs one. */
const CASE_STEPS = 40;
/** Values of one `enum` that are written out. */
const MAX_VALUES = 10_000;

const isUnion = (schema: Schema) =>
  withIncluded([schema]).some(({ oneOf, anyOf }) => oneOf ?? anyOf);

const unprovenIn = (plans: readonly Plan[]) => plans.find(({ flaw }) => flaw?.isUnproven)?.flaw;

/** All the sound plans as one, or else the first of the flawed. */
function anyOf(plans: readonly Plan[]): Plan {
  const sound = plans.filter(({ flaw }) => !flaw);
  const flaws = plans.flatMap(({ flaw }) => (flaw && flaw.cause !== "contradiction" ? [flaw] : []));
  if (sound.length === 0) {
    const telling = flaws[0] ?? unprovenIn(plans);
    return plans.find(({ flaw }) => flaw === telling) ?? plans[0]!;
  }
  const omissions = flaws.map((flaw) => omission("An alternative is", flaw));
  return remarked(choice(sound), omissions);
}

class ValuePlanner {
  private readonly validator: Validator;
  /** The plans of each alternative that was tried, in all its combinations with other choices. */
  private readonly tried = new Map<Schema, Plan[]>();
  private failures = 0;
  /** How many searches for a single case are under way. */
  private searches = 0;
  private hasSkippedCases = false;

  constructor(
    private readonly place: Place,
    private readonly pointer: string,
  ) {
    this.validator = place.validator;
  }

  plan(rules: readonly Schema[]): Plan {
    const isLean = isBeyondReach(this.place);
    const start = taking(OPEN_CASE, { rules });
    // There is room for each alternative to appear once.
    const room = start.choices.reduce((n, c) => Math.max(n, c.branches.length), MAX_COMBINATIONS);
    const cases = this.planCases(start, isLean ? 1 : room, !isLean, 0);
    const plan = named(anyOf(cases), given(start.schemas, "name")[0]);
    if (plan.flaw) return plan;
    const skipped = "Its alternatives combine in too many ways, so only some of them are written.";
    const remarks = this.hasSkippedCases ? [remarkAt(this.pointer, skipped)] : [];
    return remarked(plan, [...this.lostAlternatives(), ...remarks]);
  }

  /** The alternatives that gave no value, though they may have one. */
  private lostAlternatives(): Remark[] {
    return [...this.tried].flatMap(([{ pointer, isDerived }, plans]) => {
      const isLost = !isDerived && plans.every(({ flaw }) => flaw?.cause === "contradiction");
      const flaw = isLost && unprovenIn(plans);
      return flaw ? [omission("An alternative is", { ...flaw, pointer })] : [];
    });
  }

  private flaw(cause: Flaw["cause"], reason: string, plan = constant(null)): Plan {
    return flawed(plan, { cause, reason, pointer: this.pointer });
  }

  /**
   * Plans for about `room` cases. A choice that multiplies no other `isFree` to give all of its
   * branches. The others start at branch `turn`, so that few cases still differ.
   */
  private planCases(open: Case, room: number, isFree: boolean, turn: number): Plan[] {
    const [first, ...later] = open.choices;
    if (!first) return [this.planCase(open)];
    const { branches } = first;
    const plans: Plan[] = [];
    let left = room;
    for (let i = 0; i < branches.length; i++) {
      const branch = branches[(i + (isFree ? 0 : turn)) % branches.length]!;
      const lookAhead = () => this.lookAhead(taking({ ...open, choices: later }, branch), open);
      if (i > 0 && !isFree && (left <= 0 || this.failures > MAX_FAILURES)) {
        if (this.searches > 0 || this.hasSkippedCases || isBeyondReach(this.place)) break;
        const { next, deadEnd } = lookAhead();
        this.hasSkippedCases =
          !deadEnd && (!this.planOne(next).flaw || this.failures > MAX_FAILURES);
        continue;
      }
      const { next, deadEnd } = lookAhead();
      const share = Math.max(Math.ceil(left / (branches.length - i)), 1);
      const goOn = () =>
        this.planCases(next, share, isFree && later.length === 0, turn + room - left);
      const found = deadEnd ? [deadEnd] : this.validator.budget.nested(goOn);
      left -= found.filter(({ flaw }) => !flaw).length;
      const tried = branch.alternative && remember(this.tried, branch.alternative, () => []);
      for (const plan of found) {
        plans.push(plan);
        tried?.push(plan);
      }
    }
    return plans;
  }

  /** The first sound case, if there is one. */
  private planOne(open: Case): Plan {
    this.searches++;
    const plan = this.validator.budget.nested(() => anyOf(this.planCases(open, 1, false, 0)));
    this.searches--;
    return plan;
  }

  /** Plans a case before its remaining choices, to find a contradiction or choices that do not arise. */
  private lookAhead(open: Case, before: Case): { next: Case; deadEnd?: Plan } {
    if (open.choices.length === 0) return { next: open };
    const excluded = open.excluded.slice(before.excluded.length);
    const plan = this.planCase({ schemas: open.schemas, excluded, choices: [] });
    // These two forbid less as more schemas join the case.
    const mayRelax = open.schemas.some((s) => s.unevaluatedProperties ?? s.unevaluatedItems);
    // What cannot be met stays so too, but the rest of the case is still worth having.
    if (plan.flaw && plan.flaw.cause !== "unmet" && !mayRelax) return { next: open, deadEnd: plan };
    return { next: skipping(open, (test) => mayMatch(plan, test, this.validator)) };
  }

  private planCase(closed: Case): Plan {
    const { schemas } = closed;
    const kind = schemas.find((schema) => schema.name !== undefined && !isUnion(schema));
    let plan = named(this.planTypes(closed), kind?.name);
    if (plan.flaw) this.failures++;
    for (const { pointer, unknowable, ignored = [] } of schemas) {
      if (unknowable) plan = flawed(plan, { cause: "unmet", pointer, reason: unknowable });
      plan = remarked(
        plan,
        ignored.map((reason) => remarkAt(pointer, reason)),
      );
    }
    return plan;
  }

  private planTypes(closed: Case): Plan {
    const [values] = given(closed.schemas, "values");
    if (values) return this.planConstants([...values.values()], closed);
    const types = typesOf(closed.schemas);
    if (types?.length === 0) return this.flaw("contradiction", "No type is allowed here.");
    const plans: Plan[] = [];
    const takesFirst = !types || isBeyondReach(this.place);
    for (const type of types ?? TYPES) {
      plans.push(this.planType(type, closed));
      if (takesFirst && !plans.at(-1)!.flaw) break;
    }
    return anyOf(plans);
  }

  private planConstants(values: readonly Json[], { schemas, excluded }: Case): Plan {
    const { validator } = this;
    // The case has chosen among each schema's alternatives, and holds what it includes.
    const allowed = values.filter(
      (value) =>
        schemas.every((schema) => validator.acceptsAlone(schema, value)) &&
        ![...excluded, ...given(schemas, "avoids")].some((rule) => validator.accepts(rule, value)),
    );
    const cut = `Only the first ${withCommas(MAX_VALUES)} of the listed values are used.`;
    const remarks = allowed.length > MAX_VALUES ? [remarkAt(this.pointer, cut)] : [];
    if (allowed.length > 0)
      return remarked(choice(allowed.slice(0, MAX_VALUES).map(constant)), remarks);
    const reason = "None of the listed values meets the other keywords.";
    return this.flaw("contradiction", reason, constant(values[0] ?? null));
  }

  private planType(type: Type, closed: Case): Plan {
    if (type === "null") return this.planConstants([null], closed);
    if (type === "boolean") return this.planConstants([true, false], closed);
    const plan = this.planAlone(type, closed.schemas);
    if (plan.flaw) return plan;
    const overlap = closed.excluded.find((rule) => mayMatch(plan, rule, this.validator));
    if (!overlap) return plan;

    const fields = optionsOf(plan).flatMap((form) => (form.kind === "object" ? form.fields : []));
    const rest = { ...closed, excluded: closed.excluded.filter((rule) => rule !== overlap) };
    const sameType = derived(overlap, {
      types: type === "number" ? ["number", "integer"] : [type],
    });
    for (const way of waysToFail(overlap, type, new Set(fields.map(({ key }) => key)))) {
      if (this.failures > MAX_FAILURES) break;
      const next = taking(rest, { rules: [way, sameType] });
      const steered = this.planOne(next);
      if (!steered.flaw) return steered;
    }
    const [doubt] = withIncluded([overlap]).filter(({ unknowable }) => unknowable);
    if (doubt)
      return flawed(plan, { cause: "unmet", pointer: doubt.pointer, reason: doubt.unknowable! });
    const reason = `No value was found that does not also match ${overlap.pointer}.`;
    return flawed(plan, {
      cause: "contradiction",
      pointer: this.pointer,
      reason,
      isUnproven: true,
    });
  }

  private planAlone(type: Exclude<Type, "null" | "boolean">, schemas: readonly Schema[]): Plan {
    const { place, pointer } = this;
    this.validator.budget.spend(CASE_STEPS + schemas.length);
    if (type === "object" || type === "array") {
      const examples = wholeExamples(schemas, type, place);
      if (examples.length > 0) return choice(examples.map(constant));
      return (type === "object" ? planObject : planArray)(schemas, place, pointer);
    }
    return planFaked(schemas, type, place, () =>
      type === "string"
        ? planString(schemas, place, pointer)
        : planNumber(schemas, type === "integer", place, pointer),
    );
  }
}

export function planValue(rules: readonly Schema[], place: Place): Plan {
  return new ValuePlanner(place, rules[0]?.pointer ?? "#").plan(rules);
}
