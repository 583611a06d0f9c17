import { plain, type TextSource } from "../data/bytes.ts";
import { checkStringLength } from "../data/convert.ts";
import { isList, LONG_LIST, type Datum, type List } from "../data/datum.ts";
import { UNKNOWN, type Shape } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import type {
  Constants,
  Environment,
  Generate,
  Spell,
  ValueGenerator,
} from "../generators/generator.ts";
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
  readonly source: TextSource | undefined;

  constructor(
    readonly values: Datum[],
    public environment: Environment,
    spell: Spell | undefined,
  ) {
    this.source = spell && plain((random, out) => spell(random, values, this.environment, out));
  }
}

/** A generator's value for its arguments. */
export class FunctionCall extends Built {
  private readonly generate: Generate;
  private readonly spell: Spell | undefined;
  private readonly passesNull: boolean;
  private readonly constants: Constants;
  private readonly varying: readonly { position: number; node: Node; expected?: Expectation }[];
  /** Reused, unless recursion or a lazy array asks for another value in the middle of a call. */
  private spare: Scratch | undefined = undefined;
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
    this.spell = generator.spell;
    this.passesNull = generator.passesNull === true;
    this.constants = constants;
    this.varying = args
      .map((node, position) => ({ position, node, expected: expectations[position] }))
      .filter(({ position }) => constants[position] === undefined);
    // A user's function may be impure.
    const hasOneInput = this.varying.every(({ position }) => position === 0);
    this.totals = hasOneInput && generator.result !== UNKNOWN ? new WeakMap() : undefined;
  }

  value(frame: Frame, high: number, low: number): Datum {
    const { budget } = frame.run;
    const held = budget.used;
    const scratch = this.begin(frame, high, low);
    try {
      const datum = this.givesNull(scratch) ? null : this.call(scratch, high, low);
      this.spare = scratch;
      return budget.settle(datum, held);
    } catch (cause) {
      throw markAt(this.span, cause);
    }
  }

  override write(frame: Frame, high: number, low: number, writer: Writer): void {
    if (!this.spell) return super.write(frame, high, low, writer);
    frame.run.budget.used = 0;
    const scratch = this.begin(frame, high, low);
    if (this.givesNull(scratch)) writer.null();
    else writer.text(scratch.source!, scratch.random);
    this.spare = scratch;
  }

  /** Works out the arguments. */
  private begin(frame: Frame, high: number, low: number): Scratch {
    const { environment } = frame;
    const scratch =
      this.spare ?? new Scratch([...this.constants] as Datum[], environment, this.spell);
    this.spare = undefined;
    try {
      for (let i = 0; i < this.varying.length; i++) {
        const { position, node, expected } = this.varying[i]!;
        const datum = partValue(node, position, frame, high, low);
        scratch.values[position] = expected ? expected.accept(datum) : datum;
      }
    } catch (cause) {
      throw markAt(this.span, cause);
    }
    scratch.environment = environment;
    scratch.random.start(high, low);
    return scratch;
  }

  private givesNull({ values }: Scratch): boolean {
    return this.passesNull && values[0] === null;
  }

  private call({ random, values, environment }: Scratch, high: number, low: number): Datum {
    const { totals } = this;
    const list =
      totals && isList(values[0]) && values[0].length >= LONG_LIST ? values[0] : undefined;
    if (list && totals!.has(list)) return totals!.get(list)!;
    const datum = this.generate(random, values, environment);
    if (typeof datum === "string") checkStringLength(datum.length);
    if (list && random.isAt(high, low)) totals!.set(list, datum);
    else if (list) this.totals = undefined;
    return datum;
  }
}
