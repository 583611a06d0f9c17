// Drives the nodes through a run: into plain data, into bytes, or into an estimate of its size.

import { keepFreedMemory } from "../data/allocator.ts";
import { toValue, type Value } from "../data/convert.ts";
import { discardingWriter } from "../formats/discard.ts";
import type { Writer } from "../formats/writer.ts";
import { ENGLISH } from "../generators/locales.ts";
import { resolveOptions, type ResolvedOptions, type Size } from "../options.ts";
import { childHigh, childLow, hashText, positionSalt } from "../random/keys.ts";
import { bodyOf } from "./definition-call.ts";
import { refuseForeseen } from "./foreseen.ts";
import { Frame, Run } from "./frame.ts";
import { constant, markAt } from "./leaves.ts";
import { LIGHT, Memory, type Node } from "./node.ts";
import { ObjectNode } from "./object.ts";
import { Repeating } from "./repeating.ts";
import { SizeEstimate } from "./size-estimate.ts";
import { specimens } from "./specimens.ts";
import { Tuple } from "./tuple.ts";

const CHUNK_BYTES = 65_536;
/** Work that writes nothing, such as a billion nulls in XML, still hands back control this often. */
const CHUNK_WEIGHT = 256 * CHUNK_BYTES;
const SAMPLED_DOCUMENTS = 250;
const SAMPLED_BYTES = 4_000_000;

/** One run of a schema. */
export class Runner {
  /** Never read: see `specimens`. */
  static readonly specimens = [
    new Runner(constant({ from: 0, to: 0 }, null), resolveOptions({ seed: 0 })),
    ...specimens(),
  ];

  private readonly run: Run;
  private readonly seed;
  private readonly hasTables: boolean;

  constructor(
    private readonly root: Node,
    private readonly options: ResolvedOptions,
  ) {
    this.run = new Run({ now: options.now, locale: options.locale ?? ENGLISH });
    this.seed = hashText(options.seed);
    this.hasTables = markTables(root);
  }

  /** Written so far. */
  get rows(): number {
    return this.run.rows;
  }

  *documents(): Generator<Value> {
    const { root, run } = this;
    const { skip, count } = this.options;
    refuseForeseen(root, count && skip + count, true);
    const replay = this.replaySkipped();
    while (!replay.next().done);
    for (let number = skip; number < skip + count; number++) {
      const frame = this.documentFrame(number);
      run.budget.used = run.silentWork = 0;
      let document: Value;
      try {
        document = toValue(root.value(frame, frame.high, frame.low));
      } catch (cause) {
        throw markAt(root.span, cause);
      }
      yield document;
    }
  }

  *chunks(writer: Writer, chunkWeight = CHUNK_WEIGHT): Generator<Uint8Array<ArrayBuffer>> {
    const { skip, count, onProgress } = this.options;
    refuseForeseen(this.chosenTable() ?? this.root, count && skip + count, false);
    const { out } = writer;
    let bytes = 0;
    let work = 0;
    const take = () => {
      work = this.run.silentWork = 0;
      bytes += out.length;
      keepFreedMemory(bytes);
      onProgress?.({ rows: this.run.rows, bytes, guardedCells: writer.guardedCells ?? 0 });
      return out.take();
    };
    const isDue = (weight: number) =>
      (work += Math.min(weight, LIGHT)) >= chunkWeight || out.length >= CHUNK_BYTES;
    for (const weight of this.replaySkipped()) {
      this.run.rows = 0;
      if (isDue(weight)) yield take();
    }
    this.run.rows = 0;
    writer.beginRun();
    const whole = { from: skip, to: skip + count };
    const canSplit = this.root.memory === Memory.none;
    for (const { from, to } of (canSplit && writer.split?.(whole, this.root.weight)) || [whole]) {
      for (const weight of this.write(writer, from, to)) if (isDue(weight)) yield take();
    }
    writer.endRun();
    if (out.length > 0) yield take();
  }

  estimate(writer: Writer): Size {
    const { run } = this;
    const { count } = this.options;
    let taken = 0;
    const estimate = (run.estimate = new SizeEstimate(() => ({
      bytes: writer.estimatedBytes ?? taken + writer.out.length + (writer.heldBytes ?? 0),
      rows: run.rows,
    })));
    writer.beginRun();
    const before = estimate.total;
    let sampled = 0;
    while (
      sampled < Math.min(count, SAMPLED_DOCUMENTS) &&
      !estimate.isSpent &&
      taken < SAMPLED_BYTES
    ) {
      for (
        const steps = this.write(writer, sampled, ++sampled);
        !steps.next().done;
        writer.out.length = 0
      ) {
        taken += writer.out.length;
        if (taken > SAMPLED_BYTES) estimate.exhaust();
        // A long array that is computed from another is not shortened, so there has to be an end.
        if (taken > 16 * SAMPLED_BYTES) break;
      }
    }
    if (sampled > 0) estimate.scale(before, count / sampled);
    const { bytes, rows } = estimate.total;
    return { bytes: Math.round(bytes), rows: Math.round(rows) };
  }

  private chosenTable(): Node | undefined {
    const root = bodyOf(this.root);
    return root instanceof ObjectNode
      ? root.visible.find(({ field }) => field.key === this.options.table)?.node
      : undefined;
  }

  private *write(writer: Writer, from: number, to: number): Generator<number> {
    const { root } = this;
    const batch = Math.floor(LIGHT / (root.weight + 1));
    for (let number = from; number < to; number += batch || 1) {
      if (batch > 0) {
        this.writeLight(writer, number, Math.min(number + batch, to));
      } else {
        const frame = this.documentFrame(number);
        writer.beginDocument();
        yield* root.stream(frame, frame.high, frame.low, writer);
        this.endDocument(writer);
      }
      yield LIGHT;
    }
  }

  private writeLight(writer: Writer, from: number, to: number): void {
    for (let number = from; number < to; number++) {
      const frame = this.documentFrame(number);
      writer.beginDocument();
      this.root.write(frame, frame.high, frame.low, writer);
      this.endDocument(writer);
    }
  }

  private endDocument(writer: Writer): void {
    writer.endDocument();
    if (!this.hasTables) this.run.rows++;
  }

  /** Counters and `unique` have to see the documents that are skipped. Nothing else does. */
  private replaySkipped(): Generator<number> {
    return this.write(
      discardingWriter(),
      0,
      this.root.memory > Memory.none ? this.options.skip : 0,
    );
  }

  private documentFrame(number: number): Frame {
    const { seed } = this;
    const high = childHigh(seed.high, seed.low, positionSalt(number));
    return new Frame(this.run, undefined, undefined, high, childLow(high, seed.low, 0), number);
  }
}

/** Progress is counted in the elements of long arrays at the top of a document, or else in documents. */
function markTables(top: Node): boolean {
  const root = bodyOf(top);
  const isRoot = !(root instanceof ObjectNode);
  const candidates =
    root instanceof ObjectNode ? root.visible.map(({ node }) => bodyOf(node!)) : [root];
  const arrays = candidates.filter(
    (node): node is Repeating | Tuple =>
      node instanceof Repeating || (node instanceof Tuple && node.shape.counted === true),
  );
  const areTables =
    isRoot ||
    candidates.length === 1 ||
    arrays.length > 1 ||
    arrays.some(({ weight }) => weight > LIGHT);
  for (const array of arrays) array.isTable = areTables;
  return areTables && arrays.length > 0;
}
