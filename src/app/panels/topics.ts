export interface Topic {
  readonly title: string;
  /** What else someone might search for to find it. */
  readonly words: string;
  readonly text: string;
  /** Each is a whole schema, and the panel shows what it gives. */
  readonly examples: readonly string[];
}

/** The language on one page. */
export const TOPICS: readonly Topic[] = [
  {
    title: "JSON",
    words: "constant fixed literal static comment object syntax",
    text: "Any JSON is a schema that gives itself. Comments, bare keys, single quotes and trailing commas are fine.",
    examples: ['{ "plan": "free", seats: 1 } // fixed'],
  },
  {
    title: "Generators",
    words: "function call argument fake random",
    text: "A bare name makes a value. Some take arguments, and most of those with a dot come from Faker.",
    examples: ["name", 'date("2024-01-01", "2024-12-31")', "text.title", "vehicle.model"],
  },
  {
    title: "Ranges",
    words: "number integer decimal float between minimum maximum age",
    text: "A number between two others, both included, with as many decimals as you type.",
    examples: ["(18, 65)", "(0.00, 99.99)"],
  },
  {
    title: "Arrays",
    words: "list repeat many times length count loop several",
    text: "A range at the start is the length, and what follows is made afresh for each element. To start with a random number instead, use int.",
    examples: ["[(3), firstName]", '[(2, 5), "heads", "tails"]', "[int(0, 9), int(0, 9)]"],
  },
  {
    title: "Templates",
    words: "string concatenate combine interpolate prefix suffix join",
    text: "Text in backticks, with any value in braces.",
    examples: ["`Order {(100, 999)} for {firstName}`"],
  },
  {
    title: "Regular expressions",
    words: "regex regexp pattern format mask code",
    text: "Text that the pattern matches in full. * and + repeat up to nine times.",
    examples: [String.raw`/[A-Z]{3}-\d{4}/`],
  },
  {
    title: "Choices and gaps",
    words:
      "enum either weight percentage probability status category blank missing empty sometimes",
    text: "Weights follow a colon. nullable gives null, and optional leaves its field out, with the chance that you give.",
    examples: [
      'oneOf("free": 80, "pro": 20)',
      "[(4), nullable((1, 9), 0.5)]",
      "{ a: 1, b: optional(2, 0.9) }",
    ],
  },
  {
    title: "References",
    words: "variable reuse same copy depend another parent hide private let",
    text: "$key reads a field of this object, or of the nearest one around it; $^key starts one further out. A key written as $key is hidden from the output.",
    examples: ["{ who: name, email: email($who) }", "{ $net: (10, 99), gross: $net * 1.2 }"],
  },
  {
    title: "Fields and elements",
    words: "dot member property access nested first last position column pluck",
    text: "A dot reads a field, from each element if it follows an array. [0] reads an element, and [-1] the last.",
    examples: ["{ $all: [(3), { n: (1, 9) }], each: $all.n, last: $all[-1].n }"],
  },
  {
    title: "Counting and no repeats",
    words: "auto increment sequence serial row number primary key id duplicate",
    text: "seq counts and unique never repeats, over the whole run. index and distinct do so within one array.",
    examples: ["[(3), seq(100)]", "[(5), unique((1, 5))]"],
  },
  {
    title: "Operators",
    words: "math formula calculate compute add multiply if else condition expression",
    text: "+ - * / % for numbers, == != < <= > >= to compare, and && || ! for conditions.",
    examples: ["{ age: (10, 30), adult: $age >= 18 }", 'if(boolean, "yes", "no")'],
  },
  {
    title: "Definitions",
    words:
      "def function macro reuse type named shape parameter argument custom own generator twice",
    text: "def names a value, above the schema. Each use makes a new one, where a hidden field is one value read several times. Parameters are read with $.",
    examples: [
      "def point = { x: (0, 9), y: (0, 9) }\n{ from: point, to: point }",
      "def cost(low, high = 100) = float($low, $high, 2)\n[cost(90), cost(1, 5)]",
    ],
  },
  {
    title: "Generated keys",
    words: "map dictionary dynamic computed property name keyed hash firebase lookup",
    text: "A key in brackets is made like any value. A range at the start of an object repeats its entries.",
    examples: ["{ (2), [countryCode]: (1, 99) }"],
  },
  {
    title: "Spreading",
    words: "spread merge extend inherit combine flatten concatenate append copy override",
    text: "... puts an object’s fields into another object, or an array’s elements into another array.",
    examples: ["{ ...{ a: 1, b: 2 }, b: 3 }", '["first", ...[(2), word]]'],
  },
  {
    title: "Going through an array",
    words: "for each every loop iterate map filter where in select",
    text: "($x in array) repeats once for each element, which is $x inside. where keeps only some.",
    examples: ["[($n in [1, 2, 3, 4] where $n > 2), $n * 10]"],
  },
  {
    title: "Looking back",
    words: "previous earlier last prior before row lag running",
    text: "previous reads a field of the element before, and earlier that of any element before.",
    examples: ["[(3), { n: previous($n, 1) * 2 }]", "[(3), { id: seq, boss: earlier($id) }]"],
  },
  {
    title: "XML",
    words: "attribute element tag rss soap",
    text: "In XML output, a key with @ is an attribute, #text is the element’s text, and an array repeats its element.",
    examples: ['{ price: { "@currency": currency, "#text": (1, 99) } }'],
  },
];
