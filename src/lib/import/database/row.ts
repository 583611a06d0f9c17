// What the parts of planning one table share.

import { outerReference, type Code } from "../build/code.ts";
import { identifiers } from "../build/identifiers.ts";
import type { Group } from "./cases.ts";
import { fieldsIn, type Relation } from "./conditions.ts";
import type { Size } from "./layout.ts";
import { ownFields, sourceOf, type Entity, type Field, type Link } from "./model.ts";
import { selectorOf, type Selector } from "./selector.ts";
import { oriented, ranksOf } from "./ties.ts";
import type { Value } from "./values/value.ts";

/** What a table's children need to know of it. */
export interface TablePlan {
  /** Its key in the schema's root. */
  readonly key: string;
  readonly code: Code;
  readonly size: Size;
  readonly values: ReadonlyMap<Field, Value>;
  /** The date at which each row begins, which is never null or ahead. */
  readonly firstDate?: Field;
  /** The most rows that the owner may have, where it must be gone through whole and has too many. */
  readonly ownerLimit?: number;
}

export class Row {
  /** For a hidden field or a loop's element. It hides neither a column nor a table. */
  readonly nameFor: (wanted: string) => string;
  readonly ranks: ReadonlyMap<Field, number>;
  /** Those that are not always null. */
  readonly links: readonly Link[];
  private readonly selectors = new Map<Group, Selector>();
  private readonly given: string[] = [];
  private readonly columns: ReadonlySet<string>;

  constructor(
    readonly entity: Entity,
    private readonly groups: ReadonlyMap<Field, Group>,
    private readonly plans: ReadonlyMap<Entity, TablePlan>,
    readonly rootKeys: ReadonlySet<string>,
  ) {
    this.columns = new Set(entity.fields.map(({ name }) => name));
    const isTaken = (name: string) => this.columns.has(name) || rootKeys.has(name);
    const nameFor = identifiers(isTaken);
    this.nameFor = (wanted) => {
      this.given.push(nameFor(isTaken(wanted) ? `${wanted} row` : wanted));
      return this.given.at(-1)!;
    };
    const relations = [...new Set(groups.values())].flatMap(({ cases }) =>
      cases.flatMap((open) => open.relations),
    );
    this.ranks = ranksOf(entity, relations, (field) => this.isCounter(field));
    this.links = entity.links.filter(
      (link) => !ownFields(link).some((field) => this.isAlwaysNull(field)),
    );
  }

  /** What a hidden field must not be called. */
  takenNames(): string[] {
    return [
      ...this.columns,
      ...this.given,
      ...this.links.flatMap(({ parent }) => this.plans.get(parent)?.key ?? []),
    ];
  }

  planOf(entity: Entity): TablePlan {
    return this.plans.get(entity)!;
  }

  /** The parent's rows, as seen from within a row. A column may have the name of a table. */
  rowsOf(parent: Entity): Code {
    const { key } = this.planOf(parent);
    return outerReference(key, this.columns.has(key) ? 1 : 0);
  }

  groupOf(field: Field): Group {
    return this.groups.get(field)!;
  }

  selectorOf(field: Field): Selector {
    const group = this.groupOf(field);
    const isFree = (own: Field) => !sourceOf(this.entity, own) && !this.isInKey(own);
    if (!this.selectors.has(group))
      this.selectors.set(group, selectorOf(group, isFree, this.nameFor));
    return this.selectors.get(group)!;
  }

  /** Those of these relations that the field has to keep. */
  relationsOf(
    field: Field,
    relations = this.groupOf(field).cases.flatMap((open) => open.relations),
  ): Relation[] {
    return relations.flatMap((relation) => {
      const kept = oriented(relation, this.ranks);
      if (!kept && relation.field === field) this.doubt(relation);
      return kept?.field === field ? [kept] : [];
    });
  }

  doubt({ field, other }: Relation): void {
    const names = fieldsIn(other).map(({ name }) => name);
    field.remarks.push(
      `The check that compares it with ${[...new Set(names)].join(" and ")} may refuse some rows.`,
    );
  }

  isInKey(field: Field): boolean {
    return this.entity.keys.some((key) => key.includes(field));
  }

  isAlwaysNull(field: Field): boolean {
    return this.groupOf(field).cases.every(({ domains }) => domains.get(field)!.nulls === "always");
  }

  /** Whether it is a whole number that the database would count, or that is a key by itself and called an id. */
  isCounter(field: Field): boolean {
    const { type, column, meaning, domain } = field;
    const isId =
      meaning.role === "id" && this.entity.keys.some((key) => key.length === 1 && key[0] === field);
    const isWhole = type.kind === "number" && (type.places ?? 0) === 0 && !domain.among;
    return (
      isWhole && (column.isCounter || isId || this.isRowId(field)) && !sourceOf(this.entity, field)
    );
  }

  private isRowId({ column }: Field): boolean {
    const [only, ...more] = this.entity.table.keys.find(({ isPrimary }) => isPrimary)?.parts ?? [];
    return more.length === 0 && only?.type === "column" && only.name === column.name;
  }
}
