import { checkStringLength, toText } from "../../data/convert.ts";
import { elementAt, viewOf, type Datum, type List, type Numeric } from "../../data/datum.ts";
import { toFixed } from "../../data/decimal.ts";
import {
  arrayShape,
  either,
  elementShape,
  mayBe,
  NOTHING,
  STRING_KINDS,
} from "../../data/shape.ts";
import { refuse, within } from "../arguments.ts";
import type { Constants } from "../generator.ts";
import { countCodePoints, sliceCodePoints } from "./code-points.ts";
import { category, optional, required, TEXT, type BuiltIn } from "./define.ts";
import { withoutAccents } from "./latin.ts";

const MAX_FIXED_DIGITS = 100;

export const TEXTS = category("Text", [
  rewriting("lower", "The text in lower case.", (text) => text.toLowerCase()),
  rewriting("upper", "The text in upper case.", (text) => text.toUpperCase()),
  rewriting("slug", "The text's words in lower case and without accents, joined by hyphens.", slug),
  {
    name: "pad",
    parameters: [
      required("value", "text", "number"),
      required("width", "integer"),
      optional("fill", "text", "0"),
    ],
    summary: "A text or number, filled on the left to that width.",
    example: "pad(7, 3)",
    passesNull: true,
    result: TEXT,
    validate: checkPadding,
    generate(_, args) {
      checkPadding(args);
      const [value, width, fill] = args as [Datum, number, string];
      const text = toText(value);
      const missing = Math.max(width - countCodePoints(text), 0);
      const each = countCodePoints(fill);
      return (
        fill.repeat(Math.floor(missing / each)) + sliceCodePoints(fill, 0, missing % each) + text
      );
    },
  },
  {
    name: "slice",
    parameters: [
      required("value", "text", "array"),
      required("from", "integer"),
      optional("to", "integer"),
    ],
    summary:
      "The part of a text or array from one position up to, but without, another. Negative positions count from the end.",
    example: 'slice("playground", 0, 4)',
    passesNull: true,
    result: ([value]) =>
      either(
        mayBe(value!, ...STRING_KINDS) ? TEXT : NOTHING,
        mayBe(value!, "array") ? arrayShape(elementShape(value!), value!.counted) : NOTHING,
      ),
    generate: (_, [value, from, to]) =>
      slice(value as string | List, Number(from), Number(to ?? Infinity)),
  },
  {
    name: "join",
    parameters: [required("array", "array"), optional("separator", "text", ", ")],
    summary: "An array's elements as one text, each written as in a template.",
    example: 'join(["a", "b", "c"], "-")',
    passesNull: true,
    result: TEXT,
    generate: (_, [list, separator]) => join(list as List, separator as string),
  },
  {
    name: "split",
    parameters: [required("text", "text"), required("separator", "text")],
    summary:
      "The parts of a text between its separators. An empty separator gives its code points.",
    example: 'split("a,b,c", ",")',
    passesNull: true,
    result: arrayShape(TEXT),
    generate: (_, [text, separator]) =>
      separator === "" ? [...(text as string)] : (text as string).split(separator as string),
  },
  {
    name: "replace",
    parameters: [required("text", "text"), required("old", "text"), required("new", "text")],
    summary: "The text with every occurrence of old replaced by new, both taken literally.",
    example: 'replace("2024-03-09", "-", "/")',
    passesNull: true,
    result: TEXT,
    validate: checkOld,
    generate(_, args) {
      checkOld(args);
      const [text, old, insert] = args as [string, string, string];
      return join(text.split(old), insert);
    },
  },
  {
    name: "fixed",
    parameters: [required("x", "number"), required("digits", "integer")],
    summary: "x as text with exactly that many decimals, rounded like round.",
    example: "fixed(2.5, 2)",
    passesNull: true,
    result: TEXT,
    validate: ([, digits]) => void within("digits", digits, 0, MAX_FIXED_DIGITS),
    generate: (_, [x, digits]) =>
      toFixed(x as Numeric, within("digits", digits, 0, MAX_FIXED_DIGITS)),
  },
]);

function rewriting(name: string, summary: string, rewrite: (text: string) => string): BuiltIn {
  return {
    name,
    parameters: [required("text", "text")],
    summary,
    example: `${name}("Café au Lait")`,
    passesNull: true,
    result: TEXT,
    generate: (_, [text]) => rewrite(text as string),
  };
}

function slug(text: string): string {
  return withoutAccents(text)
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{N}\p{Mc}\p{Mn}]+/gu, "-")
    .replace(/^-|-$/g, "");
}

function checkPadding([, width, fill]: Constants): void {
  checkStringLength(within("width", width, 0));
  if (fill === "") refuse("fill", "at least one character", fill);
}

function checkOld([, old]: Constants): void {
  if (old === "") refuse("old", "at least one character", old);
}

function slice(value: string | List, from: number, to: number): Datum {
  const length = typeof value === "string" ? countCodePoints(value) : value.length;
  const place = (position: number) =>
    position < 0 ? Math.max(length + position, 0) : Math.min(position, length);
  const start = place(from);
  const end = Math.max(place(to), start);
  if (typeof value === "string") return sliceCodePoints(value, start, end);
  return viewOf(value, end - start, (position) => start + position);
}

function join(list: List, separator: string): string {
  checkStringLength((list.length - 1) * separator.length);
  let text = "";
  for (let i = 0; i < list.length; i++) {
    text += (i > 0 ? separator : "") + toText(elementAt(list, i));
    checkStringLength(text.length);
  }
  return text;
}
