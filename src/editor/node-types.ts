import {
  defineLanguageFacet,
  delimitedIndent,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  languageDataProp,
  type TreeIndentContext,
} from "@codemirror/language";
import { NodeProp, NodeSet, NodeType } from "@lezer/common";
import { styleTags, Tag, tags } from "@lezer/highlight";

const NAMES = [
  // The zero-length last child of a group that was never closed.
  "Unclosed",
  "Schema",
  "Object",
  "Array",
  "Range",
  // The head of a repeat that goes through an array.
  "Loop",
  "Arguments",
  "Parameters",
  "Template",
  "Hole",
  "Key",
  // Whole items of an object or array, from after one comma to after another.
  "Stretch",
  "{",
  "}",
  "[",
  "]",
  "(",
  ")",
  ",",
  ":",
  ";",
  "=",
  "...",
  "operator",
  "string",
  "number",
  "keyword",
  "identifier",
  "reference",
  "regex",
  "templateStart",
  "templateText",
  "holeStart",
  "holeEnd",
  "templateEnd",
  "comment",
  "invalid",
] as const;

/** Groups and keys are capitalised; the other nodes are the lexer's tokens. */
export type NodeName = (typeof NAMES)[number];

export const NODE_IDS = Object.fromEntries(NAMES.map((name, id) => [name, id])) as Readonly<
  Record<NodeName, number>
>;

/** Highlighting tags for what only Sham has. */
export const shamTags = { range: Tag.define(), generator: Tag.define(), hole: Tag.define() };

export const languageData = defineLanguageFacet({
  commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
  indentOnInput: /^\s*[}\])]$/,
});

const indentUntil = (closing: string) => delimitedIndent({ closing, align: false });

/** A definition's value is indented where it starts on the line after the `=`. */
function indentAtTop({ node, pos, unit }: TreeIndentContext): number {
  let last = node.childBefore(pos);
  while (last?.name === "comment") last = last.prevSibling;
  return last?.name === "=" ? unit : 0;
}

export const nodeSet = new NodeSet(
  NAMES.map((name, id) =>
    NodeType.define({ id, name, top: name === "Schema", error: name === "Unclosed" }),
  ),
).extend(
  languageDataProp.add({ Schema: languageData }),
  NodeProp.closedBy.add({ "{": ["}"], "[": ["]"], "(": [")"], holeStart: ["holeEnd"] }),
  NodeProp.openedBy.add({ "}": ["{"], "]": ["["], ")": ["("], holeEnd: ["holeStart"] }),
  indentNodeProp.add({
    Object: indentUntil("}"),
    Array: indentUntil("]"),
    "Range Loop Arguments Parameters": indentUntil(")"),
    Schema: indentAtTop,
    // White space in a template is data.
    "Template templateText comment": () => null,
  }),
  foldNodeProp.add({
    "Object Array Loop Arguments Parameters Template": foldInside,
    comment: ({ from, to }) => ({ from: from + "/*".length, to: to - "*/".length }),
  }),
  styleTags({
    Key: tags.propertyName,
    "string templateStart templateText templateEnd": tags.string,
    number: tags.number,
    keyword: tags.keyword,
    identifier: shamTags.generator,
    reference: tags.variableName,
    regex: tags.regexp,
    "holeStart holeEnd": shamTags.hole,
    comment: tags.comment,
    'operator "=" "..."': tags.operator,
    'Range/"(" Range/")" Range/"," Range/number Range/operator': shamTags.range,
    'Loop/"(" Loop/")"': shamTags.range,
  }),
);
