// Checks of a value's type: from its shape before a run, and of the value itself during one.

import { isList, numericOf, Struct, type Datum, type Numeric } from "../data/datum.ts";
import { mayBe, NUMBER_KINDS, STRING_KINDS, type Kind, type Shape } from "../data/shape.ts";
import type { ParameterType } from "../generators/generator.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { listed, quoted } from "../syntax/names.ts";
import type { Node } from "./node.ts";

const TYPES: Readonly<Record<ParameterType, { name: string; kinds: readonly Kind[] }>> = {
  number: { name: "a number", kinds: NUMBER_KINDS },
  integer: { name: "a whole number", kinds: NUMBER_KINDS },
  text: { name: "text", kinds: STRING_KINDS },
  boolean: { name: "true or false", kinds: ["boolean"] },
  array: { name: "an array", kinds: ["array"] },
  object: { name: "an object", kinds: ["object"] },
  null: { name: "null", kinds: ["null", "absent"] },
};

export function describe(datum: Datum): string {
  if (typeof datum === "string") return `the text ${quoted(datum)}`;
  if (isList(datum)) return "an array";
  return datum instanceof Struct ? "an object" : String(numericOf(datum) ?? datum);
}

export function describeShape(shape: Shape): string {
  const types = Object.values(TYPES).filter(
    (type) => type !== TYPES.integer && mayBe(shape, ...type.kinds),
  );
  return listed(
    types.map(({ name }) => name),
    "or",
  );
}

/** What a place in the schema takes. */
export class Expectation {
  private readonly takes: Readonly<Record<ParameterType, boolean>>;

  constructor(
    /** As in "the length". */
    private readonly role: string,
    private readonly types: readonly ParameterType[],
    /** Added to the message when text is found. */
    private readonly textHint = "",
  ) {
    const takes = (type: ParameterType) => types.includes(type);
    this.takes = {
      number: takes("number"),
      integer: takes("integer") || takes("number"),
      text: takes("text"),
      boolean: takes("boolean"),
      array: takes("array"),
      object: takes("object"),
      null: takes("null"),
    };
  }

  /** Refuses a node that can never give such a value. */
  check(node: Node): this {
    const { shape, span } = node;
    if (node.constant !== undefined) {
      if (!this.fits(node.constant)) throw new Fault(this.complaint(node.constant), span);
    } else if (
      shape.kinds.size > 0 &&
      !this.types.some((type) => mayBe(shape, ...TYPES[type].kinds))
    ) {
      throw new Fault(this.message(describeShape(shape), mayBe(shape, ...STRING_KINDS)), span);
    }
    return this;
  }

  /** The value itself, but a number loses its spelling unless text would do too. */
  accept(datum: Datum): Datum {
    // The most common cases first, since this is asked of every operand.
    if (
      typeof datum === "number" ? this.takes.number : typeof datum === "string" && this.takes.text
    )
      return datum;
    if (this.takes.array && isList(datum)) return datum;
    if (!this.fits(datum)) throw new Fault(this.complaint(datum));
    return typeof datum !== "object" || this.takes.text ? datum : (numericOf(datum) ?? datum);
  }

  number(datum: Datum): Numeric {
    return this.accept(datum) as Numeric;
  }

  private fits(datum: Datum): boolean {
    const { takes } = this;
    if (typeof datum === "string") return takes.text;
    if (typeof datum === "boolean") return takes.boolean;
    const number = numericOf(datum);
    if (typeof number === "bigint" || Number.isInteger(number)) return takes.integer;
    if (number !== undefined) return takes.number && Number.isFinite(number);
    return datum === null ? takes.null : isList(datum) ? takes.array : takes.object;
  }

  private complaint(datum: Datum): string {
    return this.message(describe(datum), typeof datum === "string");
  }

  private message(found: string, isText: boolean): string {
    const names = this.types.filter((type) => type !== "null").map((type) => TYPES[type].name);
    return `Expected ${listed(names, "or")} as ${this.role}, found ${found}.${isText ? this.textHint : ""}`;
  }
}
