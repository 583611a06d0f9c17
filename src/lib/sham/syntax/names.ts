export const KEYWORDS: ReadonlySet<string> = new Set(["true", "false", "null"]);

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

/** Source text as a message quotes it: short, and on one line. */
export function quoted(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 37)}…` : text;
  return JSON.stringify(shown);
}

/** `a, b or c` */
export function listed(words: readonly string[], last: "and" | "or"): string {
  return words.length > 1
    ? `${words.slice(0, -1).join(", ")} ${last} ${words.at(-1)}`
    : words.join();
}
