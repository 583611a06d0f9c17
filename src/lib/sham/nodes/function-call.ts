import { checkStringLength } from "../data/convert.ts";
import { isList, LONG_LIST, type Datum, type List } from "../data/datum.ts";
import { mayBe, UNKNOWN, type Shape } from "../data/shape.ts";
import type { Constants, Environment, Generate, ValueGenerator } from "../generators/generator.ts";
import { Random } from "../random/random.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import { Built, markAt, partValue } from "./leaves.ts";
import type { Node } from "./node.ts";
import type { Expectation } from "./types.ts";

interface Arguments {
  readonly args: readonly Node[];
  readonly expectations: readonly (Expectation | undefined)[];
  readonly constants: Constants;
}

/** What one call works with. */
class Scratch {
  readonly random = new Random();
  isInUse = false;

  constructor(readonly values: Datum[]) {}
}

/** A generator's value for its arguments. */
export class FunctionCall extends Built {
  private readonly generate: Generate;
  private readonly passesNull: boolean;
  private readonly constants: Constants;
  private readonly varying: readonly { position: number; node: Node; expected?: Expectation }[];
  /** Reused, unless recursion or a lazy array asks for another value in the middle of a call. */
  private scratch: Scratch;
  /** So that `sum($users.age)` in each of many orders adds up once. */
  private totals: WeakMap<List, Datum> | undefined;

  constructor(
    span: Span,
    shape: Shape,
    weight: number,
    generator: ValueGenerator,
    { args, expectations, constants }: Arguments,
  ) {
    super(span, shape, weight, args);
    this.generate = generator.prepare?.(constants) ?? generator.generate;
    this.passesNull = generator.passesNull === true;
    this.constants = constants;
    this.scratch = this.newScratch();
    this.varying = args
      .map((node, position) => ({ position, node, expected: expectations[position] }))
      .filter(({ position }) => constants[position] === undefined);
    const readsOneList =
      this.varying.every(({ position }) => position === 0) &&
      args.length > 0 &&
      mayBe(args[0]!.shape, "array");
    // A user's function may be impure.
    this.totals = readsOneList && generator.result !== UNKNOWN ? new WeakMap() : undefined;
  }

  value(frame: Frame, high: number, low: number): Datum {
    const { budget } = frame.run;
    const held = budget.used;
    const scratch = this.scratch.isInUse ? (this.scratch = this.newScratch()) : this.scratch;
    const { values, random } = scratch;
    scratch.isInUse = true;
    try {
      for (let i = 0; i < this.varying.length; i++) {
        const { position, node, expected } = this.varying[i]!;
        const datum = partValue(node, position, frame, high, low);
        values[position] = expected ? expected.accept(datum) : datum;
      }
      random.start(high, low);
      const datum =
        this.passesNull && values[0] === null
          ? null
          : this.totals
            ? this.callOnce(scratch, frame.environment, high, low)
            : this.generate(random, values, frame.environment);
      scratch.isInUse = false;
      if (typeof datum === "string") checkStringLength(datum.length);
      return budget.settle(datum, held);
    } catch (cause) {
      throw markAt(this.span, cause);
    }
  }

  private newScratch(): Scratch {
    return new Scratch([...this.constants] as Datum[]);
  }

  /** Remembers the result for a long list, unless it was drawn at random. */
  private callOnce(
    { random, values }: Scratch,
    environment: Environment,
    high: number,
    low: number,
  ): Datum {
    const totals = this.totals!;
    const list = values[0];
    if (!isList(list) || list.length < LONG_LIST) return this.generate(random, values, environment);
    if (totals.has(list)) return totals.get(list)!;
    const datum = this.generate(random, values, environment);
    if (random.isAt(high, low)) totals.set(list, datum);
    else this.totals = undefined;
    return datum;
  }
}
