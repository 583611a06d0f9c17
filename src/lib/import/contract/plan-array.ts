import { LIMITS } from "../../sham/limits.ts";
import { isBeyondReach, type Place } from "./place.ts";
import {
  flawed,
  list,
  omission,
  optionsOf,
  provesEmpty,
  remarked,
  tuple,
  type Flaw,
  type Plan,
} from "./plan.ts";
import { countBounds, derived, evaluators, given, itemRule, type Schema } from "./schema.ts";
import { keptApart, varietyOf, withoutNull } from "./variety.ts";

/** How many more items than its least an array may get. */
const SPREAD = 2;
/** A `maxItems` up to this is used in full. */
const SMALL_MAXIMUM = 5;
/** Positions that are written out one by one. */
const LONGEST_TUPLE = 1000;

const isText = (plan: Plan) => plan.kind === "constant" && typeof plan.value === "string";

class ArrayPlanner {
  private readonly min: number;
  private readonly max: number;
  private readonly isUnique: boolean;

  constructor(
    private readonly schemas: readonly Schema[],
    private readonly place: Place,
    private readonly pointer: string,
  ) {
    ({ min: this.min, max: this.max } = countBounds(schemas, "Items"));
    this.isUnique = given(schemas, "uniqueItems").includes(true);
  }

  plan(): Plan {
    const { schemas, min, max } = this;
    if (min > Math.min(max, LIMITS.length))
      return this.flaw(tuple([]), "No array can have that many items.");
    const prefixLength = Math.max(0, ...given(schemas, "prefixItems").map(({ length }) => length));
    const containers = schemas.filter(
      ({ contains, minContains, maxContains }) =>
        contains && (minContains !== 0 || maxContains !== undefined),
    );
    if (containers.some(({ minContains = 1, maxContains = Infinity }) => minContains > maxContains))
      return this.flaw(tuple([]), "maxContains is below minContains.");
    if (prefixLength > 0) return this.planTuple(prefixLength, containers);
    if (containers.length === 0) return this.planList([], min, max);
    // The shortest way to contain something is to have nothing else.
    const least = Math.max(min, ...containers.map(({ minContains = 1 }) => minContains));
    const most = Math.min(max, ...given(containers, "maxContains"));
    const uniform = least <= most && this.planList(given(containers, "contains"), least, most);
    return uniform && !uniform.flaw ? uniform : this.planTuple(0, containers);
  }

  private flaw(plan: Plan, reason: string, isUnproven = false): Plan {
    return flawed(plan, { cause: "contradiction", pointer: this.pointer, reason, isUnproven });
  }

  private notFound(plan: Plan, reason: string): Plan {
    return this.flaw(plan, reason, true);
  }

  private planItem(position: number, extra: readonly Schema[], variety = 1): Plan {
    const { schemas, place } = this;
    const isEvaluatedFor = (holder: Schema) =>
      evaluators(holder).some((part) => schemas.includes(part) && itemRule(part, position));
    const rules = schemas.flatMap((schema) =>
      schema.unevaluatedItems && !isEvaluatedFor(schema) && !extra.includes(schema.contains!)
        ? schema.unevaluatedItems
        : (itemRule(schema, position) ?? []),
    );
    return place.planPart([...rules, ...extra], { meaning: place.meaning, variety });
  }

  private planList(extra: readonly Schema[], min: number, max: number): Plan {
    const { isUnique, pointer } = this;
    const isLean = isBeyondReach(this.place);
    const emptied = (flaw: Flaw) => remarked(tuple([]), [omission("The items are", flaw)]);
    if (max === 0) return tuple([]);
    if (isLean && min === 0) return emptied({ cause: "size", pointer, reason: "" });
    let item = this.planItem(0, extra, isUnique ? min : 1);
    if (item.flaw && min === 0) {
      const isMeant = given(this.schemas, "items").some(({ types }) => types?.length === 0);
      return isMeant ? tuple([]) : emptied(item.flaw);
    }
    const least = Math.max(min, 1);
    const usual = max <= SMALL_MAXIMUM ? max : Math.min(max, least + SPREAD, LIMITS.length);
    let most = isLean ? least : usual;
    if (isUnique && most > 1) {
      item = withoutNull(item);
      most = Math.min(most, varietyOf(item, most));
      if (most < least)
        return this.notFound(
          list(item, least, least, false),
          "Too few different items were found.",
        );
    }
    // Tags and flags are seldom listed twice, though they may be.
    const options = optionsOf(item);
    const areTags = options.length >= most && options.every(isText);
    // The empty array ends a recursion, and is the only other value where one item is the most.
    return list(item, most === 1 || item.isOpen ? min : least, most, isUnique || areTags);
  }

  private planTuple(prefixLength: number, containers: readonly Schema[]): Plan {
    const { min, max } = this;
    const needs = containers.map(({ contains, minContains = 1, maxContains }) => ({
      contains: contains!,
      left: minContains,
      avoided: maxContains === undefined ? [] : [derived(contains!, { not: contains })],
    }));
    const isNeeded = (length: number) => length < min || needs.some(({ left }) => left > 0);
    const wanted = isBeyondReach(this.place) ? 0 : prefixLength;
    const items: Plan[] = [];
    const omitted: Flaw[] = [];
    for (let at = 0; at < Math.min(max, LONGEST_TUPLE) && (at < wanted || isNeeded(at)); at++) {
      const met = new Set<(typeof needs)[number]>();
      const planMeeting = () =>
        this.planItem(
          at,
          needs.flatMap((need) => (met.has(need) ? need.contains : need.avoided)),
        );
      for (const need of needs.filter(({ left }) => left > 0)) {
        met.add(need);
        if (planMeeting().flaw) met.delete(need);
      }
      const item = planMeeting();
      const isStuck = at >= Math.max(prefixLength, min) && met.size === 0;
      if (item.flaw && !isNeeded(at)) omitted.push(item.flaw);
      if (isStuck || omitted.length > 0) break;
      for (const need of met) need.left--;
      items.push(item);
    }
    if (isNeeded(items.length))
      return this.notFound(tuple(items), "No items were found that meet contains and minItems.");
    const apart = this.isUnique && !items.some(({ flaw }) => flaw) ? keptApart(items) : items;
    if (!apart) return this.notFound(tuple(items), "Too few different items were found.");
    const remarks = omitted
      .filter((flaw) => !provesEmpty(flaw))
      .map((flaw) => omission("Further items are", flaw));
    return remarked(tuple(apart), remarks);
  }
}

export function planArray(schemas: readonly Schema[], place: Place, pointer: string): Plan {
  return new ArrayPlanner(schemas, place, pointer).plan();
}
