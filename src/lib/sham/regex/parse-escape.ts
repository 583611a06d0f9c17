import type { Reader } from "./reader.ts";

const MAX_CODE_POINT = 0x10ffff;
const CONTROLS: Record<string, number | undefined> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
};

function parseHex(reader: Reader, from: number, digits: RegExp, expected: string): number {
  const found = reader.match(digits);
  if (!found) throw reader.fault(from, `Expected ${expected} after ${reader.quote(from)}.`);
  const code = parseInt(found[1] ?? found[0], 16);
  if (code > MAX_CODE_POINT) {
    throw reader.fault(from, `${reader.quote(from)} is past the last character, U+10FFFF.`);
  }
  return code;
}

function parseByteEscape(reader: Reader, from: number): number {
  const braced = reader.sees("{");
  const code = parseHex(reader, from, /[\da-f]{2}|\{([\da-f]+)\}/iy, "two hex digits or `{1F680}`");
  if (braced) reader.needGo(from, `\`\\u{${code.toString(16).toUpperCase()}}\``);
  return code;
}

function parseUnicodeEscape(reader: Reader, from: number): number {
  const pair = reader.match(/([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  const code = pair
    ? String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0)!
    : parseHex(reader, from, /[\da-f]{4}|\{([\da-f]+)\}/iy, "four hex digits or `{1F680}`");
  reader.needJavaScript(from);
  return code;
}

/** An escape that stands for one character. `\b` gets here only from inside a class. */
export function parseEscapedChar(reader: Reader): number {
  const from = reader.at++;
  if (reader.done) throw reader.fault(from, "Expected a character after `\\`.");
  if (reader.take("x")) return parseByteEscape(reader, from);
  if (reader.take("u")) return parseUnicodeEscape(reader, from);

  const octal = reader.match(reader.isJavaScript ? /[0-3][0-7]{0,2}|[4-7][0-7]?/y : /[0-7]{1,3}/y);
  if (octal) {
    if (/^[1-7]$/.test(octal[0])) reader.needJavaScript(from);
    return parseInt(octal[0], 8);
  }
  const control = reader.match(/c([A-Za-z])/y);
  if (control) {
    reader.needJavaScript(from);
    return control[1]!.charCodeAt(0) % 32;
  }

  const code = reader.codePoint();
  const letter = String.fromCodePoint(code);
  if (letter === "a") reader.needGo(from, "`\\x07`");
  if (letter === "b" || code > 0x7f) reader.needJavaScript(from);
  const meaning = /[A-Za-z\d]/.test(letter) ? CONTROLS[letter] : code;
  if (meaning !== undefined) return meaning;
  const advice =
    letter === "Z" ? "The end of the text is `\\z`." : "A backslash is written `\\\\`.";
  throw reader.fault(from, `Unknown escape ${reader.quote(from)}. ${advice}`);
}
