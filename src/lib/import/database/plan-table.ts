// One table as a part of the schema.

import {
  call,
  commented,
  counted,
  field as entry,
  hidden,
  literal,
  loop,
  member,
  object,
  outerReference,
  range,
  reference,
  spread,
} from "../build/code.ts";
import type { Code, Entry } from "../build/code.ts";
import { contains } from "../build/inspect.ts";
import { isLookUp } from "../meaning/tables.ts";
import { shareRecords } from "../meaning/values.ts";
import { YEAR } from "./constants.ts";
import {
  layoutOf,
  mostRowsAmong,
  sizeWithin,
  type Layout,
  type Size,
  type Unit,
} from "./layout.ts";
import { inParent, ownFields, sourceOf, type Field, type Link } from "./model.ts";
import { fieldValue, NULL, nullChance, sometimesNull, tieTo } from "./plan-field.ts";
import { candidatesOf, dependsOnRow, linkName, pickedParent, selfReference } from "./plan-link.ts";
import type { Row, TablePlan } from "./row.ts";
import { bySelector } from "./selector.ts";
import { dateBefore, firstDateOf } from "./ties.ts";
import { HORIZON } from "./values/dates.ts";
import type { Tie } from "./values/ordered.ts";
import { plainValue, type Value } from "./values/value.ts";

/** A row's first date follows those of at most this many parents. */
const MOST_PARENT_DATES = 2;
const SELF_NULL_CHANCE = 0.3;

/** `limit` is the most rows that it may have. */
export function planTable(row: Row, key: string, limit: number): TablePlan {
  return new TablePlanner(row).plan(key, limit);
}

class TablePlanner {
  readonly layout: Layout;
  private readonly values = new Map<Field, ReturnType<typeof fieldValue>>();
  /** The links whose parent is read more than once, and so has a name. */
  private readonly names = new Map<Link, string>();
  /** The dates that follow no other by a check, so that others may follow them. */
  private readonly freeDates: readonly Field[];
  private readonly datedLinks: readonly Link[];

  constructor(readonly row: Row) {
    const { entity, links } = row;
    this.layout = layoutOf(entity, {
      links,
      mostRows: mostRowsAmong(row.rootKeys.size),
      sizeOf: (parent) => row.planOf(parent).size,
      canOwn: (link) =>
        link.parent !== entity && ownFields(link).length > 0 && !dependsOnRow(link, row),
      capacity: (unit, needed) => this.capacity(unit, needed),
      neverRepeats: (field) =>
        !sourceOf(entity, field) &&
        !field.domain.among &&
        (row.isCounter(field) || field.type.kind === "uuid"),
    });
    this.freeDates = entity.fields.filter(
      (field) =>
        !sourceOf(entity, field) &&
        row.groupOf(field).cases.length === 1 &&
        !row.isAlwaysNull(field) &&
        row.relationsOf(field).length === 0,
    );
    const first = firstDateOf(this.freeDates);
    const isDated = (link: Link) =>
      link.parent !== entity &&
      !isLookUp(link.parent.phrase) &&
      row.planOf(link.parent).firstDate &&
      ownFields(link).length > 0 &&
      this.chanceOf(link) === 0;
    this.datedLinks =
      first && this.mayFollow(first) ? links.filter(isDated).slice(0, MOST_PARENT_DATES) : [];
    for (const link of links)
      if (
        link === this.layout.owner ||
        this.datedLinks.includes(link) ||
        (link.parent !== entity && ownFields(link).length > 1)
      )
        this.names.set(link, row.nameFor(linkName(link)));
  }

  plan(key: string, limit: number): TablePlan {
    const { row, layout } = this;
    const { entity } = row;
    const { owner, scopes } = layout;
    const body = this.body();
    const limitOf = (wanted: string) =>
      Math.min(
        ...[...scopes].map(([unit, scope]) => (scope === wanted ? this.varietyOf(unit) : Infinity)),
      );
    const rows = Math.max(Math.min(limit, limitOf("unique"), layout.wanted), 1);
    const candidates = owner && candidatesOf(owner, row, this.known);
    const ownerSize = owner && { ...row.planOf(owner.parent).size, least: candidates!.count };
    const size = sizeWithin(
      layout,
      rows,
      limitOf("distinct"),
      ownerSize,
      owner === entity.fullLink,
    );
    const first = firstDateOf(this.freeDates);
    return {
      key,
      size,
      code: commented(
        owner ? this.throughOwner(owner, body, size, candidates!.test) : counted(size.most, body),
        ...entity.remarks,
      ),
      values: this.values,
      firstDate:
        first && this.known(first).isPast && !this.known(first).mayBeNull ? first : undefined,
      ownerLimit: owner && size.most > rows ? rows : undefined,
    };
  }

  private throughOwner(
    owner: Link,
    body: Code,
    { each, ownerRows }: Size,
    test?: (parent: Code) => Code,
  ): Code {
    const name = this.names.get(owner)!;
    const all = outerReference(this.row.planOf(owner.parent).key, 0);
    const repeat = loop(name, all, test?.(reference(name)));
    const cut =
      ownerRows &&
      loop(name, call("slice", test ? counted(repeat, reference(name)) : all, 0, ownerRows));
    const count = each.least === each.most ? each.most : range(each.least, each.most);
    // Where `index` and `distinct` are of the inner array, it stays even if it has one element.
    return counted(cut || repeat, this.layout.wantedEach > 1 ? spread(counted(count, body)) : body);
  }

  readonly known = (field: Field): ReturnType<typeof fieldValue> => {
    let value = this.values.get(field);
    if (!value) {
      const link = sourceOf(this.row.entity, field);
      value = link
        ? this.linkedValue(field, link)
        : this.withoutGuesswork(field, fieldValue(field, this));
      this.values.set(field, value);
    }
    return value;
  };

  private withoutGuesswork(field: Field, value: Value): Value {
    if (!value.isBlind) return value;
    const isNullable =
      field.domain.nulls === "maybe" && this.row.groupOf(field).fields.length === 1;
    const cause =
      field.type.kind === "text"
        ? "No text was found that passes its checks"
        : `The type ${field.column.type.name} is not known`;
    field.remarks.push(`${cause}, so it ${isNullable ? "stays null" : "gets any text"}.`);
    return isNullable ? NULL : value;
  }

  private mayFollow(field: Field): boolean {
    const { min, max } = this.row.groupOf(field).cases[0]!.domains.get(field)!;
    return max >= HORIZON + YEAR && min < HORIZON - 20 * YEAR && !this.layout.scopes.has(field);
  }

  readonly datesBefore = (field: Field): Tie[] => {
    if (!this.freeDates.includes(field) || !this.mayFollow(field)) return [];
    const before = dateBefore(field, this.freeDates);
    if (before) return [tieTo(before, this.known(before))];
    if (field !== firstDateOf(this.freeDates)) return [];
    return this.datedLinks.map((link) => {
      const { firstDate, values } = this.row.planOf(link.parent);
      return tieTo(
        firstDate!,
        values.get(firstDate!)!,
        reference(this.names.get(link)!, firstDate!.name),
      );
    });
  };

  private capacity(unit: Unit, needed: number): number {
    const { row } = this;
    if ("parent" in unit)
      return unit.parent === row.entity
        ? 1.5
        : dependsOnRow(unit, row)
          ? 2
          : row.planOf(unit.parent).size.least;
    if (row.relationsOf(unit).length > 0 || unit.trueOncePer) return 1;
    const domains = row.groupOf(unit).cases.map((open) => open.domains.get(unit)!);
    return Math.min(
      ...domains.map((domain) =>
        domain.nulls === "always" ? Infinity : plainValue(unit, domain, needed).variety,
      ),
    );
  }

  private varietyOf(unit: Unit): number {
    if (!("parent" in unit)) return this.known(unit).variety;
    return unit.parent === this.row.entity
      ? Infinity
      : candidatesOf(unit, this.row, this.known).count;
  }

  /** How often a link has no parent, where no check has a say in that. */
  private chanceOf(link: Link): number {
    const { row, layout } = this;
    const own = ownFields(link);
    const isFree = (field: Field) =>
      row.groupOf(field).cases.every(({ domains }) => domains.get(field)!.nulls === "maybe");
    const isShared = row.links.some(({ shared }) => shared!.some((field) => own.includes(field)));
    return link === layout.owner || isShared || own.length === 0 || !own.every(isFree)
      ? 0
      : nullChance(own[0]!, row);
  }

  private parentOf(link: Link, read: (parent: Code) => Code): Code {
    const scope = this.layout.scopes.get(link);
    const code = read(
      pickedParent(link, this.row, candidatesOf(link, this.row, this.known), scope),
    );
    return sometimesNull(scope ? call(scope, code) : code, this.chanceOf(link));
  }

  private linkedValue(field: Field, link: Link): Value {
    const { row, layout } = this;
    if (!row.links.includes(link) && field.domain.nulls !== "never") return NULL;
    const selector = row.selectorOf(field);
    const nulls = selector.cases.map(({ domains }) => domains.get(field)!.nulls);
    const parentField = inParent(link, [field])[0]!;
    if (link.parent === row.entity) {
      const neighbours = layout.owner && layout.wantedEach > 1 ? layout.owner.fields : [];
      const codes = selector.cases.map(({ domains }, i) => {
        const mayBeNull = ownFields(link).every(
          (own) => (domains.get(own) ?? own.domain).nulls !== "never",
        );
        if (!mayBeNull) for (const relation of row.relationsOf(field)) row.doubt(relation);
        const code =
          nulls[i] === "always"
            ? literal(null)
            : selfReference(field, link, mayBeNull, layout.scopes.has(link), neighbours);
        return code.type === "call" && code.name === "earlier"
          ? sometimesNull(code, SELF_NULL_CHANCE)
          : code;
      });
      return { code: bySelector(selector, codes), variety: 1, mayBeNull: true };
    }
    const name = this.names.get(link);
    const code = name
      ? reference(name, parentField.name)
      : this.parentOf(link, (parent) => member(parent, parentField.name));
    const { min, max, isPast } = row.planOf(link.parent).values.get(parentField)!;
    const mayBeNull = this.chanceOf(link) > 0 || nulls.includes("always");
    return {
      code: bySelector(
        selector,
        nulls.map((own) => (own === "always" ? literal(null) : code)),
      ),
      variety: 1,
      min,
      max,
      isPast,
      mayBeNull,
    };
  }

  private body(): Code {
    const { row, layout } = this;
    const { entity } = row;
    const left = entity.fields.filter((field) => row.groupOf(field).defaulted.includes(field));
    const fields = entity.fields.filter((field) => !left.includes(field));
    const isLoose = (field: Field) =>
      !layout.scopes.has(field) && row.groupOf(field).fields.length === 1;
    const guesses = new Map(
      fields
        .filter(isLoose)
        .flatMap((field) =>
          this.known(field).guess ? [[field.name, this.known(field).guess!] as const] : [],
        ),
    );
    const records = shareRecords(guesses, row.takenNames());
    const entries = new Set<Entry>();
    const before = new Map<unknown, Entry>();
    const once = (source: unknown, make: () => Entry) =>
      entries.add(before.get(source) ?? before.set(source, make()).get(source)!);

    for (const field of fields) {
      const value = this.known(field);
      const link = sourceOf(entity, field);
      const { dice } = row.selectorOf(field);
      const record = records.find((shared) => shared.fields.has(field.name));
      if (
        dice &&
        contains(value.code, (part) => part.type === "reference" && part.key === dice.name)
      )
        once(dice, () => hidden(dice.name, dice.code));
      for (const used of link
        ? [link]
        : field === firstDateOf(this.freeDates)
          ? this.datedLinks
          : []) {
        const name = used !== layout.owner && this.names.get(used);
        if (name)
          once(used, () =>
            hidden(
              name,
              this.parentOf(used, (parent) => parent),
            ),
          );
      }
      if (record) entries.add(record.entry);
      const source = record?.fields.get(field.name) ?? this.namedAfterPerson(value, fields);
      let code = source ? (value.around?.(source) ?? source) : value.code;
      const scope = layout.scopes.get(field);
      if (scope && !value.isUnique && value !== NULL && value.variety > 1) code = call(scope, code);
      code = sometimesNull(code, value.nullChance ?? 0);
      if (value.sqlType) code = call("sqlType", code, value.sqlType);
      entries.add(entry(field.name, commented(code, ...field.remarks)));
    }
    const footnotes = left.flatMap(({ name, remarks }) =>
      remarks.map((remark) => `${name}: ${remark}`),
    );
    return object([...entries], { footnotes, isInline: entity.isHidden });
  }

  /** `email($first_name, $last_name)`, for an address or user name that cannot come from a shared record. */
  private namedAfterPerson({ guess }: Value, fields: readonly Field[]): Code | undefined {
    if (guess?.generator !== "email" && guess?.generator !== "username") return undefined;
    const partOf = (wanted: string) =>
      fields.find((field) => {
        const other = this.known(field);
        return (
          other.guess?.part?.record === "person" &&
          other.guess.part.member === wanted &&
          !other.mayBeNull &&
          this.row.relationsOf(field).length === 0
        );
      });
    const [first, last, whole] = ["firstName", "lastName", "name"].map(partOf);
    const names = first && last ? [first, last] : whole ? [whole] : [];
    return names.length > 0
      ? call(guess.generator, ...names.map(({ name }) => reference(name)))
      : undefined;
  }
}
