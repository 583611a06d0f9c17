// One thread's share of a run. Every lane goes through the whole run, but of a long list of independent
// rows it makes only every so many blocks. At any point one lane's bytes count, and it says whose follow.

import { isBinary } from "../formats/options.ts";
import { BATCH_ROWS } from "../formats/sql-values.ts";
import type { Stretch, Writer } from "../formats/writer.ts";
import { uniqueDraws } from "../nodes/foreseen.ts";
import type { Runner } from "../nodes/run.ts";
import { resolveOptions, type RenderOptions } from "../options.ts";
import { beginRender, locatingFaults, type CompiledSchema } from "../schema.ts";
import type { Piece } from "./pieces.ts";

/** In the weights of nodes, which come to a few times the bytes. */
export const SPLITTING = {
  /** A list below this is done before another thread has started. */
  least: 2 ** 28,
  block: 2 ** 23,
  /** Blocks that the first lane makes while the others start. */
  headStart: 16,
  /** Each lane would have to remember them all. */
  mostUniqueValues: 2_000_000,
};

/** A row whose weight is beyond this, or unknown, is taken to have this. */
const HEAVIEST_ROW = 8192;

/** For a schema whose locales and writer are loaded. All lanes need one `seed` and `now`. */
export function* lanePieces(
  { source, root }: CompiledSchema,
  options: RenderOptions,
  lane: number,
  lanes: number,
): Generator<Piece> {
  const pieces = locatingFaults(source, () => {
    const resolved = resolveOptions(options);
    const { format, relational, count } = resolved;
    // Compressed formats and relational SQL hold rows back, in an order of their own.
    const isStreamed = !isBinary(format) && !(format === "sql" && relational);
    const canSplit = isStreamed && count * uniqueDraws(root) <= SPLITTING.mostUniqueValues;
    const { runner, writer } = beginRender(root, resolved);
    return new Lane(runner, writer, lane, canSplit ? lanes : 1).pieces();
  });
  for (let step; !(step = locatingFaults(source, () => pieces.next())).done;) yield step.value;
}

class Lane {
  /** The lane whose bytes count at this point. */
  private owner = 0;
  private isSplit = false;
  private isInBlock = false;
  private readonly ready: Piece[] = [];
  private rowsBefore = 0;

  constructor(
    private readonly runner: Runner,
    private readonly writer: Writer,
    private readonly number: number,
    private lanes: number,
  ) {
    if (lanes > 1) writer.split = (whole, weight) => this.split(whole, weight);
  }

  *pieces(): Generator<Piece> {
    for (const bytes of this.runner.chunks(this.writer)) {
      this.cut(bytes, this.number);
      yield* this.ready.splice(0);
    }
    this.cut(new Uint8Array(), undefined);
    yield* this.ready;
  }

  private split(whole: Stretch, weight: number): Iterable<Stretch> | undefined {
    const length = whole.to - whole.from;
    const isHeldBack = (this.writer.current ?? this.writer.out) !== this.writer.out;
    if (length < 2 * BATCH_ROWS || this.isInBlock || this.lanes === 1 || isHeldBack)
      return undefined;
    const rowWeight = Math.min(weight + 1, HEAVIEST_ROW);
    // The others start from the beginning, so there must be more ahead than behind.
    const isLate = !this.isSplit && this.runner.rows > length / 2;
    if (isLate || length * rowWeight < SPLITTING.least) return undefined;
    return this.blocks(whole, BATCH_ROWS * Math.ceil(SPLITTING.block / rowWeight / BATCH_ROWS));
  }

  private *blocks(whole: Stretch, size: number): Generator<Stretch> {
    const { writer, number } = this;
    let end = whole.from + size * (this.isSplit ? 1 : SPLITTING.headStart);
    this.isSplit = this.isInBlock = true;
    let owner = this.owner;
    // After one element, the writer is as it is after any.
    if (owner !== number) yield { from: whole.from, to: whole.from + 1 };
    for (let from = whole.from; from < whole.to; from = end, end += size) {
      if (from > whole.from) owner = (owner + 1) % this.lanes;
      if (owner !== number) continue;
      if (this.owner !== number) {
        this.cut(writer.out.take(), number);
        writer.batches?.fill();
        this.owner = number;
      }
      yield { from, to: Math.min(end, whole.to) };
      if (end >= whole.to) break;
      if (writer.batches?.isFull === false) {
        // The next lane has started a new group where this one is still open, so its work is of no use.
        this.lanes = 1;
        yield { from: end, to: whole.to };
        break;
      }
      const next = (number + 1) % this.lanes;
      this.cut(writer.out.take(), next);
      this.owner = next;
    }
    this.owner = owner;
    this.isInBlock = false;
  }

  /** Ends a piece, which is kept if this lane's bytes count. */
  private cut(bytes: Uint8Array<ArrayBuffer>, next: number | undefined): void {
    const rows = this.runner.rows - this.rowsBefore;
    this.rowsBefore += rows;
    if (this.owner !== this.number) return;
    this.ready.push({
      chunks: [bytes],
      size: bytes.length,
      rows,
      next,
      isSplit: this.isSplit && this.lanes > 1,
    });
  }
}
