// SQL's kinds of pattern, as regular expressions that may match anywhere.

import { readPattern, type ContractPattern } from "../pattern/read-pattern.ts";

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** `^.*x.*$` is just `x`. */
const whole = (body: string) => `^${body}$`.replace(/^\^\.\*|(?<!\\)\.\*\$$/g, "");

const fromLike = (pattern: string) =>
  whole(
    pattern.replace(/\\(.)|[^]/gu, (char, quoted?: string) =>
      char === "%" ? ".*" : char === "_" ? "." : escaped(quoted ?? char),
    ),
  );

const fromGlob = (pattern: string) =>
  whole(
    pattern.replace(/\[[^\]]{1,200}\]|[^]/gu, (part) =>
      part === "*" ? ".*" : part === "?" ? "." : part.length > 2 ? part : escaped(part),
    ),
  );

const fromSimilar = (pattern: string) =>
  `^(?:${pattern.replace(/\\.|\[[^\]]{1,200}\]|[%_.^$]/g, (part) =>
    part === "%" ? ".*" : part === "_" ? "." : part.length > 1 ? part : escaped(part),
  )})$`;

/** PostgreSQL has its own escapes for the edges of a word. */
const fromRegex = (pattern: string) =>
  pattern.replace(/\\[^]/g, (escape) =>
    /[ymM]/.test(escape) ? "\\b" : escape === "\\Z" ? "$" : escape,
  );

const TRANSLATIONS = new Map([
  ["like", fromLike],
  ["ilike", fromLike],
  ["glob", fromGlob],
  ["similar", fromSimilar],
  ["~", fromRegex],
  ["~*", fromRegex],
  ["regexp", fromRegex],
  ["regexp_like", fromRegex],
  ["starts_with", (text: string) => `^${escaped(text)}`],
  ["contains", escaped],
]);

/** The pattern that an operator or function means by this text, if it is one that matches. */
export function patternOf(operator: string, text: string): ContractPattern | undefined {
  const source = TRANSLATIONS.get(operator)?.(text);
  const pattern = source === undefined ? undefined : readPattern(source);
  return typeof pattern === "string" ? undefined : pattern;
}
