// Made-up instances of the objects, arrays, calls and locales around an expression, to run it in.

import type { Datum } from "../sham/data/datum.ts";
import { loadedLocale } from "../sham/generators/locales.ts";
import { DefinitionCall } from "../sham/nodes/definition-call.ts";
import { fieldValue } from "../sham/nodes/fields.ts";
import { Frame, Ledger, Store, type Run } from "../sham/nodes/frame.ts";
import { pastOf } from "../sham/nodes/history.ts";
import { Repeating } from "../sham/nodes/repeating.ts";
import { ObjectScope, type Place, type Scope, type Slot } from "../sham/nodes/scope.ts";
import { hashText } from "../sham/random/keys.ts";
import { Fault } from "../sham/syntax/diagnostics.ts";
import type { Part } from "./inspect.ts";

/** Those of one sample, which stands at the position `number` in every array. */
export class Surroundings {
  /** The innermost. */
  frame: Frame;
  private readonly entered = new Set<Scope>();
  private readonly recalled: (readonly [Slot, Frame])[] = [];

  constructor(
    private readonly parts: readonly Part[],
    private readonly run: Run,
    private readonly number: number,
    place: Place,
  ) {
    this.frame = new Frame(run, undefined, undefined, 0, 0, number);
    this.enterAround(place);
  }

  /** Lets the next sample look back at this one. */
  leave(): void {
    for (const [slot, frame] of this.recalled)
      frame.ledger!.pasts[slot.number]!.history.record(fieldValue(slot, frame) ?? null);
  }

  private enterAround(place: Place): void {
    const { scope, array, shared } = place;
    for (const outer of [shared, array, scope]) if (outer) this.enter(outer);
    const locales = this.localesAt(place);
    const code = locales[this.number % locales.length];
    if (code === undefined) return;
    this.frame = new Frame(this.run, this.frame, place, 0, 0);
    this.frame.environment = { ...this.run.environment, locale: loadedLocale(code) };
  }

  /** A definition has those of its last call. */
  private localesAt({ locales, definition }: Place, passed: string[] = []): readonly string[] {
    if (locales || !definition || passed.includes(definition)) return locales ?? [];
    const call = this.parts.findLast(
      ({ expression }) => expression.type === "call" && expression.name === definition,
    );
    return call ? this.localesAt(call.place, [...passed, definition]) : [];
  }

  private enter(scope: Scope): void {
    if (this.entered.has(scope)) return;
    this.entered.add(scope);
    // The last call is one from outside the definition, if there is any.
    const call = this.parts.findLast(
      ({ node }) => node instanceof DefinitionCall && node.instance.scope === scope,
    );
    const caller = call && call.place.shared !== scope ? call : undefined;
    if (caller) this.enterAround(caller.place);
    this.enterAround(scope.place);

    const { run, number, frame: outer } = this;
    const { high, low } = hashText(`${number} ${this.entered.size} ${scope.all[0]?.field.key}`);
    const store = run.store.get(scope, () => new Store());
    const frame = (this.frame = new Frame(run, outer, scope, high, low, number, store));
    frame.fields = [];
    if (scope instanceof ObjectScope) return this.openLedger(scope, frame);
    for (const slot of scope.all) {
      const argument = (caller?.node as DefinitionCall | undefined)?.args[slot.number];
      if (slot.kind === "variable") giveLazily(frame, slot, () => this.elementOf(scope, frame));
      else if (argument)
        giveLazily(frame, slot, () => argument.value(outer, high, low + slot.number));
      else if (!slot.field.value) giveLazily(frame, slot, noValue);
    }
  }

  private openLedger(scope: ObjectScope, frame: Frame): void {
    for (const slot of scope.all.filter(({ recalled }) => recalled)) {
      (frame.ledger ??= new Ledger()).pasts[slot.number] = pastOf(slot, frame);
      this.recalled.push([slot, frame]);
    }
  }

  /** An element that the loop keeps: the one at this sample's position, or else the last. */
  private elementOf(scope: Scope, { parent, high, low }: Frame): Datum {
    const node = this.parts.find(
      ({ node }) => node instanceof Repeating && node.repeat.scope === scope,
    )?.node as Repeating | undefined;
    const round = node?.repeat.start(parent!, high, low) ?? noValue();
    const kept: Datum[] = [];
    for (let at = 0; at < round.length && kept.length <= this.number; at++) {
      const element = round.enter(at);
      if (element) kept.push(element.fields[0] as Datum);
    }
    return kept.length > 0 ? kept.at(-1)! : noValue();
  }
}

/** Most samples do not read it, and it may be slow to make. */
function giveLazily(frame: Frame, { number }: Slot, make: () => Datum): void {
  let made: [Datum] | undefined;
  Object.defineProperty(frame.fields, number, { get: () => (made ??= [make()])[0] });
}

function noValue(): never {
  throw new Fault("Nothing in the schema gives this name a value.");
}
