import { expect, test } from "vitest";
import { generate } from "../index.ts";
import { offerList } from "./pasted-lines.ts";

/** The source after the fix, where `lines` were pasted at the `¦`. */
function mended(marked, lines, which = "fix") {
  const from = marked.indexOf("¦");
  const source = marked.replace("¦", () => lines);
  const fix = offerList(source, { from, to: from + lines.length })?.[which];
  return fix && source.slice(0, fix.from) + fix.insert + source.slice(fix.to);
}

test.each([
  ["{ a: ¦ }", "Oslo\nNew York\n", '{ a: ["Oslo", "New York"] }'],
  ['{ a: "¦" }', "x\ny", '{ a: ["x", "y"] }'],
  ["oneOf(¦)", " x \n\n y", 'oneOf("x", "y")'],
  ["[(3), ¦]", "1.50\n-2", "[(3), 1.50, -2]"],
  ["pick(¦)", "01234\n5", 'pick(["01234", "5"])'],
  ["¦", "'x',\n'y'", '["x", "y"]'],
])("in %s, %j becomes %s", (marked, lines, list) => expect(mended(marked, lines)).toBe(list));

test("a field can choose from the lines", () =>
  expect(mended("{ a: ¦ }", "x\ny", "otherFix")).toBe('{ a: oneOf("x", "y") }'));

test("every line keeps its text", () => {
  const lines = ["Côte d'Ivoire", 'a "b" \\', "Korea, Republic of", "Cocos (Keeling)", "http://x"];
  expect(generate(mended("{\n    a: ¦\n}", lines.join("\n")))).toEqual({ a: lines });
});

test.each([
  ["{ a: ¦ }", "one line"],
  ["{ a: ¦ }", "{\nb: nmae\n}"],
  ["{ a: ¦ }", '1,\n"b": nmae'],
  ["{ ¦ }", "x\ny"],
  ["`¦`", "x\ny"],
])("in %s, %j is left alone", (marked, lines) => expect(mended(marked, lines)).toBeUndefined());
