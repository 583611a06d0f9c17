import type { Dialect } from "../../../sham/formats/options.ts";
import { Fault } from "../../../sham/syntax/diagnostics.ts";
import { findTable, identityOf, newTable } from "./catalogue.ts";
import type { Catalogue, Effects, Name, Table, Trigger } from "./catalogue.ts";
import type { Cursor } from "./cursor.ts";

const DEFAULT_SCHEMAS = ["public", "main", "dbo"];

/** The catalogue so far, and what else one statement leaves for the next. */
export class Reading implements Catalogue {
  readonly tables: Catalogue["tables"] = new Map();
  readonly outsiders: Catalogue["outsiders"] = new Map();
  readonly types: Catalogue["types"] = new Map();
  readonly notes: string[] = [];
  /** What each function does, by its bare name. */
  readonly routines = new Map<string, Effects>();
  /** What could not be read, and in which table. */
  readonly faults: { fault: Fault; table?: Table }[] = [];
  /** Where a name without a schema is made, and then looked for. */
  searchPath: (string | undefined)[] = [undefined];

  constructor(readonly dialect: Dialect) {}

  /** Runs a step, and keeps its failure for a note. */
  tolerate(step: () => void, table?: Table): void {
    try {
      step();
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      this.faults.push({ fault, table });
    }
  }

  schemaCalled(name: string | undefined): string | undefined {
    return DEFAULT_SCHEMAS.includes(name?.toLowerCase() ?? "") ? undefined : name;
  }

  /** The name of what is being made. */
  newName(cursor: Cursor): Name {
    return this.candidates(cursor.path())[0]!;
  }

  /** The name of a table or type that may exist already. */
  knownName(cursor: Cursor): Name {
    return this.resolve(cursor.path());
  }

  resolve(path: readonly string[]): Name {
    const names = this.candidates(path);
    const exists = (name: Name) => findTable(this, name) ?? this.types.get(this.identity(name));
    return names.find(exists) ?? names[0]!;
  }

  table(cursor: Cursor): Table | undefined {
    return findTable(this, this.knownName(cursor));
  }

  triggersOf(name: Name): Trigger[] {
    const identity = this.identity(name);
    const table = this.tables.get(identity) ?? this.outsiders.get(identity) ?? newTable(name);
    if (!this.tables.has(identity)) this.outsiders.set(identity, table);
    return table.triggers;
  }

  identity(name: Name): string {
    return identityOf(name, this.dialect);
  }

  private candidates(path: readonly string[]): Name[] {
    const schemas =
      path.length > 1 ? [this.schemaCalled(path.at(-2))] : [...this.searchPath, undefined];
    return schemas.map((schema) => ({ schema, name: path.at(-1)! }));
  }
}
