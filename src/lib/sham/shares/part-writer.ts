import type { Layout } from "../data/datum.ts";
import { Filter } from "../formats/filter.ts";
import type { Table } from "../formats/tables.ts";
import type { FieldPlan, Stretch, Writer } from "../formats/writer.ts";
import type { Part } from "../options.ts";
import { stretchOf } from "./part.ts";

const ALL: Stretch = { from: 0, to: Infinity };
const NONE: Stretch = { from: 0, to: 0 };

/** Passes on one document, with only a part's rows in its tables. */
export class PartWriter extends Filter implements Writer {
  /** Open arrays and objects. */
  private depth = 0;
  private rootKeys: readonly string[] = [];
  private isAtTable: boolean;
  /** The open table: the depth of its rows, those to pass on, and the position of the next. */
  private table?: { readonly depth: number; kept: Stretch; next: number };

  constructor(
    writer: Writer,
    private readonly part: Part,
    private readonly tables: readonly Table[],
  ) {
    super(writer);
    this.isAtTable = tables[0]?.source === "elements";
  }

  get current() {
    return this.writer.current;
  }

  get heldBytes() {
    return this.writer.heldBytes;
  }

  get estimatedBytes() {
    return this.writer.estimatedBytes;
  }

  get batches() {
    return this.writer.batches;
  }

  beginRun(): void {
    this.writer.beginRun();
  }

  beginDocument(): void {
    this.writer.beginDocument();
  }

  endDocument(): void {
    this.writer.endDocument();
  }

  endRun(): void {
    this.writer.endRun();
  }

  beginObject(layout: Layout): readonly FieldPlan[] {
    if (this.depth++ === 0) this.rootKeys = layout.keys;
    this.isAtTable = false;
    return this.target.beginObject(layout);
  }

  field(plan: FieldPlan): void {
    if (this.depth === 1)
      this.isAtTable = this.tables.some(({ name }) => name === this.rootKeys[plan.position]);
    this.target.field(plan);
  }

  key(key: string): void {
    this.target.key(key);
  }

  endObject(): void {
    this.depth--;
    this.target.endObject();
  }

  beginArray(repeats?: number): void {
    this.target.beginArray(repeats);
    this.depth++;
    if (!this.isAtTable) return;
    this.isAtTable = false;
    // The number of repeats is only a hint, so whatever is beyond it goes to the last part.
    const { from, to } = stretchOf(this.part, repeats ?? 0);
    const kept = { from, to: this.part.number === this.part.of ? Infinity : to };
    this.table = { depth: this.depth, kept, next: 0 };
  }

  wanted(repeats: number): Stretch | undefined {
    if (this.table?.depth !== this.depth) return this.target === this.discard ? NONE : undefined;
    this.table.kept = ALL;
    return stretchOf(this.part, repeats);
  }

  element(): void {
    const { table } = this;
    if (table?.depth === this.depth) {
      const position = table.next++;
      this.target =
        position >= table.kept.from && position < table.kept.to ? this.writer : this.discard;
    }
    this.target.element();
  }

  endArray(): void {
    if (this.table?.depth === this.depth--) {
      this.table = undefined;
      this.target = this.writer;
    }
    this.target.endArray();
  }
}
