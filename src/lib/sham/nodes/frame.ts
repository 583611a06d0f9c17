import { Budget } from "../data/convert.ts";
import type { Datum } from "../data/datum.ts";
import type { Environment } from "../generators/generator.ts";
import type { SizeEstimate } from "./size-estimate.ts";

/** What each place in the schema keeps from one value to the next. */
export class Store {
  private readonly entries = new Map<object, unknown>();

  get<T>(owner: object, create: () => T): T {
    let entry = this.entries.get(owner);
    if (entry === undefined) this.entries.set(owner, (entry = create()));
    return entry as T;
  }
}

/** What the nodes share during one run. */
export class Run {
  readonly store = new Store();
  readonly budget = new Budget();
  /** Elements of the run's tables written so far. */
  rows = 0;
  /** Present when the run only estimates its size. */
  estimate?: SizeEstimate;

  constructor(readonly environment: Environment) {}
}

export const ABSENT = Symbol("absent");
const NO_FIELDS: (Datum | typeof ABSENT | undefined)[] = [];

/** One document, one object whose fields are referred to, or one element of a counted array. */
export class Frame {
  /** An object's fields that have been generated. */
  fields = NO_FIELDS;
  /** The parent's, unless a form sets another for the values within it. */
  environment: Environment;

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
