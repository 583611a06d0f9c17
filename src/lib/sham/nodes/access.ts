// Reading a value that is made elsewhere: `.key` and `[i]`.

import { Budget } from "../data/convert.ts";
import {
  elementAt,
  isList,
  LazyList,
  LONG_LIST,
  slotsFor,
  Struct,
  type Datum,
  type Layout,
  type List,
} from "../data/datum.ts";
import {
  absentAsNull,
  arrayShape,
  elementShape,
  mayBe,
  NOTHING,
  shapeOf,
  union,
  UNKNOWN,
  type Shape,
} from "../data/shape.ts";
import { Fault, replacement, type Span } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
import { spellKey } from "../syntax/spell.ts";
import { nearest } from "../syntax/suggest.ts";
import type { MemberExpression } from "../syntax/tree.ts";
import type { Frame } from "./frame.ts";
import { Built, Computed, markAt, partValue, weightOf } from "./leaves.ts";
import type { Node } from "./node.ts";
import { describe, describeShape, Expectation } from "./types.ts";

const NULL = shapeOf("null");
const INDEXED = new Expectation('the value before "["', ["array", "null"]);
const POSITION = new Expectation("a position", ["integer", "null"]);

export function memberNode(member: MemberExpression, target: Node): Node {
  const { key, keySpan } = member;
  const known = new Set<string>();
  const shape = memberShape(target.shape, key, known);
  if (!shape) {
    const meant = nearest(key, known);
    const advice = meant === undefined ? "" : ` Did you mean ${meant}?`;
    const message =
      known.size > 0
        ? `There is no field ${quoted(key)} here.${advice}`
        : `Expected an object with the field ${quoted(key)}, found ${describeShape(target.shape)} without one.`;
    throw new Fault(message, keySpan, {
      fix: meant === undefined ? undefined : replacement(keySpan, spellKey(meant)),
    });
  }
  return new Member(member, shape, target, key).madeBy({ name: ".", args: [target], texts: [key] });
}

class Member extends Built {
  /** Whether each element of an array adds one value to the column. */
  private readonly isOneEach: boolean;
  /** So that `pick($users.id)` reads the column once, not once for each pick. */
  private readonly columns = new WeakMap<List, List>();
  /** Where the key was last, since the objects that one place reads mostly share a layout. */
  private layout: Layout | undefined = undefined;
  private position = -1;

  constructor(
    span: Span,
    shape: Shape,
    private readonly target: Node,
    private readonly key: string,
  ) {
    super(span, shape, Math.min(target.weight, weightOf(shape)), [target]);
    const element = elementShape(target.shape);
    this.isOneEach =
      !mayBe(element, "array") && !mayBe(memberShape(element, key) ?? NOTHING, "array");
  }

  value(frame: Frame, high: number, low: number): Datum {
    const { budget } = frame.run;
    const held = budget.used;
    try {
      const datum = this.target.value(frame, high, low);
      return budget.settle(isList(datum) ? this.columnOf(datum) : this.fieldOf(datum), held);
    } catch (cause) {
      throw markAt(this.span, cause);
    }
  }

  private fieldOf(datum: Datum): Datum {
    if (!(datum instanceof Struct)) return readField(datum, this.key);
    if (datum.layout !== this.layout) {
      this.layout = datum.layout;
      this.position = datum.layout.positionOf(this.key) ?? -1;
    }
    return this.position < 0 ? null : (datum.at(this.position) ?? null);
  }

  private columnOf(list: List): List {
    if (!this.isOneEach || !Array.isArray(list) || list.length >= LONG_LIST)
      return this.columns.get(list) ?? this.newColumn(list);
    const column = slotsFor<Datum>(list.length);
    for (let i = 0; i < column.length; i++) column[i] = this.fieldOf(list[i]);
    return column;
  }

  private newColumn(list: List): List {
    const column =
      this.isOneEach && list instanceof LazyList
        ? new LazyList(list.length, (i) => this.fieldOf(list.at(i)))
        : readColumn(list, this.key);
    if (column.length >= LONG_LIST) this.columns.set(list, column);
    return column;
  }
}

export function indexNode(span: Span, target: Node, index: Node): Node {
  INDEXED.check(target);
  POSITION.check(index);
  return new Computed(
    span,
    union([elementShape(target.shape), NULL]),
    [target, index],
    (frame, high, low) => {
      const list = INDEXED.accept(target.value(frame, high, low));
      const written = POSITION.accept(partValue(index, -2, frame, high, low));
      if (!isList(list) || written === null) return null;
      const position = Number(written) < 0 ? list.length + Number(written) : Number(written);
      return position >= 0 && position < list.length ? elementAt(list, position) : null;
    },
  ).madeBy({ name: "[]", args: [target, index] });
}

function readField(datum: Datum, key: string): Datum {
  if (datum instanceof Struct) return datum.get(key) ?? null;
  if (datum === null) return null;
  throw new Fault(`Expected an object with the field ${quoted(key)}, found ${describe(datum)}.`);
}

/** The field of each element, in one flat array. */
function readColumn(list: List, key: string, column: Datum[] = [], budget = new Budget()): Datum[] {
  budget.spend(list.length);
  for (let i = 0; i < list.length; i++) {
    const element = elementAt(list, i);
    if (isList(element)) {
      readColumn(element, key, column, budget);
      continue;
    }
    const value = readField(element, key);
    if (!isList(value)) {
      if (typeof value === "string" && list instanceof LazyList) budget.spendText(value);
      column.push(value);
      continue;
    }
    budget.spend(value.length);
    for (let j = 0; j < value.length; j++) column.push(elementAt(value, j));
  }
  return column;
}

/** `undefined` where the field cannot be there. Adds the keys that can to `known`. */
function memberShape(shape: Shape, key: string, known?: Set<string>): Shape | undefined {
  const { kinds, fields } = shape;
  if (kinds.has("unknown")) return UNKNOWN;
  if (kinds.has("object") && !fields)
    return shape.entry && !kinds.has("array") ? union([shape.entry, NULL]) : UNKNOWN;
  const nullable = kinds.has("null") ? [NULL] : [];
  if (kinds.size === nullable.length) return union(nullable);
  const own = fields?.get(key);
  if (!own) for (const name of fields?.keys() ?? []) known?.add(name);
  const each = kinds.has("array") ? memberShape(elementShape(shape), key, known) : undefined;
  if (!own && !each) return undefined;
  const fromObject = own ? absentAsNull(own) : kinds.has("object") ? NULL : NOTHING;
  const fromArray = each
    ? arrayShape(flattened(each))
    : kinds.has("array")
      ? arrayShape(NULL)
      : NOTHING;
  return union([fromObject, fromArray, ...nullable]);
}

/** The shape of what a value adds to a flat array: its elements, or else itself. */
function flattened(shape: Shape): Shape {
  if (!shape.kinds.has("array")) return shape;
  const { kinds } = shapeOf(...[...shape.kinds].filter((kind) => kind !== "array"));
  return union([{ kinds, fields: shape.fields, entry: shape.entry }, elementShape(shape)]);
}
