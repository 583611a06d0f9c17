import { defaultGenerators } from "../../sham/registry/built-in.ts";
import { KEYWORDS } from "../../sham/syntax/names.ts";

const RESERVED: ReadonlySet<string> = new Set([...KEYWORDS, "def", "depth"]);

/** What a definition must not be called, as it would hide a generator or be no call at all. */
export function isBuiltIn(name: string): boolean {
  return RESERVED.has(name) || defaultGenerators.has(name);
}

/**
 * Gives a function that turns any text into an identifier that it has not given before, and that
 * is not taken: for definitions, or with an object's keys for its hidden fields.
 */
export function identifiers(isTaken = isBuiltIn): (wanted: string) => string {
  const given = new Set<string>();
  const repeats = new Map<string, number>();
  return (wanted) => {
    const stem = identifierLike(wanted);
    let count = repeats.get(stem) ?? 1;
    let name = stem;
    while (given.has(name) || isTaken(name)) name = `${stem}${++count}`;
    repeats.set(stem, count);
    given.add(name);
    return name;
  };
}

/** `première-ligne` is `premiereLigne`. */
function identifierLike(text: string): string {
  const [first = "value", ...rest] =
    text.normalize("NFD").replace(/\p{M}/gu, "").match(/\w+/g) ?? [];
  const name = first + rest.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("");
  return /^\d/.test(name) ? `_${name}` : name;
}
