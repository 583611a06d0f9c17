import type { Topic } from "./topics.ts";

/** Everyday jobs, each in the plainest way. */
export const RECIPES: readonly Topic[] = [
  {
    title: "Rows for CSV, SQL or Excel",
    words: "table spreadsheet column record insert database export many flat tsv xlsx",
    text: "A counted array of objects is a table, and its keys are the columns. Choose the format above the output.",
    examples: ['[(2), { "id": seq, "name": name }]'],
  },
  {
    title: "A believable customer",
    words: "person user contact profile address city postcode zip phone realistic consistent match",
    text: "The fields of person, address and product agree with each other. Spread one, or keep it in a hidden field and read what you need.",
    examples: [
      "{\n  $who: person,\n  $home: address,\n  name: $who.name,\n  email: $who.email,\n  city: $home.city,\n  zip: $home.postcode\n}",
    ],
  },
  {
    title: "Related tables",
    words: "foreign key primary fk relation reference lookup join parent link id sql database",
    text: "pick takes a row of another array. Keep it in a hidden field to read several of its fields.",
    examples: ["{\n  users: [(2), { id: seq }],\n  orders: [(3), { by: pick($users).id }]\n}"],
  },
  {
    title: "Rows for each parent",
    words: "one-to-many children per every user orders foreign key group nested",
    text: "Go through the parents, and spread a few rows for each into one table.",
    examples: [
      "{\n  $users: [(2), { id: seq }],\n  orders: [($u in $users),\n    ...[(1, 3), { by: $u.id }]]\n}",
    ],
  },
  {
    title: "Totals from another table",
    words: "join sum count aggregate group by rollup filter lookup",
    text: "where finds the rows that belong to this one, quickly at any size.",
    examples: [
      "{\n  $sales: [(9), { shop: (1, 2) }],\n  shops: [(2), {\n    id: seq,\n    sales: count([($s in $sales\n      where $s.shop == $id), $s])\n  }]\n}",
    ],
  },
  {
    title: "A running total",
    words: "balance bank statement ledger cumulative sum stock random walk money",
    text: "Add to the value in the row before. The second argument is where it starts.",
    examples: ["[(3), {\n  paid: (1, 9),\n  sum: previous($sum, 0) + $paid\n}]"],
  },
  {
    title: "A tree",
    words: "recursion recursive nested comment thread reply children hierarchy folder menu depth",
    text: "A definition may call itself. depth counts the levels, from 0, so that it can stop.",
    examples: ["def node = {\n  id: seq,\n  kids: [(2 - depth), node]\n}\nnode"],
  },
  {
    title: "An object keyed by id",
    words: "map dictionary firebase key index",
    text: "A hidden field is made anew for each entry, so the key and the value can share it.",
    examples: ["{ (2), $id: /[a-z]{4}/,\n  [$id]: { id: $id } }"],
  },
  {
    title: "Money",
    words: "price amount cost currency cent decimal dollar euro salary tax vat total sum round",
    text: "Type the decimals that you want. Arithmetic is decimal, so cents add up exactly, and fixed makes text that keeps its zeros.",
    examples: [
      "{ net: (5.00, 99.99), tax: round($net * 0.2, 2) }",
      "{\n  items: [(2), { cost: (1.00, 9.99) }],\n  total: sum($items.cost)\n}",
      "`€{fixed((1.0, 9.9), 2)}`",
    ],
  },
  {
    title: "Dates in order",
    words: "time series timestamp after before later start end interval duration log event day",
    text: "addTime moves a date, by a random amount or by the element’s index.",
    examples: [
      '{ start: date, end: addTime($start, (1, 14), "days") }',
      '[(3), addTime("2025-03-01", index, "days")]',
    ],
  },
  {
    title: "Codes and ids",
    words: "key identifier sku invoice serial number prefix zero padding format pattern",
    text: "Pad a counter, or draw from a pattern without repeats.",
    examples: ["[(2), `INV-{pad(seq, 4)}`]", String.raw`unique(/[A-Z]{2}\d{4}/)`],
  },
  {
    title: "Pairs without repeats",
    words: "many-to-many join table composite key junction combination unique",
    text: "unique compares whole objects, so no two rows have the same pair.",
    examples: ["[(3), unique({ a: (1, 2), b: (1, 2) })]"],
  },
];
