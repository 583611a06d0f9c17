// Random schemas of related tables, rich in what only looks like a key or a reference.

import fc from "fast-check";

const DEFINITIONS = `def counter = seq
def code = unique((1, 400))
def few = [(3), { id: seq, n: index }]
def row(n) = { id: counter, n: $n }
def same(x) = $x
def one(list) = pick($list)
def twice(x) = [(2), { id: $x, n: index }]
`;

const KEYS = [
  "seq",
  "seq",
  "uuid",
  "index",
  "index + 1",
  "counter",
  "code",
  "unique((1, 400))",
  "distinct((1, 400))",
  "unique(/[aA][bB ]{7}/)",
  "`k{seq}`",
  "pad(index, 2)",
  "same(seq)",
  'sqlType(seq, "int")',
  "unique(nullable((1, 400)))",
  "optional(seq)",
  "oneOf(seq, seq)",
  "oneOf(counter, counter)",
  "(1, 2)",
  "index * 0",
  "index % 2",
  "seq(1, (0, 1))",
  "`{index}{(1, 11)}`",
  "unique((0.01, 9.99))",
];

/** `next(n)` gives a number below n. */
class Schema {
  /** Expressions for arrays whose rows have `id` and `n`. */
  private readonly arrays: string[] = ["few()"];

  constructor(private readonly next: (below: number) => number) {}

  /** Only the choice that is taken is made. */
  private any(...choices: (string | (() => string))[]): string {
    const choice = choices[this.next(choices.length)]!;
    return typeof choice === "string" ? choice : choice();
  }

  source(): string {
    const fields: string[] = [];
    for (let i = 0, tables = 2 + this.next(4); i < tables; i++) {
      const isHidden = i < tables - 1 && this.next(3) === 0;
      const hasLines = this.next(3) === 0;
      const value = hasLines
        ? `[(3), ${this.row(`lines: ${this.table(true)}`)}]`
        : this.table(false);
      fields.splice(this.next(i + 1), 0, `${isHidden ? "$" : ""}t${i}: ${value}`);
      this.arrays.push(...Array(3).fill(`$t${i}`), ...(hasLines ? [`$t${i}.lines`] : []));
    }
    if (this.next(6) === 0) fields.push(`other: ${this.reference()}`);
    return `${DEFINITIONS}{\n${fields.join(",\n")}\n}`;
  }

  /** Never empty. */
  private array(): string {
    const array = this.any(...this.arrays);
    return this.any(
      array,
      array,
      array,
      array,
      `shuffle(${array})`,
      `sample(${array}, 2)`,
      `slice(${array}, 0, 1)`,
      `reverse(${array})`,
      `same(${array})`,
      `[...${array}, ...${array}]`,
      () => `oneOf(${array}, ${this.array()})`,
    );
  }

  private reference(): string {
    const array = this.array();
    const field = this.any("id", "id", "id", "n");
    const value = this.any(
      `pick(${array}).${field}`,
      `pick(${array}).${field}`,
      `pick(${array}.${field})`,
      `one(${array}).${field}`,
      `${array}[0].${field}`,
      `${array}[index].${field}`,
      `pick(${array}, 1).${field}`,
    );
    return this.any(
      value,
      value,
      `nullable(${value})`,
      `optional(${value})`,
      `oneOf(${value}, 999)`,
      () => `oneOf(${value}, ${this.reference()})`,
    );
  }

  private row(...more: string[]): string {
    const id = more.find((field) => /^(id:|\.\.\.)/.test(field))
      ? []
      : [`id: ${this.any(...KEYS)}`, `n: ${this.any(...KEYS)}`];
    const other = () =>
      this.any(
        () => `a: ${this.reference()}`,
        () => `a: ${this.reference()}`,
        "a: earlier($id)",
        "a: previous($id, 999)",
        "a: if(index == 0, $id, previous($id))",
        "a: $id",
        "a: (0.1, 9.9) * index",
        "a: [word]",
        "$pair: unique({ x: (1, 30), y: (1, 30) }), z: $pair.x, a: $pair.y",
        "$pair: unique({ x: (1, 2), y: seq }), a: $pair.x",
      );
    return `{ ${[...more, ...id, other(), `b: ${this.reference()}`].join(", ")} }`;
  }

  private table(isNested: boolean): string {
    const each = (name = "x") => `($${name} in ${this.array()})`;
    const parent = isNested ? this.any("up: $^id", "up: $^n", "up: 1") : "up: 1";
    return this.any(
      () => `[(2, 4), ${this.row(parent)}]`,
      () => `[(2, 4), ${this.row(parent)}]`,
      () => `[${each()}, ${this.row("id: $x.id", "n: $x.n")}]`,
      () => `[${each()}, ${this.row("id: $x.id", "n: index")}]`,
      () => `[${each()}, { ...$x, c: ${this.reference()} }]`,
      () => `[($x in ${this.array()} where true), { id: $x.id, n: $x.n }]`,
      () => `[...[($x in ${this.array()} where boolean), { id: $x.id, n: 1 }], { id: null, n: 1 }]`,
      () => `[${each()}, oneOf({ id: $x.id, n: 1 }, { id: null, n: 2 })]`,
      () => `[${each()}, ...[${each("y")}, { id: $x.id, n: $y.id }]]`,
      () => `[(2), ...[(2), ${this.row()}]]`,
      () => `[(2), ...twice(seq)]`,
      () => `[(3), row(${this.reference()})]`,
      () => `[(3), ${this.row()}, ${this.row()}]`,
      () => `[(1), { $x: unique(pick([(400), { id: index, n: index % 2 }])), id: $x.id, n: $x.n }]`,
      () => this.array(),
      '[{ id: 1, n: "a" }, { id: 2, n: "A" }, { id: 2.0, n: "a " }]',
    );
  }
}

export const arbitraryDatabase = fc
  .record({
    choices: fc.array(fc.nat(9999), { minLength: 400, maxLength: 400 }),
    options: fc.record({
      seed: fc.nat(99),
      count: fc.constantFrom(1, 1, 2),
      skip: fc.constantFrom(0, 0, 1),
    }),
  })
  .map(({ choices, options }) => {
    let at = 0;
    return { source: new Schema((below) => (choices[at++] ?? 0) % below).source(), options };
  });
