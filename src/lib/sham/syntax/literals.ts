// Reads the value out of a token, or says what is wrong with it.

import { error, replacement, type Problem } from "./diagnostics.ts";
import { isIdentifier, quoted } from "./names.ts";
import { scanRegex, scanString } from "./scan.ts";
import type { Token } from "./tokens.ts";
import type { Expression } from "./tree.ts";

type Report = (problem: Problem) => void;

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};
/** An escape, good or bad, or a control character other than a tab. */
const SPECIAL = /\\(?:u[\dA-Fa-f]{4}|.)|[^\t -\u{10FFFF}]/gsu;
const JSON_NUMBER = /^(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Whether a string, regex or quoted reference runs to the end of its line without closing. */
export function isUnfinished({ type, text }: Token): boolean {
  if (type === "regex") return !scanRegex(text, 0).closed;
  const quote = type === "reference" ? text.search(/[^$^\w]/) : type === "string" ? 0 : -1;
  return quote >= 0 && !scanString(text, quote).closed;
}

/** The value of the string that starts `start` characters into a token. */
export function readString(token: Token, report: Report, start = 0): string {
  const text = token.text.slice(start);
  const span = { from: token.from + start, to: token.to };
  const { closed } = scanString(text, 0);
  const body = text.slice(1, closed ? -1 : undefined);
  if (!closed) {
    report(unfinishedString(text, span.from));
  } else if (!/^["']/.test(text)) {
    const fix = replacement(span, `"${body.replaceAll('"', '\\"')}"`, "Use straight quotes");
    report(error(span, 'Expected straight quotes ("), found curly ones.', fix));
  } else {
    return unescape(body, span.from + 1, report);
  }
  return body;
}

function unfinishedString(text: string, from: number): Problem {
  const quote = text[0]!;
  const span = { from, to: from + text.length };
  const curly = text.search(quote === "'" ? /[‘’]/ : /[“”]/);
  if (curly > 0) {
    const at = { from: from + curly, to: from + curly + 1 };
    const message = `Expected a straight quote (${quote}) to close the string, found a curly one.`;
    return error(at, message, replacement(at, quote, "Use a straight quote"));
  }
  let length = text.length;
  while (length > 1 && " \t,]}".includes(text[length - 1]!)) length--;
  const end = { from: from + length, to: from + length };
  const message = `Expected ${quote} to close the string, found the end of the line.`;
  return error(span, message, replacement(end, quote, "Close the string"));
}

function unescape(body: string, from: number, report: Report): string {
  let reported = false;
  return body.replace(SPECIAL, (match: string, offset: number) => {
    if (match.length === 6) return String.fromCharCode(parseInt(match.slice(2), 16));
    const escaped = ESCAPES[match.slice(1)];
    if (escaped) return escaped;
    // Once for each string: a Windows path is one mistake, however many backslashes it has.
    if (!reported) report(badEscape(match, from + offset));
    reported = true;
    return match;
  });
}

function badEscape(text: string, from: number): Problem {
  const span = { from, to: from + text.length };
  if (!text.startsWith("\\")) {
    const escape = JSON.stringify(text).slice(1, -1);
    const message = `Expected text, found the control character ${codePointName(text)}. Write it as ${escape}.`;
    return error(span, message, replacement(span, escape));
  }
  const message =
    text === "\\u"
      ? "Expected four hexadecimal digits after \\u."
      : `Expected an escape such as \\n or \\", found ${text}. Write a backslash as \\\\.`;
  return error(span, message, replacement(span, `\\${text}`));
}

export function codePointName(text: string): string {
  return `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** `from` is before the token where the number has a minus. */
export function readNumber(token: Token, report: Report, from = token.from): Expression {
  const { text, to } = token;
  if (JSON_NUMBER.test(text)) {
    return { type: "number", text: from < token.from ? `-${text}` : text, from, to };
  }
  const quote = replacement(token, `"${text}"`);
  const plain = text.replaceAll("_", "").replace(/^\./, "0.").replace(/\.$/, "");
  if (/^\d{4}-/.test(text)) {
    report(error(token, `A date needs quotes: "${text}".`, quote));
  } else if (/^0\d+$/.test(text)) {
    report(
      error(token, "A number cannot start with 0. To keep the zero, write it in quotes.", quote),
    );
  } else {
    const fix = JSON_NUMBER.test(plain) ? replacement(token, plain) : quote;
    report(error(token, `Expected a number, found ${quoted(text)}.`, fix));
  }
  return { type: "invalid", from, to };
}

export function readRegex(token: Token, report: Report): Expression {
  const { text, from, to } = token;
  const { end, closed, inClass } = scanRegex(text, 0);
  if (!closed) {
    const missing = inClass ? '"]" to close the class' : '"/" to close the regular expression';
    report(error(token, `Expected ${missing}, found the end of the line.`));
    return { type: "invalid", from, to };
  }
  const flags = text.slice(end);
  const wrong = flags.search(/[^imsgu]/);
  if (wrong >= 0) {
    const span = { from: from + end + wrong, to };
    const message = `Expected the flags i, m or s, found ${quoted(flags)}. Write a slash inside a pattern as \\/.`;
    report(error(span, message));
    return { type: "invalid", from, to };
  }
  return { type: "regex", pattern: text.slice(1, end - 1), flags, from, to };
}

export function readReference(token: Token, report: Report): Expression {
  const { text, from, to } = token;
  const start = /^\$\^*/.exec(text)![0].length;
  const name = text.slice(start);
  const outward = start - 1;
  if (isIdentifier(name)) return { type: "reference", key: name, outward, from, to };
  if (/^\w*$/.test(name)) {
    report(error(token, `Expected a field's name after "$", as in $id or $"first name".`));
    return { type: "invalid", from, to };
  }
  const key = readString(token, report, start);
  return isUnfinished(token)
    ? { type: "invalid", from, to }
    : { type: "reference", key, outward, from, to };
}
