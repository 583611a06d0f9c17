// Random schemas that use every form, and mostly run.

import fc from "fast-check";

const NUMBERS = ["(1, 999)", "seq", "index", "unique((1, 999999))", "distinct((1, 99999))", "7"];
const OTHERS = ["name", "uuid", "/[a-z<&@]{1,4}/", "`n{seq}`", "null", "boolean", "date", "1.50"];
const KEYS = ["uuid", "seq", "`@{(1, 9999)}`", "/[a-c: #]{6}/", "unique((1, 999999))"];
const LENGTHS = ["(0, 3)", "(2)", "(1, 2)", "(1)"];
const DEFINED = ["id", "code", "row", "tree", "maybe", "running", "pair(seq)", "pair(name, 2)"];

const DEFINITIONS = `def id = seq
def code = unique(/[a-z]{9}/)
def row = { id: id, "@code": code, at: index, tag: optional(word) }
def tree = { kids: [(0, 2 - depth), tree], "@id": seq, level: depth }
def maybe = optional(id)
def running = { sum: previous($sum, 0) + (1, 9) }
def pair(first, second = id) = [$first, $second, $first];
`;

/** `next(n)` gives a whole number below n, and 0 is always the simplest choice. */
function writeSchema(next) {
  const oneOf = (...choices) => choices[next(choices.length)];
  const call = (...makers) => oneOf(...makers)();
  let names = 0;

  const number = (seen) => oneOf(...NUMBERS, "id", ...seen.numbers);
  const leaf = (seen) =>
    call(
      () => number(seen),
      () => oneOf(...OTHERS),
      () => oneOf(...DEFINED),
      () => oneOf("1", ...seen.values),
    );

  function object(level, seen, more = "") {
    const [n, v] = [`n${names++}`, `v${names++}`];
    const withNumber = { ...seen, numbers: [...seen.numbers, `$${n}`] };
    const withBoth = { ...withNumber, values: [...seen.values, `$${v}`] };
    const entries = [
      `${oneOf("", "$")}${n}: ${number(seen)}`,
      `${v}: ${value(level - 1, withNumber)}`,
      `${oneOf("w", '"@w"')}: ${value(level - 1, withBoth)}`,
      oneOf(
        `copy: $${n}`,
        `total: previous($total, 0) + $${n}`,
        `other: earlier($${n}), before: previous($${v})`,
        `...${oneOf("row", "nullable(row)", "running", "{ (2), [uuid]: id }", "tree")}`,
        `[${oneOf(...KEYS)}]: ${leaf(withBoth)}`,
      ),
    ];
    entries.push(...entries.splice(0, next(entries.length)));
    return `{ ${entries.join(", ")}${more} }`;
  }

  function repeat(seen) {
    const x = `$x${names++}`;
    const source = oneOf("[3, 1, 3]", "[(17), (1, 4)]", "[(0, 3), id]", "nullable([1])");
    const test = oneOf("", "", ` where ${x} > 1`, ` where ${x} == ${number(seen)} % 4 && boolean`);
    return call(
      () => [oneOf(...LENGTHS), seen],
      () => [`(${x} in ${source}${test})`, { ...seen, numbers: [...seen.numbers, x] }],
    );
  }

  function array(level, seen) {
    const [head, inner] = repeat(seen);
    return call(
      () => `[${head}, ${value(level - 1, inner)}]`,
      () => `[${head}, ...${level > 1 ? array(level - 1, inner) : "[id, 2]"}]`,
      () => `[1, ${value(level - 1, seen)}, ...[${head}, ${leaf(inner)}]]`,
      () => `[(65), ${leaf(seen)}]`,
    );
  }

  function value(level, seen) {
    if (level <= 0) return leaf(seen);
    const inner = () => value(level - 1, seen);
    return call(
      () => leaf(seen),
      () => object(level, seen),
      () => array(level, seen),
      () => {
        const [head, within] = repeat(seen);
        const entry = value(level - 1, { ...within, values: [...within.values, "$key"] });
        return `{ ${head}, $key: ${oneOf(...KEYS.toSpliced(1, 1))}, [$key]: ${entry} }`;
      },
      () => `${oneOf("optional", "nullable", "json", "pair")}(${inner()})`,
      () => `if(${number(seen)} % 2 == 0, ${inner()}, ${inner()})`,
    );
  }

  const none = { numbers: [], values: [] };
  const rows = (seen) => `[${oneOf("(3)", "(600)")}, ${object(1, seen, ", id: id")}]`;
  const picked = { numbers: ["pick($users).id"], values: [] };
  const root = call(
    () => value(3, none),
    () => object(3, none),
    () => `{ users: ${rows(none)}, orders: ${rows(oneOf(none, picked))} }`,
    () => `{ orders: ${rows(picked)}, notes: ${rows(none)}, users: ${rows(none)} }`,
  );
  return DEFINITIONS + root;
}

export const schemas = fc
  .array(fc.nat(9999), { minLength: 80, maxLength: 80 })
  .map(([...choices]) => writeSchema((count) => (choices.shift() ?? 0) % count));
