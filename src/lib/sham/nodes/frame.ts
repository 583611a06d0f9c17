import { Budget } from "../data/convert.ts";
import type { Datum } from "../data/datum.ts";
import type { Environment } from "../generators/generator.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { Backlog } from "./backlog.ts";
import type { Past } from "./history.ts";
import type { Slot } from "./scope.ts";
import type { SizeEstimate } from "./size-estimate.ts";
import type { Tape } from "./tape.ts";

/** What each place in the schema keeps from one value to the next. */
export class Store {
  private entries: Map<object, unknown> | undefined = undefined;
  /** Most stores serve one place, which saves a look-up for each value. */
  private lastOwner: object | undefined = undefined;
  private lastEntry: unknown = undefined;

  get<T>(owner: object, create: () => T): T {
    if (owner === this.lastOwner) return this.lastEntry as T;
    let entry = (this.entries ??= new Map()).get(owner);
    if (entry === undefined) this.entries.set(owner, (entry = create()));
    this.lastOwner = owner;
    return (this.lastEntry = entry) as T;
  }
}

export const newCounter = () => ({ count: 0 });

/** What the nodes share during one run. */
export class Run {
  readonly store = new Store();
  readonly budget = new Budget();
  readonly backlog = new Backlog();
  /** Elements of the run's tables written so far. */
  rows = 0;
  /** Present when the run only estimates its size. */
  estimate?: SizeEstimate;

  /** Present while an element that is not held is made, or made again. */
  tape: Tape | undefined = undefined;
  /** Elements of lazy arrays made since the last output. */
  silentWork = 0;

  constructor(readonly environment: Environment) {}

  /** Does the work that was put off, before `owner` goes on counting. */
  catchUp(owner: object): void {
    if (!this.tape?.isReplaying) this.backlog.finish(owner);
  }

  /** Takes the next `count` numbers of the counter at a place, for the value with this key. Gives the first. */
  takeNumbers(place: Span, high: number, low: number, count: number): number {
    if (this.tape?.isReplaying) return this.tape.recall(place, high, low);
    const counter = this.store.get(place, newCounter);
    this.tape?.record(place, high, low, counter.count);
    return (counter.count += count) - count;
  }
}

export const ABSENT = Symbol("absent");
const NO_FIELDS: (Datum | typeof ABSENT | undefined)[] = [];

/** One call of a shared definition. */
export interface Call {
  /** The calls around it to definitions of the same circle. */
  readonly depth: number;
  /** The levels of nesting that recursion has added. */
  readonly levels: number;
  /** What this place of call keeps for itself, in the array around it. */
  readonly own?: Store;
}

/** What an object keeps if it has fields that share counters, or that are looked back at. */
export class Ledger {
  /** How many of the fields that have a turn have taken it. */
  turn = 0;
  /** The fields that the writer has passed over. */
  unwanted?: ReadonlySet<Slot>;
  /** By the number of the field. */
  readonly pasts: Past[] = [];
}

/** One document, one object whose fields are referred to, one element of a counted array, or one call. */
export class Frame {
  /** An object's fields that have been generated. */
  fields = NO_FIELDS;
  /** The parent's, unless a form sets another for the values within it. */
  environment: Environment;
  call: Call | undefined = undefined;
  ledger: Ledger | undefined = undefined;

  constructor(
    readonly run: Run,
    readonly parent: Frame | undefined,
    /** The scope in the schema that this is an instance of. */
    readonly scope: object | undefined,
    readonly high: number,
    readonly low: number,
    /** An element's position, or a document's number. */
    readonly position = 0,
    /** Shared by the elements of one array. */
    readonly store = run.store,
  ) {
    this.environment = parent?.environment ?? run.environment;
  }
}

/** The enclosing instance of a scope; for no scope, the document. */
export function frameOf(scope: object | undefined, frame: Frame): Frame {
  while (frame.scope !== scope) frame = frame.parent!;
  return frame;
}
