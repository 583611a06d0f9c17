// Where strings and regexes end. The lexer uses this to cut tokens, and the parser to see whether
// a token was finished.

export interface Extent {
  /** Just past the closing delimiter, or else the end of the line. */
  readonly end: number;
  readonly closed: boolean;
}

/** Each opening quote, with what may close it. Curly ones are read so that they can be mended. */
export const QUOTES: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  "“": '”“"',
  "”": '”"',
  "„": '“”"',
  "‘": "’‘'",
  "’": "’'",
};

const POSIX_CLASS = /\[:\^?[a-z]{1,8}:\]/y;

function endsLine(char: string | undefined): boolean {
  return char === undefined || char === "\n" || char === "\r";
}

export function scanString(text: string, from: number): Extent {
  const closers = QUOTES[text[from]!]!;
  let at = from + 1;
  for (; !endsLine(text[at]); at++) {
    if (closers.includes(text[at]!)) return { end: at + 1, closed: true };
    if (text[at] === "\\" && !endsLine(text[at + 1])) at++;
  }
  return { end: at, closed: false };
}

/** The extent of a regex without its flags. */
export function scanRegex(text: string, from: number): Extent & { readonly inClass: boolean } {
  let inClass = false;
  let inQuote = false;
  let at = from + 1;
  for (; !endsLine(text[at]); at++) {
    const char = text[at];
    const next = text[at + 1];
    if (char === "/" && !inClass) return { end: at + 1, closed: true, inClass };
    if (inQuote) {
      if (char === "\\" && next === "E") inQuote = false;
      if (char === "\\" && (next === "E" || next === "/")) at++;
    } else if (char === "\\") {
      inQuote = next === "Q" && !inClass;
      if (!endsLine(next)) at++;
    } else if (inClass) {
      POSIX_CLASS.lastIndex = at;
      if (char === "[" && POSIX_CLASS.test(text)) at = POSIX_CLASS.lastIndex - 1;
      else if (char === "]") inClass = false;
    } else if (char === "[") {
      inClass = true;
      if (next === "^") at++;
      if (text[at + 1] === "]") at++;
    }
  }
  return { end: at, closed: false, inClass };
}
