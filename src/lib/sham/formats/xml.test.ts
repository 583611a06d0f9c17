import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { failure, text } from "../testing/run.ts";
import { anyData, anyText, awkwardList } from "./testing/awkward.ts";

const xml = (source: string, options = {}) => text(source, { format: "xml", ...options });
const body = (source: string, options = {}) => xml(source, options).replace(/^<\?xml.*\n|\n$/g, "");

/** The attribute values and the text of each element, from a strict, namespace-aware reader. */
function read(document: string): { attributes: string[]; text: string }[] {
  const elements: ReturnType<typeof read> = [];
  const open: typeof elements = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ attributes }) => {
    open.push({ attributes: Object.values(attributes).map(({ value }) => value), text: "" });
    elements.push(open.at(-1)!);
  });
  parser.on("text", (part) => void (open.length > 0 && (open.at(-1)!.text += part)));
  parser.on("closetag", () => open.pop());
  parser.write(document).close();
  return elements;
}

test.each([
  ['{"a": [1, 2], "b": null, "c": [], "d": "", "e": {}}', "<a>1</a><a>2</a><d></d><e></e>"],
  ['{"a": [[1, 2], null]}', "<a><item>1</item><item>2</item></a><a></a>"],
  ['{"a": {"b": 1, "@id": 7, "@no": null}}', '<a id="7"><b>1</b></a>'],
  ['{"a": {"@id": 7, "#text": "x"}}', '<a id="7">x</a>'],
  [
    '{"a": {"@b": ["<"], "#text": {"c": [1]}, "d": [2]}}',
    '<a b="[&quot;&lt;&quot;]">{"c":[1]}<d>2</d></a>',
  ],
  ['{"2nd size": 1, "": 2, "p:a": 3}', "<_2nd_size>1</_2nd_size><_>2</_><p_a>3</p_a>"],
  [
    '{"p:a": {"@p:v": 1, "@xmlns:p": "u", "@xml:lang": "en", "p:b": 2}}',
    '<p:a p:v="1" xmlns:p="u" xml:lang="en"><p:b>2</p:b></p:a>',
  ],
  [
    '{"a": {"@xmlns:p": "u", "@xmlns:q": "u", "@p:x": 1, "@q:x": 2}}',
    '<a xmlns:p="u" xmlns:q="u" p:x="1" q:x_2="2"></a>',
  ],
  ['{"a": {"@xmlns:p": "", "p:b": 1}}', '<a xmlns_p=""><p_b>1</p_b></a>'],
  ["[1, [2]]", "<item>1</item><item><item>2</item></item>"],
  ["1", "<item>1</item>"],
])("the content of %s", (source, expected) => {
  expect(body(source, { wrap: false })).toBe(expected);
});

test.each([
  ['{"rss": {"@v": 2}}', {}, '<rss v="2"></rss>'],
  ['{"rss": {}}', { root: "r" }, "<r><rss></rss></r>"],
  ['{"@a": {}}', {}, '<data a="{}"></data>'],
  ["1", {}, "<data><item>1</item></data>"],
  ["1", { count: 0 }, "<data></data>"],
  ['{"@a": 1}', { count: 2 }, '<data><item a="1"></item><item a="1"></item></data>'],
])("the root of %s with %j", (source, options, expected) => {
  expect(body(source, options)).toBe(expected);
});

test("indenting leaves text alone", () => {
  expect(body('{"a": {"b": 1}, "c": {"d": 2, "#text": "x"}}', { pretty: true, indent: 1 })).toBe(
    "<data>\n <a>\n  <b>1</b>\n </a>\n <c>x<d>2</d></c>\n</data>",
  );
});

test.each(['{"@id": 1}', 'oneOf({"@id": 1}, {"@id": 2})'])(
  "unwrapped, %s is an error",
  (source) => {
    expect(failure(source, { format: "xml", wrap: false })?.[1]).toMatch(/"@id".*--wrap/);
  },
);

test("awkward text and attributes read back", () => {
  const { source, texts } = awkwardList((value) => `{"@a": ${value}, "#text": ${value}}`);
  const allowed = texts.map((value) => value.replace("\0", "\uFFFD").replace("\x1a", "\uFFFD"));
  expect(read(xml(source, { pretty: true })).slice(1)).toEqual(
    allowed.map((value) => ({ attributes: [value], text: value })),
  );
});

test("any data is well-formed", () => {
  const special = [
    "#text",
    "@",
    "@xmlns",
    "@xmlns:",
    "@xmlns:p",
    "@xmlns:q",
    "@xmlns:xml",
    "@xmlns:xmlns",
  ];
  const prefixed = ["p:a", "q:a", "xmlns:a", "xml:a", "@p:a", "@q:a", "@p_a", "@p:a:b", "@xmlns_p"];
  const key = fc.oneof(
    anyText,
    anyText.map((name) => `@${name}`),
    fc.constantFrom(...special, ...prefixed),
  );
  fc.assert(
    fc.property(anyData(key), fc.nat(2), fc.boolean(), (data, count, pretty) => {
      expect(read(xml(JSON.stringify(data), { count, pretty }))).not.toHaveLength(0);
    }),
    { numRuns: 500 },
  );
});
