import { numberOf } from "../../data/datum.ts";
import { absentAsNull } from "../../data/shape.ts";
import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import type { Syntax } from "../../syntax/parser.ts";
import type { Expression } from "../../syntax/tree.ts";
import { indexNode, memberNode } from "../access.ts";
import type { Registry } from "../forms/form.ts";
import { Computed, constant, mistaken, SHORT_TEXT_WEIGHT, Text } from "../leaves.ts";
import type { Node } from "../node.ts";
import { binaryNode, unaryNode } from "../operators.ts";
import { rangeNode } from "../range.ts";
import type { Place, Slot } from "../scope.ts";
import { Spread } from "../spread.ts";
import { regexNode, templateNode } from "../text.ts";
import { compileArray } from "./arrays.ts";
import { compileCall } from "./calls.ts";
import { Definitions } from "./definitions.ts";
import type { Foresight } from "./foresight.ts";
import { LocaleUses } from "./locale-uses.ts";
import { compileObject } from "./objects.ts";
import { compileReference } from "./references.ts";
import { Report } from "./report.ts";

/** Is told of each expression, after its parts, with what it became and where it stands. */
export type Observer = (expression: Expression, node: Node, place: Place) => void;

/** One pass over a schema. Objects, arrays, calls and references have functions that are given it. */
export class Compiler {
  readonly report = new Report();
  readonly localeUses = new LocaleUses();
  readonly definitions: Definitions;
  /** The fields being compiled, outermost first: meeting one again is a cycle. */
  readonly open: Slot[] = [];
  /** Expressions compiled so far. */
  work = 0;
  private depth = 0;

  constructor(
    readonly source: string,
    private readonly syntax: Syntax,
    readonly registry: Registry,
    readonly foresight: Foresight,
    private readonly observe?: Observer,
  ) {
    this.definitions = new Definitions(this, syntax);
  }

  schema(): Node {
    const root = this.value(this.syntax.tree, { certain: true });
    this.definitions.checkUnused();
    return root;
  }

  /** An expression whose value cannot be left out, and is `null` instead. */
  value(expression: Expression, place: Place): Node {
    const node = this.optionalValue(expression, place);
    if (!node.shape.kinds.has("absent")) return node;
    return new Computed(
      node.span,
      absentAsNull(node.shape),
      [node],
      (...key) => node.value(...key),
      node.weight,
    ).madeBy({ name: "()", args: [node] });
  }

  optionalValue(expression: Expression, place: Place): Node {
    const node = this.attempt(expression, () => this.build(expression, place));
    this.observe?.(expression, node, place);
    return node;
  }

  /** Fields are compiled when first needed, since a reference has the shape of its field. */
  field(slot: Slot, build?: (expression: Expression, place: Place) => Node): void {
    if (slot.node) return;
    const { scope, field } = slot;
    const place = { ...scope.place, scope, holder: slot };
    this.open.push(slot);
    slot.node = build ? build(field.value!, place) : this.optionalValue(field.value!, place);
    slot.isQuickText =
      slot.kind === "field" && slot.node instanceof Text && slot.node.weight <= SHORT_TEXT_WEIGHT;
    this.open.pop();
  }

  /** Reports a `Fault` of `build`, and goes on with a node that fits anywhere. */
  attempt(expression: Expression, build: () => Node): Node {
    if (this.report.isFull) return mistaken(expression);
    this.work++;
    try {
      if (this.depth++ > LIMITS.depth) throw new Fault(TOO_DEEP);
      const node = build();
      if (node.depth > LIMITS.depth) throw new Fault(TOO_DEEP);
      return node;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      this.report.error(fault.span ?? expression, fault.message, fault.fix);
      return mistaken(expression);
    } finally {
      this.depth--;
    }
  }

  private build(expression: Expression, place: Place): Node {
    const value = (part: Expression) => this.value(part, place);
    switch (expression.type) {
      case "object":
        return compileObject(this, expression, place);
      case "array":
        return compileArray(this, expression, place);
      case "range":
        if (!expression.max) return this.optionalValue(expression.min, place);
        return rangeNode(expression, value(expression.min), value(expression.max));
      case "call":
        return compileCall(this, expression, place);
      case "reference":
        return compileReference(this, expression, place);
      case "member":
        return memberNode(expression, value(expression.target));
      case "index":
        return indexNode(expression, value(expression.target), value(expression.index));
      case "unary":
        return unaryNode(expression, expression.operator, value(expression.operand));
      case "binary": {
        const { operator, left, right } = expression;
        const certain = place.certain && operator !== "&&" && operator !== "||";
        return binaryNode(
          expression,
          operator,
          value(left),
          this.value(right, { ...place, certain }),
        );
      }
      case "regex":
        return regexNode(expression);
      case "template":
        return templateNode(
          expression,
          expression.parts.map((part) => (typeof part === "string" ? part : value(part))),
        );
      case "number":
        return constant(expression, numberOf(expression.text));
      case "string":
      case "boolean":
        return constant(expression, expression.value);
      case "null":
        return constant(expression, null);
      case "spread":
        return new Spread(expression, value(expression.value));
      case "invalid":
        this.report.hasGaps = true;
        return mistaken(expression);
    }
  }
}
