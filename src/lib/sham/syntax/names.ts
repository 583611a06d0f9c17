export const KEYWORDS: ReadonlySet<string> = new Set(["true", "false", "null"]);
const LISTED_CHOICES = 20;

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

/** `"a", "b" or "c"`, cut short where there are many. */
export function listedChoices(names: readonly string[]): string {
  const shown = names.slice(0, LISTED_CHOICES).map(quoted);
  if (names.length > shown.length) shown.push(`one of ${names.length - shown.length} more`);
  return listed(shown, "or");
}
