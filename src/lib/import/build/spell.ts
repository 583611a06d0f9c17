// Writes a tree as source, without layout.

import { spellComment, spellKey, spellString, spellTemplateText } from "../../sham/syntax/spell.ts";
import { call, type Code, type Definition, type Element, type Entry, type Repeat } from "./code.ts";

import { partsOf, partsOfEntry, partsOfRepeat } from "./inspect.ts";

const COMPARISON = 3;
const PRECEDENCE: Readonly<Record<string, number>> = {
  "||": 1,
  "&&": 2,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  "%": 5,
};
const precedenceOf = (operator: string) => PRECEDENCE[operator] ?? COMPARISON;
const UNARY = 6;
const POSTFIX = 7;
const PLAIN_NUMBER = /^-?\d+(?:\.(\d+))?$/;

// An importer asks for a part's spelling to compare it, and then for that of everything around it.
const spellings = new WeakMap<Code, string>();

/** Equal for equal trees, so it also serves as a key. Leaves out the comments that go above it. */
export function spell(code: Code): string {
  let spelling = spellings.get(code);
  if (spelling === undefined) spellings.set(code, (spelling = spellForm(code)));
  return spelling;
}

export function spellSchema(value: Code, definitions: readonly Definition[] = []): string {
  const root = spell(value);
  // Otherwise the last definition would go on as a division or a subtraction.
  const end = definitions.length > 0 && /^[/-]/.test(root) ? ";" : "";
  const above = definitions.map(spellDefinition).join("\n\n") + end;
  return `${above && `${above}\n\n`}${commentLines(commentsOf(value))}${root}\n`;
}

function spellDefinition({ name, parameters = [], value }: Definition): string {
  const list = parameters.map(({ name, fallback }) =>
    fallback ? `${name} = ${spell(fallback)}` : name,
  );
  const head = list.length > 0 ? `${name}(${list.join(", ")})` : name;
  return `${commentLines(commentsOf(value))}def ${head} = ${spell(value)}`;
}

function spellForm(code: Code): string {
  switch (code.type) {
    case "string":
      return spellString(code.value);
    case "number":
      return code.text;
    case "keyword":
      return String(code.value);
    case "regex":
      return `/${code.pattern}/${code.flags}`;
    case "template":
      return `\`${code.parts.map(spellTemplatePart).join("")}\``;
    case "reference":
      return `$${"^".repeat(code.outward)}${spellKey(code.key)}`;
    case "range":
      return `(${spell(code.min)}, ${spell(code.max)})`;
    case "call": {
      const { name, args, weights } = code;
      const list = args.map((arg, i) => spell(arg) + (weights ? `: ${spell(weights[i]!)}` : ""));
      return list.length > 0 ? `${name}(${list.join(", ")})` : name;
    }
    case "unary":
      return code.operator + spellOperand(code.operand, POSTFIX);
    case "binary": {
      const own = precedenceOf(code.operator);
      const left = spellOperand(code.left, own === COMPARISON ? own + 1 : own);
      return `${left} ${code.operator} ${spellOperand(code.right, own + 1)}`;
    }
    case "member":
      return `${spellTarget(code.target)}.${spellKey(code.key)}`;
    case "index":
      return `${spellOperand(code.target, POSTFIX)}[${spell(code.index)}]`;
    case "array":
      return `[${[...spellRepeat(code.repeat), ...code.elements.map(spellElement)].join(", ")}]`;
    case "object":
      return spellObject(code);
  }
}

function spellTemplatePart(part: string | Code): string {
  return typeof part === "string" ? spellTemplateText(part) : `{${spell(part)}}`;
}

function spellOperand(code: Code, weakest: number): string {
  const own =
    code.type === "binary" ? precedenceOf(code.operator) : code.type === "unary" ? UNARY : POSTFIX;
  return own < weakest ? `(${spell(code)})` : spell(code);
}

/** `person.name` would be the name of another generator. */
function spellTarget(code: Code): string {
  const isBare = code.type === "call" && code.args.length === 0;
  return isBare ? `${code.name}()` : spellOperand(code, POSTFIX);
}

function spellRepeat(repeat: Repeat | undefined): string[] {
  if (!repeat) return [];
  if (repeat.type === "range") return [spell(repeat)];
  if (repeat.type !== "loop") return [`(${spell(repeat)})`];
  const where = repeat.where ? ` where ${spell(repeat.where)}` : "";
  return [`($${repeat.name} in ${spell(repeat.array)}${where})`];
}

/** In an array, a range could be taken for its length. */
function spellElement(element: Element): string {
  if (element.type === "spread") return `...${spell(element.value)}`;
  if (element.type !== "range") return spell(element);
  const { min, max } = element;
  const [from, to] = [min, max].map((bound) => PLAIN_NUMBER.exec(spell(bound)));
  if (!from || !to) return spell(call("oneOf", element));
  const places = Math.max(from[1]?.length ?? 0, to[1]?.length ?? 0);
  return spell(places ? call("float", +from[0], +to[0], places) : call("int", min, max));
}

function spellObject(code: Code & { type: "object" }): string {
  const { entries, repeat, isInline, footnotes = [] } = code;
  const items = [...spellRepeat(repeat), ...entries.map(spellEntry)];
  if (items.length + footnotes.length === 0) return "{}";
  const hasComments = footnotes.length > 0 || items.some((item) => item.startsWith("//"));
  if (isInline && !hasComments) return `{${items.join(", ")}}`;
  return `{\n${items.map((item) => `${item},\n`).join("")}${commentLines(footnotes)}}`;
}

function spellEntry(entry: Entry): string {
  const comments = commentLines(partsOfEntry(entry).flatMap(commentsOf));
  return `${comments}${spellEntryStart(entry)}${spell(entry.value)}`;
}

function spellEntryStart(entry: Entry): string {
  if (entry.type === "spread") return "...";
  if (entry.type === "generated") return `[${spell(entry.key)}]: `;
  return entry.type === "hidden" ? `$${entry.key}: ` : `${spellString(entry.key)}: `;
}

/** Its own, and those within it that no entry of an object takes. */
function commentsOf(code: Code): string[] {
  const parts = code.type === "object" ? partsOfRepeat(code.repeat) : partsOf(code);
  return [...parts.flatMap(commentsOf), ...(code.comments ?? [])];
}

function commentLines(comments: readonly string[]): string {
  return [...new Set(comments)].map((comment) => `${spellComment(comment)}\n`).join("");
}
