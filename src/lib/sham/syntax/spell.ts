// Writes text as Sham source that stands for exactly that text.

import { isIdentifier } from "./names.ts";

export function spellString(text: string): string {
  return JSON.stringify(text);
}

/** A key as it is written after `$` or `.`. */
export function spellKey(key: string): string {
  return isIdentifier(key) ? key : spellString(key);
}

export function spellReference(key: string): string {
  return `$${spellKey(key)}`;
}

/** For between backticks. What a template cannot hold, or would hide, goes in a hole. */
export function spellTemplateText(text: string): string {
  return text.replace(/[`{\p{Cc}\p{Cs}]+/gu, (special) => `{${spellString(special)}}`);
}

/** For between slashes. */
export function spellRegexText(text: string): string {
  return text
    .replace(/[\\^$.|?*+()[\]{}/]/g, "\\$&")
    .replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\x{${char.codePointAt(0)!.toString(16)}}`);
}

/** A comment of one line, which needs a line break after it. */
export function spellComment(text: string): string {
  return `// ${text.replace(/[\s\p{Cc}]+/gu, " ").trim()}`;
}
