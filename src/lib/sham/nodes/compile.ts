import { numberOf } from "../data/datum.ts";
import { absentAsNull } from "../data/shape.ts";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import { error, Fault, replacement, warning, type Problem } from "../syntax/diagnostics.ts";
import { KEYWORDS, quoted } from "../syntax/names.ts";
import { spellKey } from "../syntax/spell.ts";
import { nearest } from "../syntax/suggest.ts";
import type * as Tree from "../syntax/tree.ts";
import { indexNode, memberNode, Reference } from "./access.ts";
import { bindArguments, checkArgumentCount, functionNode } from "./call.ts";
import { evenChoice } from "./choice.ts";
import { CountedArray } from "./counted-array.ts";
import type { Registry } from "./forms/form.ts";
import { Computed, constant, mistaken } from "./leaves.ts";
import type { Node } from "./node.ts";
import { ObjectNode } from "./object.ts";
import { binaryNode, unaryNode } from "./operators.ts";
import { rangeNode } from "./range.ts";
import { ArrayScope, ObjectScope, Slot, visibleKeys, visibleSlots, type Place } from "./scope.ts";
import { regexNode, templateNode } from "./text.ts";
import { Tuple } from "./tuple.ts";

const FOREIGN_NAMES = new Map(["None", "nil", "undefined"].map((name) => [name, "null"]));

/** Is told of each expression, after its parts, with what it became and where it stands. */
export type Observer = (expression: Tree.Expression, node: Node, place: Place) => void;

/** Checks a syntax tree and turns it into nodes. With an error among the problems, they must not be run. */
export function compile(
  source: string,
  tree: Tree.Expression,
  registry: Registry,
  observe?: Observer,
): { root: Node; problems: Problem[] } {
  const compiler = new Compiler(source, registry, observe);
  return { root: compiler.value(tree, { certain: false }), problems: compiler.problems };
}

class Compiler {
  readonly problems: Problem[] = [];
  private errors = 0;
  private warnings = 0;
  private hasInvalidParts = false;
  private depth = 0;
  /** The fields being compiled, outermost first: meeting one again is a cycle. */
  private readonly open: Slot[] = [];

  constructor(
    private readonly source: string,
    private readonly registry: Registry,
    private readonly observe?: Observer,
  ) {}

  /** An expression whose value cannot be left out, and is `null` instead. */
  value(expression: Tree.Expression, place: Place): Node {
    const node = this.optionalValue(expression, place);
    if (!node.shape.kinds.has("absent")) return node;
    return new Computed(
      node.span,
      absentAsNull(node.shape),
      [node],
      (...key) => node.value(...key),
      node.weight,
    );
  }

  private optionalValue(expression: Tree.Expression, place: Place): Node {
    const node = this.buildOrReport(expression, place);
    this.observe?.(expression, node, place);
    return node;
  }

  private buildOrReport(expression: Tree.Expression, place: Place): Node {
    if (this.errors >= LIMITS.problems) return mistaken(expression);
    try {
      if (this.depth++ > LIMITS.depth) throw new Fault(TOO_DEEP);
      const node = this.build(expression, place);
      if (node.depth > LIMITS.depth) throw new Fault(TOO_DEEP);
      return node;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      if (this.errors < LIMITS.problems)
        this.problems.push(error(fault.span ?? expression, fault.message, fault.fix));
      // Everything else in a chain that is too deep would say the same.
      this.errors += fault.message === TOO_DEEP ? LIMITS.problems : 1;
      return mistaken(expression);
    } finally {
      this.depth--;
    }
  }

  private build(expression: Tree.Expression, place: Place): Node {
    const value = (part: Tree.Expression) => this.value(part, place);
    switch (expression.type) {
      case "object":
        return this.object(expression, place);
      case "array":
        return expression.length
          ? this.countedArray(expression, expression.length, place)
          : new Tuple(
              expression,
              expression.elements.map((element) => this.optionalValue(element, place)),
            );
      case "range":
        if (!expression.max) return this.optionalValue(expression.min, place);
        return rangeNode(expression, value(expression.min), value(expression.max));
      case "call":
        return this.call(expression, place);
      case "reference":
        return this.reference(expression, place);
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
      case "invalid":
        this.hasInvalidParts = true;
        return mistaken(expression);
    }
  }

  private object(object: Tree.ObjectExpression, place: Place): Node {
    const scope = new ObjectScope(place);
    const slots = object.fields.map((field) => {
      const earlier = scope.slots.get(field.key);
      if (earlier && earlier.field.hidden !== field.hidden) {
        this.problems.push(
          error(
            field.keySpan,
            `${quoted(field.key)} names both a hidden and a visible field here.`,
          ),
        );
      } else if (earlier) {
        this.warn(
          field.keySpan,
          `The key ${quoted(field.key)} is repeated. Its last value is used.`,
        );
      }
      const slot = new Slot(scope, field, earlier?.number ?? scope.slots.size);
      scope.slots.set(field.key, slot);
      return slot;
    });
    for (const slot of slots) this.field(slot);
    for (const { field, referenced } of scope.slots.values()) {
      // A mistake elsewhere may be the very reference that was meant.
      if (!field.hidden || referenced || this.errors > 0 || this.hasInvalidParts) continue;
      const fix = replacement(field.keySpan, `"$${field.key}"`);
      const message = `The hidden field $${field.key} is never used. For a key that starts with "$", use quotes.`;
      this.warn(field.keySpan, message, fix);
    }
    return new ObjectNode(object, scope);
  }

  /** Fields are compiled when first needed, since a reference has the shape of its field. */
  private field(slot: Slot): void {
    if (slot.node) return;
    this.open.push(slot);
    slot.node = this.optionalValue(slot.field.value, { ...slot.scope.place, holder: slot });
    this.open.pop();
  }

  private reference(reference: Tree.ReferenceExpression, place: Place): Node {
    const { key, outward } = reference;
    const [slot] = visibleSlots(place, outward, key);
    if (!slot) {
      const meant = nearest(key, visibleKeys(place, outward));
      const isOwn = this.open.some(({ field }) => field.key === key);
      const written = meant === undefined ? undefined : `$${"^".repeat(outward)}${spellKey(meant)}`;
      const advice = written
        ? ` Did you mean ${written}?`
        : isOwn
          ? " A field cannot refer to itself."
          : "";
      const fix = written ? replacement(reference, written) : undefined;
      throw new Fault(
        `There is no field ${quoted(key)} to refer to from here.${advice}`,
        reference,
        { fix },
      );
    }
    slot.referenced = true;
    if (this.open.includes(slot)) {
      const cycle = [...this.open.slice(this.open.indexOf(slot)), slot].map(({ field }) =>
        spellKey(field.key),
      );
      throw new Fault(`These fields depend on each other in a circle: ${cycle.join(" → ")}.`);
    }
    this.field(slot);
    return new Reference(reference, slot);
  }

  private countedArray(
    array: Tree.ArrayExpression,
    range: Tree.RangeExpression,
    place: Place,
  ): Node {
    const { elements } = array;
    const text = ({ from, to }: Tree.Expression) => this.source.slice(from, to);
    const asValue = range.max && replacement(range, `int${text(range)}`, "Make it a value");
    if (elements.length === 0) {
      const message =
        "A range at the start of an array is its length. Add the value to repeat, as in [(1,5), name].";
      throw new Fault(message, range, { fix: asValue });
    }
    const length = this.value(range, place);
    const scope = new ArrayScope();
    const inner = { holder: place.holder, array: scope, certain: elements.length === 1 };
    const items = elements.map((element) => this.optionalValue(element, inner));
    const node = new CountedArray(
      array,
      length,
      items.length === 1 ? items[0]! : evenChoice(array, items),
      scope,
    );

    const bare = (expression: Tree.Expression) => text(expression).replace(/\s/g, "");
    const allRanges =
      range.max && elements.every((element) => element.type === "range" && element.max);
    if (allRanges && (elements.length > 1 || bare(elements[0]!) === bare(range))) {
      const message =
        "This range is the array's length, not its first element. For a short list of numbers, write [int(0,9), int(0,9)].";
      this.warn(range, message, asValue);
    }
    return node;
  }

  private call(call: Tree.CallExpression, place: Place): Node {
    const { name, nameSpan } = call;
    const generator = this.registry.get(name);
    const isForm = generator !== undefined && "compile" in generator;
    const inner = isForm ? { ...place, certain: false } : place;
    const args = call.args.map(({ value }) =>
      isForm && generator.chooses ? this.optionalValue(value, inner) : this.value(value, inner),
    );
    const weights = call.args.flatMap(({ weight }) => (weight ? [this.value(weight, inner)] : []));
    if (!generator) throw this.unknownGenerator(call, place);
    if (weights[0] && !(isForm && generator.takesWeights))
      throw new Fault('Only oneOf takes weights after ":".', weights[0].span);
    checkArgumentCount(call, generator);
    if (!isForm) return functionNode(call, generator, args);
    return generator.compile({
      span: call,
      nameSpan,
      args: bindArguments(call, generator, args).args,
      weights,
      place,
    });
  }

  private warn(...details: Parameters<typeof warning>): void {
    if (this.warnings++ < LIMITS.problems) this.problems.push(warning(...details));
  }

  private nearestGenerator(name: string): string | undefined {
    // In `faker.person.firstName`, the name that was read is `faker.person`.
    if (name.startsWith("faker.")) return name.slice("faker.".length);
    return nearest(name, [...this.registry.keys(), ...KEYWORDS]);
  }

  private unknownGenerator({ name, nameSpan }: Tree.CallExpression, place: Place): Fault {
    const [field] = visibleSlots(place, 0, name.split(".")[0]);
    const meant = field
      ? asReference(name, field)
      : (FOREIGN_NAMES.get(name) ?? this.nearestGenerator(name));
    const advice = meant ? `Did you mean ${meant}?` : "If it is text, put it in quotes.";
    return new Fault(`Unknown generator ${quoted(name)}. ${advice}`, nameSpan, {
      fix: replacement(nameSpan, meant ?? `"${name}"`),
    });
  }
}

/** `users.id` is nearly always meant as a key to one row, and `$users.id` would give them all. */
function asReference(name: string, { field }: Slot): string {
  const [table, column] = name.split(".");
  return column && field.value.type === "array" ? `pick($${table}).${column}` : `$${name}`;
}
