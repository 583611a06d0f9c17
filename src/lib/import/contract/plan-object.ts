import { remember } from "../../sham/data/memo.ts";
import { meaningsIn, type Meaning } from "../meaning/meaning.ts";
import { discriminatorRules } from "./discriminator.ts";
import { ownersOf, withRecords } from "./guesses.ts";
import { inventKeys, planKeys } from "./map-keys.ts";
import { isBeyondReach, type Place } from "./place.ts";
import { choice, constant, flawed, map, object, omission, provesEmpty } from "./plan.ts";
import type { Field, Flaw, Plan, PlanOf, Remark } from "./plan.ts";
import { countBounds, evaluators, given, propertyRules, withIncluded } from "./schema.ts";
import type { Schema } from "./schema.ts";
import { varietyOf } from "./variety.ts";
import { cited } from "./wording.ts";
import { samplesOfPlan } from "./write/write-plan.ts";

/** The most entries that a map gets, unless it needs more. */
const MAP_SIZE = 3;
/** Keys that are written out, where they cannot be generated. */
const MAX_MAP_SIZE = 1000;
/** Objects that share out the properties, where one may not have them all. */
const MAX_GROUPS = 6;
/** Generated keys that are tried against the patterns. */
const KEY_SAMPLES = 200;
const LOOKUPS_PER_STEP = 10;

const isForbidding = ({ types }: Schema) => types?.length === 0;

const isBranching = (schema: Schema) =>
  schema.anyOf ?? schema.oneOf ?? schema.if ?? schema.not ?? schema.dependentSchemas;

class ObjectPlanner {
  private readonly declared: readonly string[];
  private readonly meaningOf: (key: string) => Meaning;
  private readonly tags: ReadonlyMap<string, Schema>;
  private readonly rules = new Map<string, readonly Schema[]>();
  private readonly plans = new Map<string, Plan>();
  private readonly omitted = new Map<string, Remark>();

  constructor(
    private readonly schemas: readonly Schema[],
    private readonly place: Place,
    private readonly pointer: string,
  ) {
    this.declared = given(schemas, "properties").flatMap((properties) => [...properties.keys()]);
    this.meaningOf = meaningsIn(ownersOf(schemas, place), this.declared);
    this.tags = discriminatorRules(schemas);
  }

  plan(): Plan {
    const { schemas, place, declared } = this;
    const { min, max } = countBounds(schemas, "Properties");
    const isWanted = (key: string) => !withIncluded(this.rulesOf(key)).some((s) => s.isLeftOut);
    const required = this.withDependents(given(schemas, "required").flat().filter(isWanted));

    const isLean = isBeyondReach(place);
    const maps = !isLean && this.isMap() ? this.planMaps(required.size, min, max) : undefined;
    if (maps) return object(this.fieldsOf([...required], new Set()), maps, []);

    const optional = [...new Set([...declared, ...this.tags.keys()])].filter(
      (key) => !required.has(key) && !this.isForbidden(key) && isWanted(key),
    );

    const usable: string[] = [];
    const admit = (keys: Iterable<string>, wanted: number) => {
      for (const key of keys) {
        if (required.size + usable.length >= wanted) return;
        if (this.isUsable(key)) usable.push(key);
      }
    };
    admit(optional, isLean ? min : Infinity);
    const taken = new Set([...declared, ...required]);
    const extra = !isLean && this.isMap() ? MAP_SIZE : 0;
    const wanted = Math.max(Math.min(min, MAX_MAP_SIZE), required.size + usable.length + extra);
    admit(this.mapKeys(taken, wanted - required.size - usable.length), wanted);

    const present = new Set(required);
    const promote = (key: string) => {
      const added = [...this.withDependents([key])].filter((other) => !present.has(other));
      if (present.size + added.length <= max) for (const other of added) present.add(other);
    };
    const expected = new Set([...given(schemas, "expected").flat(), ...this.tags.keys()]);
    for (const key of usable) if (expected.has(key)) promote(key);
    for (const key of usable) if (present.size < min) promote(key);
    // What another property depends on is always there, so that the other is free to come and go.
    for (const key of usable) this.dependentsOf(key).forEach(promote);
    const free = usable.filter(
      (key) => !present.has(key) && this.dependentsOf(key).every((other) => present.has(other)),
    );

    const remarks = [...this.omitted.values()];
    if (isLean && optional.some((key) => !present.has(key))) {
      const flaw: Flaw = { cause: "size", pointer: this.pointer, reason: "" };
      remarks.push(omission("Optional properties are", flaw));
    }
    const order = [...new Set([...declared, ...present, ...usable])];
    const plan = choice(
      groupsOf(free, max - present.size).map((group) => {
        const keys = order.filter((key) => present.has(key) || group.has(key));
        return object(this.fieldsOf(keys, group), [], remarks);
      }),
    );
    if (present.size >= min && present.size <= max) return plan;
    const reason = "No set of properties was found that meets minProperties and maxProperties.";
    const isUnproven = Math.max(min, required.size) <= max;
    return flawed(plan, { cause: "contradiction", pointer: this.pointer, reason, isUnproven });
  }

  private fieldsOf(keys: readonly string[], optional: ReadonlySet<string>): Field[] {
    return withRecords(
      keys.map((key) => ({ key, plan: this.planOf(key), isOptional: optional.has(key) })),
    );
  }

  /** Generated entries beside the `fixed` ones, if every key that may come up is sure to do. */
  private planMaps(fixed: number, min: number, max: number): PlanOf<"map">[] | undefined {
    const { schemas, place } = this;
    const hasParticularKeys =
      this.declared.length + this.tags.size > 0 || given(schemas, "dependentRequired").length > 0;
    const keys = hasParticularKeys ? [] : planKeys(schemas, place, min);
    // Entries of different kinds may share a key, so only one kind can be counted on.
    const isCounted = keys.length === 1 && fixed === 0;
    const room = Math.floor((max - fixed) / keys.length);
    if (keys.length === 0 || room < Math.max(min, 1) || (min > fixed && !isCounted))
      return undefined;
    const maps: PlanOf<"map">[] = [];
    for (const key of keys) {
      const rules = this.rulesOfKeys(key);
      const item = rules && place.planPart(rules, { meaning: place.meaning, variety: 1 });
      if (!item || item.flaw) return undefined;
      const most = Math.min(room, Math.max(min, MAP_SIZE));
      const counts = {
        min: isCounted ? Math.max(min, item.isOpen ? 0 : 1) : 0,
        max: Math.min(most, varietyOf(key, most)),
      };
      if (counts.max < counts.min) return undefined;
      maps.push(map(key, item, counts));
    }
    return maps;
  }

  /** What is asked of the values under these keys, if that is the same for all of them. */
  private rulesOfKeys(keys: Plan): readonly Schema[] | undefined {
    const hasPatterns = given(this.schemas, "patternProperties").length > 0;
    const samples = samplesOfPlan(keys, hasPatterns ? KEY_SAMPLES : 1) as string[];
    const [first, ...others] = samples.map((key) => this.findRules(key));
    const isAlike = (rules: readonly Schema[]) =>
      rules.length === first!.length && rules.every((rule, i) => rule === first![i]);
    return others.every(isAlike) ? first : undefined;
  }

  /** Whether its keys are data, rather than a list of fields. */
  private isMap(): boolean {
    const own = this.schemas.filter(({ isDerived }) => !isDerived);
    if (given(own, "properties").some(({ size }) => size > 0)) return false;
    const values = [...given(own, "additionalProperties"), ...given(own, "unevaluatedProperties")];
    return (
      this.place.depth === 0 ||
      this.place.variety > 1 ||
      own.some(({ patternProperties, propertyNames }) => patternProperties ?? propertyNames) ||
      values.some(({ allOf }) => allOf)
    );
  }

  private *mapKeys(taken: Set<string>, wanted: number): Generator<string> {
    for (const key of inventKeys(this.schemas, this.place, wanted)) {
      if (taken.has(key) || this.isForbidden(key)) continue;
      taken.add(key);
      yield key;
    }
  }

  private dependentsOf(key: string): string[] {
    return this.schemas.flatMap(({ dependentRequired }) => dependentRequired?.get(key) ?? []);
  }

  private withDependents(keys: readonly string[]): Set<string> {
    const all = new Set(keys);
    for (const key of all) for (const other of this.dependentsOf(key)) all.add(other);
    return all;
  }

  private rulesOf(key: string): readonly Schema[] {
    return remember(this.rules, key, () => this.findRules(key));
  }

  private findRules(key: string): Schema[] {
    const { schemas } = this;
    this.place.validator.budget.spend(1 + schemas.length / LOOKUPS_PER_STEP);
    const isEvaluatedFor = (holder: Schema) =>
      evaluators(holder).some(
        (part) =>
          schemas.includes(part) &&
          (propertyRules(part, key).length > 0 || (part !== holder && part.unevaluatedProperties)),
      );
    return schemas.flatMap((schema) =>
      schema.unevaluatedProperties && !isEvaluatedFor(schema)
        ? [schema.unevaluatedProperties]
        : propertyRules(schema, key),
    );
  }

  private isForbidden(key: string): boolean {
    return (
      withIncluded(this.rulesOf(key)).some(isForbidding) ||
      !this.place.validator.acceptsAll(given(this.schemas, "propertyNames"), key)
    );
  }

  /** Whether an optional property, and all that it depends on, can be valid. */
  private isUsable(key: string): boolean {
    const flaw = [...this.withDependents([key])].map((k) => this.planOf(k).flaw).find(Boolean);
    if (!flaw) return true;
    const isDeclared = this.schemas.some(({ properties }) => properties?.has(key));
    const rules = this.rulesOf(key);
    // That a property can have no value in one alternative is how alternatives differ.
    const isExpected =
      (provesEmpty(flaw) || (flaw.isUnproven && rules.some(({ isDerived }) => isDerived))) &&
      rules.length > 1 &&
      this.schemas.some(isBranching);
    const subject = isDeclared ? `${cited(key)} is` : "Further properties are";
    if (!isExpected) this.omitted.set(subject, omission(subject, flaw));
    return false;
  }

  private planOf(key: string): Plan {
    return remember(this.plans, key, () => this.planProperty(key));
  }

  private planProperty(key: string): Plan {
    const { place, pointer } = this;
    if (this.isForbidden(key)) {
      const reason = `${cited(key)} is both required and forbidden.`;
      return flawed(constant(null), { cause: "contradiction", pointer, reason });
    }
    const rules = this.rulesOf(key);
    const part = { meaning: this.meaningOf(key), variety: 1 };
    const tag = this.tags.get(key);
    const tagged = tag && place.planPart([...rules, tag], part);
    return tagged && !tagged.flaw ? tagged : place.planPart(rules, part);
  }
}

/** The keys in groups of at most `size`, and always at least one group. */
function groupsOf(keys: readonly string[], size: number): Set<string>[] {
  if (keys.length <= size) return [new Set(keys)];
  if (size <= 0) return [new Set()];
  const count = Math.min(Math.ceil(keys.length / size), MAX_GROUPS);
  return Array.from({ length: count }, (_, i) => new Set(keys.slice(i * size, (i + 1) * size)));
}

export function planObject(schemas: readonly Schema[], place: Place, pointer: string): Plan {
  return new ObjectPlanner(schemas, place, pointer).plan();
}
