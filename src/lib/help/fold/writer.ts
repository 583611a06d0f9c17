import type { ByteBuffer } from "../../sham/data/bytes.ts";
import type { Layout } from "../../sham/data/datum.ts";
import { Filter } from "../../sham/formats/filter.ts";
import { MAP, type FieldPlan, type Stretch, type Writer } from "../../sham/formats/writer.ts";
import { ALLOWANCES, List, LONGEST_SHORT_LIST, type Allowance } from "./list.ts";
import type { Mark, Marks } from "./marks.ts";

export interface Folding {
  /** How many elements to show, by the `id` of a fold. */
  readonly opened: Readonly<Record<string, number>>;
  readonly documents: number;
  readonly valuesPerLine: number;
  /** Its name, where the run is one of several files that are shown together. */
  readonly file?: string;
}

/** Ends a run of which nothing more is shown. */
export class Finished extends Error {}

/** An open array or object, or the run itself. */
interface Level {
  readonly list?: List;
  readonly keys?: readonly string[];
  /** Whether it has one field or document at most. */
  readonly isSingle: boolean;
  /** The key or position of the value that is being written in it. */
  step: string | number;
}

const NOTHING: Stretch = { from: 0, to: 0 };

/** Passes on the first elements of each list, and marks the place of the rest. */
export class FoldingWriter extends Filter implements Writer {
  private readonly levels: Level[] = [];
  /** Open arrays and objects within a dropped element. */
  private unseen = 0;
  /** Roughly, and the same whatever the values are, so that typing does not move a fold. */
  private line = 0;

  constructor(
    writer: Writer,
    private readonly marks: Marks,
    private readonly folding: Folding,
  ) {
    super(writer);
  }

  /** Marks the list in which a run was given up. */
  giveUp(): void {
    const { list } = this.level;
    list?.giveUp();
    this.markFolds(list);
  }

  beginRun(): void {
    const { documents, file } = this.folding;
    const list = this.createList(file === undefined ? ALLOWANCES.alone : ALLOWANCES.table);
    list.wanted(documents, true);
    this.levels.push({ list, isSingle: documents <= 1, step: 0 });
    this.writer.beginRun();
  }

  beginDocument(): void {
    if (!this.admit()) {
      this.markFolds(this.level.list);
      this.finish();
    }
    this.writer.beginDocument();
    this.level.list!.buffer = this.writer.current;
  }

  endDocument(): void {
    this.writer.endDocument();
  }

  endRun(): void {
    this.writer.endRun();
  }

  beginObject(layout: Layout, repeats?: number): readonly FieldPlan[] {
    const plans = this.target.beginObject(layout);
    if (layout === MAP) this.enterList(repeats);
    else if (this.isDropping) this.unseen++;
    else this.levels.push({ keys: layout.keys, isSingle: plans.length <= 1, step: "" });
    return plans;
  }

  field(plan: FieldPlan): void {
    if (this.isDropping) return;
    const { level } = this;
    level.step = level.keys![plan.position]!;
    this.line += 1 / this.folding.valuesPerLine;
    this.markAnchor(this.levels);
    this.writer.field(plan);
  }

  key(key: string): void {
    if (!this.admit()) return;
    this.writer.key(key);
    this.noteElement();
  }

  endObject(): void {
    if (this.leave()) this.writer.endObject();
  }

  beginArray(repeats?: number): void {
    this.target.beginArray();
    this.enterList(repeats);
  }

  wanted(repeats: number, isExact: boolean): Stretch | undefined {
    return this.unseen > 0 ? NOTHING : this.level.list!.wanted(repeats, isExact);
  }

  element(): void {
    if (!this.admit()) return;
    this.writer.element();
    this.noteElement();
  }

  endArray(): void {
    if (!this.leave()) return;
    this.writer.endArray();
    // Otherwise each file would go on to make every table that is referred to.
    const { file, documents } = this.folding;
    if (documents === 1 && this.levels.length === 2 && this.level.step === file) this.finish();
  }

  private get level(): Level {
    return this.levels[this.levels.length - 1]!;
  }

  private get isDropping(): boolean {
    return this.target === this.discard;
  }

  private finish(): never {
    this.writer.endRun();
    throw new Finished();
  }

  private enterList(repeats?: number): void {
    if (this.isDropping) this.unseen++;
    else this.levels.push({ list: this.createList(this.allow(repeats)), isSingle: false, step: 0 });
  }

  private allow(repeats?: number): Allowance {
    const { levels, folding } = this;
    const isNested = levels.some(({ list }, depth) => list && depth > 0);
    if (isNested && this.writer.numbersInnerRows) return ALLOWANCES.whole;
    if (repeats === undefined) return ALLOWANCES.spelledOut;
    if (repeats <= LONGEST_SHORT_LIST) return ALLOWANCES.short;
    if (isNested) return ALLOWANCES.nested;
    const isAlone = folding.file === undefined && levels.every(({ isSingle }) => isSingle);
    return isAlone ? ALLOWANCES.alone : ALLOWANCES.table;
  }

  private createList(allowance: Allowance): List {
    const { file, documents, opened } = this.folding;
    const steps = this.levels.map(({ step }) => step);
    const last = steps.at(-1);
    const place = {
      id: JSON.stringify([file, ...steps]),
      name: typeof last === "string" ? last : undefined,
      isDocuments: last === undefined,
      depth: steps.length - (documents === 1 ? 1 : 0),
    };
    return new List(place, allowance, this.line, opened[place.id]);
  }

  /** Whether the element that begins here is shown. */
  private admit(): boolean {
    if (this.unseen > 0) return false;
    const { level } = this;
    level.step = level.list!.shown;
    const isShown = level.list!.admit(this.line);
    if (isShown) this.line += 1 / this.folding.valuesPerLine;
    else this.target = this.discard;
    return isShown;
  }

  private noteElement(): void {
    const list = this.level.list!;
    list.buffer = this.writer.current;
    // Only now is it known where a table's rows go.
    if (list.shown === 1) this.markAnchor(this.levels.slice(0, -1));
  }

  /** Whether the array or object that ends here is shown. */
  private leave(): boolean {
    if (this.unseen > 0) {
      this.unseen--;
      return false;
    }
    const { list } = this.levels.pop()!;
    this.markFolds(list);
    if (list) this.levels.findLast((level) => level.list)!.list!.adopt(list);
    // Opening a list takes no room from the lists around it.
    this.line = list?.openedAtLine ?? this.line;
    this.target = this.writer;
    return true;
  }

  /** For the field that these levels lead to, if it is in the first document and in no list. */
  private markAnchor(levels: readonly Level[]): void {
    if (levels.every(({ list, step }, depth) => (depth === 0 ? step === 0 : !list)))
      this.mark({ type: "anchor", path: levels.slice(1).map(({ step }) => String(step)) });
  }

  private markFolds(list: List | undefined): void {
    for (const [fold, buffer] of list?.folds() ?? []) this.mark(fold, buffer);
  }

  /** An empty buffer may never be written again. */
  private mark(mark: Mark, buffer?: ByteBuffer): void {
    (buffer?.length ? buffer : (this.writer.current ?? this.out)).text(this.marks.spell(mark));
  }
}
