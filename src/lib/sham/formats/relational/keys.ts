// The primary key and the unique keys of a table.

import type { Identity } from "../../data/facts.ts";
import { columnType } from "../sql-dialects.ts";
import { familyOf } from "../sql-types.ts";
import { isText, textLength } from "./column-types.ts";
import type { DatabaseColumn, DatabaseRun } from "./database.ts";
import { RELATIONAL_DIALECTS, type RelationalDialect } from "./dialects.ts";

/** At four bytes each, within the 2,704 bytes of an index's entry in PostgreSQL, and MySQL's 3,072. */
const MAX_KEY_CHARACTERS = 640;
/** What any other value counts as, which also keeps a key within MySQL's 16 columns. */
const VALUE_CHARACTERS = 40;
/** MySQL has 64 indexes for a table, and its foreign keys need them too. */
const MAX_KEYS = 20;

/** Positions among a table's columns. */
export type Key = readonly number[];

/** Columns that tell rows apart between two boundaries. */
interface Step extends Identity {
  readonly columns: number[];
}

/** The room that a column takes in an index; infinite if different values might be stored alike. */
function keySize(column: DatabaseColumn, dialect: RelationalDialect): number {
  const { kinds, shape, facts } = column;
  const type = columnType(kinds, dialect);
  const length = isText(column) ? textLength(column) : Infinity;
  const fits = (isExact: boolean) => (isExact ? VALUE_CHARACTERS : Infinity);
  if (shape.kinds.has("object")) return Infinity;
  switch (shape.sqlType && familyOf(shape.sqlType)) {
    case undefined:
      if (type === "text") return facts.text?.format === "uuid" ? VALUE_CHARACTERS : length;
      if (type === "timestamp") return fits(facts.text?.format === "instant");
      return fits(type !== "mixed" && type !== "wide");
    case "integer":
      return fits(type === "integer");
    case "uuid":
      return fits(facts.text?.format === "uuid");
    case "varchar":
      return isText(column) && facts.text ? Number(shape.sqlType!.args[0] ?? length) : Infinity;
    case "text":
      return dialect.keyText ? Infinity : length;
    default:
      return Infinity;
  }
}

export class KeyFinder {
  private readonly dialect: RelationalDialect;
  /** Where there is one document, all rows agree on it. */
  private readonly start: number;

  /** Rows differ in their coordinates up to `boundary`. */
  constructor(
    private readonly columns: readonly DatabaseColumn[],
    private readonly boundary: number,
    { dialect, count }: DatabaseRun,
  ) {
    this.dialect = RELATIONAL_DIALECTS[dialect];
    this.start = count > 1 ? 0 : 1;
  }

  /** A primary key of one column is among the first `candidates`. */
  find(candidates: number) {
    const { columns, start, boundary } = this;
    const steps = this.steps();
    const isWhole = ({ from, to }: Step) => from <= start && to >= boundary;
    const whole = steps.filter(isWhole).map((step) => step.columns);
    const distinct = [...new Set(whole.filter((key) => key.length === 1).flat())];
    const partial = steps.filter((step) => !step.columns.some((i) => distinct.includes(i)));
    const keys = [...distinct.map((i) => [i]), this.chain(partial)].filter(
      (key) => key.length > 0 && this.size(key) <= MAX_KEY_CHARACTERS,
    );
    const [primary] = keys
      .filter((key) => key.every((i) => !columns[i]!.isOptional))
      .filter((key) => key.length > 1 || key[0]! < candidates)
      .sort((a, b) => this.rank(a) - this.rank(b));
    const uniques = keys.filter((key) => key !== primary).slice(0, MAX_KEYS);
    return { primary, uniques, distinct };
  }

  private steps(): Step[] {
    const steps: Step[] = [];
    const groups = new Map<string, { step: Step; keys: Set<string> }>();
    this.columns.forEach(({ facts }, position) => {
      for (const { from, to, part } of facts.identities) {
        if (!part) {
          steps.push({ from, to, columns: [position] });
          continue;
        }
        const name = `${from} ${to} ${part.group}`;
        const group = groups.get(name) ?? { step: { from, to, columns: [] }, keys: new Set() };
        groups.set(name, group);
        if (group.keys.has(part.key)) continue;
        group.step.columns.push(position);
        if (group.keys.add(part.key).size === part.of) steps.push(group.step);
      }
    });
    return steps;
  }

  /** Columns that tell all rows apart together, such as a parent's key and a position. */
  private chain(steps: readonly Step[]): Key {
    const usable = steps.filter(({ columns }) => this.size(columns) <= MAX_KEY_CHARACTERS);
    const key = new Set<number>();
    for (let reached = this.start; reached < this.boundary;) {
      const [best] = usable
        .filter(({ from, to }) => from <= reached && to > reached)
        .sort((a, b) => b.to - a.to || a.columns.length - b.columns.length);
      if (!best) return [];
      for (const column of best.columns) key.add(column);
      reached = best.to;
    }
    return [...key];
  }

  private size(key: Key): number {
    return key.reduce((sum, i) => sum + keySize(this.columns[i]!, this.dialect), 0);
  }

  private rank([first, ...others]: Key): number {
    const column = this.columns[first!]!;
    if (others.length > 0) return 3;
    if (/^_?id$/i.test(column.name)) return 0;
    return column.facts.text?.format === "uuid" ||
      columnType(column.kinds, this.dialect) === "integer"
      ? 1
      : 2;
  }
}
