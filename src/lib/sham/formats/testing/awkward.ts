import fc from "fast-check";

/** Text that has tripped up a writer of one format or another. */
export const AWKWARD_TEXTS = [
  ...["", " ", " x ", "it's", '6" bolt', "`tick`", "back\\slash", "end\\", "\\'; DROP TABLE x; --"],
  ...[
    "nul\0byte",
    "\x1a",
    "\x7f\x85",
    "tab\tstop",
    "cr\rlf\r\nlf\n",
    "a,b;c",
    "\uFEFFbom",
    "\u2028",
  ],
  ...["é", "É", "日本語", "😀", "<a&b>", "]]>", "=1+1", "+44", "-5", "-x", "@home", "#c", "a: b"],
  ...["select", "order", "NULL", "no", "y", "On", "~", "<<", "e3", "1e3", "0x1F", "1:30", "---"],
  ...["2024-01-01", "id", "ID", "id_2", "xmin", "db_row_id", "$1", "?", "%s", "a.b", "İ", "i"],
  ...["long".repeat(300), `${"long".repeat(300)}er`, "ü".repeat(70)],
];

export const anyText = fc.oneof(
  fc.constantFrom(...AWKWARD_TEXTS),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.string({ maxLength: 6 }),
);

/** JSON data, which is also a schema for itself once it is stringified. */
export function anyData(key: fc.Arbitrary<string> = anyText): fc.Arbitrary<unknown> {
  const number = fc.oneof(fc.integer(), fc.constantFrom(0.5, -1e-7, 1e21, 1.5e300));
  return fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      fc.oneof(anyText, number, fc.boolean(), fc.constant(null)),
      fc.array(tie("data"), { maxLength: 4 }),
      fc.dictionary(key, tie("data"), { maxKeys: 4, noNullPrototype: true }),
    ),
  })).data;
}

/** Patterns are written in place, by another path than strings. This one gives exactly `text`. */
function patternFor(text: string): string {
  const escape = (char: string) =>
    char < "\x80" ? `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}` : char;
  return `/(?:${[...text].map(escape).join("")})/`;
}

/** An array of every awkward text as a literal, and then as a pattern, with the values it gives. */
export function awkwardList(wrap = (value: string) => value) {
  const patterned = AWKWARD_TEXTS.filter((text) => !text.includes("\u2028"));
  const values = [
    ...AWKWARD_TEXTS.map((text) => JSON.stringify(text)),
    ...patterned.map(patternFor),
  ];
  return { source: `[${values.map(wrap).join(", ")}]`, texts: [...AWKWARD_TEXTS, ...patterned] };
}
