// When each field of an object is generated: once, and in an order that no reader or writer can change.

import { slotsFor, type Datum } from "../data/datum.ts";
import { absentAsNull } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import { childHigh, childLow } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { drain, SHARED, unwritten } from "./backlog.ts";
import { CountedArray } from "./counted-array.ts";
import { ABSENT, Frame, frameOf, Ledger } from "./frame.ts";
import { pastOf } from "./history.ts";
import { Built } from "./leaves.ts";
import { chosen, Memory, type Node } from "./node.ts";
import type { ObjectScope, Slot } from "./scope.ts";

/** A field's value in one object, generated when it is first needed. `undefined` if it is absent. */
export function fieldValue(slot: Slot, frame: Frame): Datum | undefined {
  const { fields, run } = frame;
  const known = fields[slot.number];
  if (known !== undefined) return known === ABSENT ? undefined : known;
  if (slot.turn >= 0) takeTurn(slot, frame);
  // Each referenced field has the limit to itself.
  const held = run.budget.used;
  run.budget.used = 0;
  const value = generateField(slot, frame, frame.high, frame.low);
  run.budget.used = held;
  fields[slot.number] = value === undefined ? ABSENT : value;
  return value;
}

export function generateField(
  { node, salt, mayChoose }: Slot,
  frame: Frame,
  objectHigh: number,
  objectLow: number,
): Datum | undefined {
  const high = childHigh(objectHigh, objectLow, salt.high);
  const low = childLow(high, objectLow, salt.low);
  return (mayChoose ? chosen(node!, frame, high, low) : node)?.value(frame, high, low);
}

export class Reference extends Built {
  constructor(
    span: Span,
    readonly slot: Slot,
  ) {
    const target = slot.node!;
    super(span, absentAsNull(target.shape), target.weight, [target]);
    // The field is generated once for its object, whoever reads it.
    this.memory = Memory.none;
    this.constant = target.constant;
  }

  value(frame: Frame): Datum {
    return fieldValue(this.slot, frameOf(this.slot.scope, frame)) ?? null;
  }
}

/** The fields of one object in the schema. */
export class Fields {
  /** The visible ones, and the hidden ones that are read. */
  readonly nodes: readonly Node[];
  /** What looking back adds to the memory of the nodes. */
  readonly memory: number;
  private readonly needsFrame: boolean;
  /** Generated for every object, read or not, so that counters don't depend on who reads them. */
  private readonly remembering: readonly Slot[];
  private readonly recalled: readonly Slot[];
  private readonly turns: number;
  private readonly readers = new Map<Slot, Reference>();

  constructor(
    readonly scope: ObjectScope,
    readonly visible: readonly Slot[],
    alwaysNeedsFrame = false,
  ) {
    const shown = new Set(visible);
    const used = scope.all.filter((slot) => slot.referenced || shown.has(slot));
    this.nodes = used.map(({ node }) => node!);
    for (const slot of used) slot.mayChoose = slot.node!.choices > 0;
    this.turns = assignTurns(scope, used);
    this.recalled = used.filter(({ recalled }) => recalled);
    this.memory = this.recalled.length > 0 ? Memory.array : Memory.none;
    this.needsFrame =
      alwaysNeedsFrame || this.turns > 0 || used.some(({ referenced }) => referenced);
    this.remembering = used.filter(
      ({ referenced, node, turn }) => referenced && turn < 0 && node!.memory > Memory.none,
    );
  }

  enter(outer: Frame, high: number, low: number): Frame {
    if (!this.needsFrame) return outer;
    const frame = new Frame(outer.run, outer, this.scope, high, low);
    frame.fields = slotsFor(this.scope.all.length);
    if (this.turns > 0 || this.recalled.length > 0) this.openLedger(frame);
    return frame;
  }

  /** Notes which fields a writer wants, where that is not all, so that the others need not be held. */
  narrowTo(wanted: () => readonly Slot[], frame: Frame): void {
    if (this.turns === 0) return;
    const kept = new Set(wanted());
    frame.ledger!.unwanted = new Set(this.visible.filter((slot) => !kept.has(slot)));
  }

  leave(frame: Frame): void {
    const { remembering } = this;
    for (let i = 0; i < remembering.length; i++) fieldValue(remembering[i]!, frame);
    if (this.turns > 0 || this.recalled.length > 0) this.closeLedger(frame);
  }

  value(slot: Slot, frame: Frame, high: number, low: number): Datum | undefined {
    return slot.referenced || slot.turn >= 0
      ? fieldValue(slot, frame)
      : generateField(slot, frame, high, low);
  }

  /** What writes a field, given the field's own key; `undefined` if it is left out. */
  writerOf(slot: Slot, frame: Frame, high: number, low: number): Node | undefined {
    if (slot.referenced || (slot.turn >= 0 && slot.turn < frame.ledger!.turn)) {
      if (!this.readers.has(slot)) this.readers.set(slot, new Reference(slot.node!.span, slot));
      return fieldValue(slot, frame) === undefined ? undefined : this.readers.get(slot);
    }
    if (slot.turn >= 0) takeTurn(slot, frame);
    return chosen(slot.node!, frame, high, low);
  }

  /** Streams a field after `announce`, unless it is absent. The key is the object's. */
  *stream(
    slot: Slot,
    frame: Frame,
    high: number,
    low: number,
    writer: Writer,
    announce: () => void,
  ): Generator<number> {
    const fieldHigh = childHigh(high, low, slot.salt.high);
    const fieldLow = childLow(fieldHigh, low, slot.salt.low);
    if (slot.turn >= 0) yield* turnsBefore(slot.turn, frame);
    if (slot.referenced && slot.node instanceof CountedArray) {
      const known = frame.fields[slot.number] as Datum | undefined;
      if (slot.turn >= 0 && known === undefined) takeTurn(slot, frame);
      announce();
      frame.fields[slot.number] = yield* slot.node.streamAndKeep(
        frame,
        fieldHigh,
        fieldLow,
        writer,
        known,
      );
      return;
    }
    const node = this.writerOf(slot, frame, fieldHigh, fieldLow);
    if (!node) return;
    announce();
    yield* node.stream(frame, fieldHigh, fieldLow, writer);
  }

  private openLedger(frame: Frame): void {
    const { pasts } = (frame.ledger = new Ledger());
    if (this.turns > 0) frame.run.catchUp(SHARED);
    for (const slot of this.recalled) pasts[slot.number] = pastOf(slot, frame);
  }

  private closeLedger(frame: Frame): void {
    const { pasts, turn, unwanted } = frame.ledger!;
    for (const slot of this.recalled)
      pasts[slot.number]!.history.record(fieldValue(slot, frame) ?? null);
    if (turn === this.turns) return;
    if (unwanted) frame.run.backlog.add(SHARED, turnsBefore(this.turns, frame));
    else drain(turnsBefore(this.turns, frame));
  }
}

/** Fields that share counters go in the order written, but each after those that it reads. */
function assignTurns({ inTurn }: ObjectScope, used: readonly Slot[]): number {
  const shares = ({ node }: Slot) => node?.memory === Memory.shared;
  const seen = new Set<Slot>();
  const visit = (slot: Slot) => {
    if (seen.has(slot)) return;
    seen.add(slot);
    slot.reads.forEach(visit);
    if (shares(slot)) slot.turn = inTurn.push(slot) - 1;
  };
  used
    .filter(shares)
    .sort((a, b) => a.field.keySpan.from - b.field.keySpan.from)
    .forEach(visit);
  return inTurn.length;
}

function takeTurn(slot: Slot, frame: Frame): void {
  const ledger = frame.ledger;
  if (!ledger) return;
  if (ledger.turn < slot.turn) drain(turnsBefore(slot.turn, frame));
  ledger.turn = slot.turn + 1;
}

/** Generates the fields whose turn has been passed over, and keeps those that will be asked for. */
function* turnsBefore(turn: number, frame: Frame): Generator<number> {
  const ledger = frame.ledger!;
  while (ledger.turn < turn) {
    const slot = (frame.scope as ObjectScope).inTurn[ledger.turn]!;
    if (slot.referenced || !ledger.unwanted?.has(slot)) {
      fieldValue(slot, frame);
      continue;
    }
    ledger.turn++;
    const high = childHigh(frame.high, frame.low, slot.salt.high);
    const low = childLow(high, frame.low, slot.salt.low);
    yield* unwritten(frame.run, (writer) => slot.node!.stream(frame, high, low, writer));
  }
}
