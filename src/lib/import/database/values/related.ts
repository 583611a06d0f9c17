// A value that a check, or the order of time, ties to values that are already there.

import {
  binary,
  call,
  counted,
  literal,
  loop,
  reference,
  template,
  tuple,
  type Code,
} from "../../build/code.ts";
import { stepOf } from "../column-types.ts";
import type { Formula } from "../conditions.ts";
import type { Domain } from "../domain.ts";
import type { Field } from "../model.ts";
import { orderedValue, tieCode, type Tie } from "./ordered.ts";
import { constantOf, plainValue, type Value } from "./value.ts";

export function formulaValue(formula: Formula, known: (field: Field) => Value): Value {
  if (formula.type === "field")
    return { ...known(formula.field), code: reference(formula.field.name) };
  if (formula.type === "constant")
    return {
      code: literal(formula.value),
      variety: 1,
      min: Number(formula.value),
      max: Number(formula.value),
    };
  const { name } = formula;
  const values = formula.args.map((arg) => formulaValue(arg, known));
  const codes = values.map(({ code }) => code);
  const [a, b = a] = values as [Value, Value?];
  const common = { variety: 1, mayBeNull: values.some(({ mayBeNull }) => mayBeNull) };
  if (name === "||" || name === "concat")
    return {
      ...common,
      code: template(
        ...codes.flatMap((code) =>
          code.type === "string" ? [code.value] : code.type === "template" ? code.parts : [code],
        ),
      ),
    };
  if (name !== "+" && name !== "-" && name !== "*")
    return { ...common, code: call(name, ...codes), min: a.min, max: a.max };
  const corners = [a.min!, a.max!].flatMap((x) =>
    [b.min!, b.max!].map((y) => (name === "+" ? x + y : name === "-" ? x - y : x * y)),
  );
  return {
    ...common,
    code: binary(a.code, name, b.code),
    min: Math.min(...corners),
    max: Math.max(...corners),
  };
}

/** That a candidate keeps to the ties. */
export function tieTest(candidate: Code, ties: readonly Tie[], field: Field): Code {
  const tests = ties.map((tie) => {
    const operator = tie.operator === "=" ? "==" : tie.operator === "<>" ? "!=" : tie.operator;
    const test = binary(candidate, operator, tieCode(tie, field));
    return tie.value.mayBeNull && operator !== "!="
      ? binary(binary(tie.value.code, "==", null), "||", test)
      : test;
  });
  return tests.reduce((a, b) => binary(a, "&&", b));
}

/** Undefined if the ties cannot be kept. `name` is free for a loop's element. */
export function tiedValue(
  field: Field,
  domain: Domain,
  needed: number,
  ties: readonly Tie[],
  name: () => string,
): Value | undefined {
  const plain = plainValue(field, domain, needed);
  const equal = ties.find(({ operator }) => operator === "=");
  if (equal) {
    const { min, max, mayBeNull } = equal.value;
    const code = tieCode(equal, field);
    return {
      code:
        mayBeNull && domain.nulls === "never"
          ? call("if", binary(equal.value.code, "==", null), plain.code, code)
          : code,
      variety: 1,
      min: min! + equal.offset,
      max: max! + equal.offset,
      mayBeNull,
    };
  }
  const orders = ties.filter(({ operator }) => operator !== "<>");
  const others = ties.filter(({ operator }) => operator === "<>");
  const chosenFrom = (options: Code, tests: readonly Tie[], variety: number): Value => {
    const element = name();
    return {
      ...plain,
      guess: undefined,
      isUnique: false,
      variety,
      code: call(
        "pick",
        counted(
          loop(element, options, tieTest(reference(element), tests, field)),
          reference(element),
        ),
      ),
    };
  };
  if (domain.among) {
    const options = tuple(domain.among.map((value) => constantOf(value, field.type)));
    return domain.among.length > others.length
      ? chosenFrom(options, ties, orders.length > 0 ? 1 : plain.variety - others.length)
      : undefined;
  }
  if (orders.length > 0)
    return stepOf(field.type) ? orderedValue(field, domain, plain, orders) : undefined;
  if (field.type.kind === "uuid") return plain;
  const varied = plainValue(field, domain, Math.max(needed, others.length + 1));
  if (varied.variety <= others.length) return undefined;
  const options = counted(
    others.length + 1,
    varied.isUnique ? varied.code : call("distinct", varied.code),
  );
  return chosenFrom(options, others, varied.variety - others.length);
}
