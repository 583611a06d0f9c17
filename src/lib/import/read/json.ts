import { printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS } from "../../sham/limits.ts";
import { Fault, type Span } from "../../sham/syntax/diagnostics.ts";
import { quoted } from "../../sham/syntax/names.ts";
import { Numeral, restOfLine, tooDeep, type Sample, type SampleObject } from "./sample.ts";

type Mistake = ReturnType<typeof printParseErrorCode>;

const EXPECTED: Partial<Record<Mistake, string>> = {
  PropertyNameExpected: "a key in double quotes",
  ValueExpected: "a value",
  ColonExpected: '":"',
  CommaExpected: '","',
  CloseBraceExpected: '"}"',
  CloseBracketExpected: '"]"',
  InvalidNumberFormat: "a number",
  UnexpectedEndOfNumber: "more digits",
  InvalidSymbol: "a value, or a key in double quotes",
};

const CAUSES: Partial<Record<Mistake, string>> = {
  UnexpectedEndOfComment: "a comment is never closed",
  UnexpectedEndOfString: "a string is not closed on its line",
  InvalidUnicode: "a string has a \\u without four hexadecimal digits",
  InvalidEscapeCharacter: "a string has an unknown escape. Write a backslash as \\\\",
  InvalidCharacter: "a string has a control character that is not escaped",
};

/** Stops the parser where one document has ended and another begins. */
const NEXT_DOCUMENT = Symbol("next document");

/** The JSON documents from `start` on: one, or several as in NDJSON. Comments and trailing commas are fine. */
export function readJsonDocuments(text: string, start: number): Sample[] {
  const documents: Sample[] = [];
  const open: (Sample[] | SampleObject)[] = [];
  let key = "";
  let base = start;
  let isOneToALine = false;

  const spanAt = (offset: number, length: number) => ({
    from: base + offset,
    to: base + offset + length,
  });
  const add = (value: Sample) => {
    const parent = open.at(-1) ?? documents;
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
  };
  const begin = (value: Sample[] | SampleObject, offset: number) => {
    if (open.length >= LIMITS.depth) throw tooDeep(spanAt(offset, 1));
    add(value);
    open.push(value);
  };
  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: (offset) => begin(new Map(), offset),
    onArrayBegin: (offset) => begin([], offset),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty: (name) => void (key = name),
    onLiteralValue(value: Sample | number, offset, length) {
      const from = base + offset;
      add(typeof value === "number" ? new Numeral(text.slice(from, from + length)) : value);
    },
    onError(code, offset, length) {
      const mistake = printParseErrorCode(code);
      const span = spanAt(offset, length);
      // A missing bracket is reported after its value has been closed.
      const isInValue = open.length > 0 || mistake.startsWith("Close");
      if (isInValue && isOneToALine && span.from > restOfLine(text, base).to)
        throw new Fault(
          "This NDJSON is broken: the line ends before its value does.",
          restOfLine(text, base),
        );
      if (isInValue || documents.length === 0) throw brokenJson(text, mistake, span);
      if (!/^[[{]$/.test(text[span.from] ?? "")) throw brokenJson(text, "EndOfFileExpected", span);
      if (documents.length === 1) isOneToALine = !/[\r\n]/.test(text.slice(base, span.from).trim());
      base = span.from;
      throw NEXT_DOCUMENT;
    },
  };

  for (;;) {
    try {
      visit(text.slice(base), visitor, { allowTrailingComma: true });
      return documents;
    } catch (cause) {
      if (cause !== NEXT_DOCUMENT) throw cause;
    }
  }
}

function brokenJson(text: string, mistake: Mistake, span: Span): Fault {
  const atEnd = span.from >= text.length;
  const found = atEnd ? "the end of the text" : quoted(text.slice(span.from, span.to));
  const cause =
    CAUSES[mistake] ?? `expected ${EXPECTED[mistake] ?? "the end of the text"}, found ${found}`;
  return new Fault(`This JSON is broken: ${cause}.`, span);
}
