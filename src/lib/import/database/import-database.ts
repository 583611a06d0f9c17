// DDL to a schema whose rows that database takes with every constraint on.

import type { Dialect, FormatOptions } from "../../sham/formats/options.ts";
import { SQL_DIALECTS } from "../../sham/formats/sql-dialects.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { field, hidden, object, type Code } from "../build/code.ts";
import { identifiers } from "../build/identifiers.ts";
import { originOf } from "../read/sql/detect.ts";
import { readSql } from "../read/sql/read-sql.ts";
import { groupsOf } from "./cases.ts";
import { parentsFirst } from "./circles.ts";
import { dropSpecialTables, heedTriggers } from "./left-alone.ts";
import { addMissingParents, fitParentsToChildren, inferLinks, linkedEntities } from "./links.ts";
import type { Entity } from "./model.ts";
import { settleOverlaps } from "./overlaps.ts";
import { planTable } from "./plan-table.ts";
import { Row, type TablePlan } from "./row.ts";

export interface DatabaseImport {
  readonly value: Code;
  readonly notes: string[];
  readonly options: FormatOptions;
}

/** The schema has a comment for every one. */
const MOST_NOTES = 100;

export function importDatabase(text: string, chosen: Dialect | undefined): DatabaseImport {
  const { dialect: detected, foreign } = originOf(text);
  const dialect = chosen ?? detected ?? "postgres";
  const catalogue = readSql(text, dialect);
  const skipped = dropSpecialTables(catalogue);
  addMissingParents(catalogue);
  const linked = linkedEntities(catalogue);
  skipped.push(...heedTriggers(linked, catalogue));
  if (linked.length === 0)
    throw new Fault(`This SQL leaves no table to fill. ${skipped.join(" ")}`.trim());
  const inferred = inferLinks(linked);
  const entities = parentsFirst(linked);
  fitParentsToChildren(entities);
  settleOverlaps(entities);

  const entries = [...planTables(entities)].map(([{ isHidden }, { key, code }]) =>
    (isHidden ? hidden : field)(key, code),
  );
  const footnotes = [...catalogue.notes, ...skipped];
  const { title } = SQL_DIALECTS[dialect];
  const withRows = entities.filter(
    ({ table, isHidden }) => !isHidden && table.usedIds !== undefined,
  );
  const notes = [
    ...(foreign
      ? [
          `This looks like ${foreign}, which Sham does not write. It is read as far as it goes, and the rows are written for ${title}.`,
        ]
      : []),
    ...(!foreign && !detected && !chosen
      ? [`Nothing shows the dialect, so it is taken to be ${title}.`]
      : []),
    ...(withRows.length > 0
      ? [
          "The file's rows are not copied. Where a table has some, counted ids start above theirs, but other unique values may meet theirs.",
        ]
      : []),
    ...(inferred > 0
      ? [
          inferred === 1
            ? "One column without a foreign key is linked to the table that its name gives."
            : `${inferred} columns without a foreign key are linked to the tables that their names give.`,
        ]
      : []),
    ...footnotes,
    ...entities.flatMap(notesOf),
  ];
  if (notes.length > MOST_NOTES)
    notes.splice(
      MOST_NOTES,
      Infinity,
      `${notes.length - MOST_NOTES} more notes are comments in the schema.`,
    );
  return {
    value: object(entries, { footnotes }),
    notes,
    options: { format: "sql", dialect, relational: true, noCreate: true },
  };
}

function notesOf({ name, remarks, fields }: Entity): string[] {
  const note = (place: string, said: readonly string[]) =>
    said.length > 0 ? [`${place}: ${[...new Set(said)].join(" ")}`] : [];
  return [
    ...note(name, remarks),
    ...fields.flatMap((own) => note(`${name}.${own.name}`, own.remarks)),
  ];
}

/** A table that must have a row for each of its owner's, and cannot, has the owner made smaller. */
function planTables(entities: readonly Entity[]): Map<Entity, TablePlan> {
  const visible = new Set(entities.filter(({ isHidden }) => !isHidden).map(({ name }) => name));
  const hiddenName = identifiers((name) => visible.has(name));
  const keys = new Map(
    entities.map((entity) => [entity, entity.isHidden ? hiddenName(entity.name) : entity.name]),
  );
  const rootKeys = new Set(keys.values());
  const groups = new Map(entities.map((entity) => [entity, groupsOf(entity)]));
  const limits = new Map<Entity, number>();
  for (;;) {
    const plans = new Map<Entity, TablePlan>();
    let isSettled = true;
    for (const entity of entities) {
      const plan = planTable(
        new Row(entity, groups.get(entity)!, plans, rootKeys),
        keys.get(entity)!,
        limits.get(entity) ?? Infinity,
      );
      const owner = entity.fullLink?.parent;
      plans.set(entity, plan);
      if (!owner || !(plan.ownerLimit! < (limits.get(owner) ?? Infinity))) continue;
      limits.set(owner, plan.ownerLimit!);
      isSettled = false;
    }
    if (isSettled) return plans;
  }
}
