import { complement, countUpTo, has, range, rangesOf, union, type CharSet } from "./char-set.ts";
import { lazy, remember } from "../data/memo.ts";
import { ALIASES, CLASSES, FOLD_FROM, FOLD_TO } from "./unicode-tables.ts";

const decoded = new Map<string, CharSet>();

function decode(table: string): number[] {
  let value = 0;
  return table.split(" ").map((distance) => (value += parseInt(distance, 36)));
}

export const UNICODE_NAMES = [...CLASSES.keys(), ...ALIASES.keys()];

/** The members of a category, property or script. */
export function unicodeClass(name: string): CharSet | undefined {
  const table = CLASSES.get(ALIASES.get(name) ?? name);
  return table === undefined ? undefined : remember(decoded, table, () => decode(table));
}

/** Everything but control, unassigned, private-use and surrogate code points. */
export const legible = lazy(() =>
  complement(union(["Cc", "Cn", "Co", "Cs"].map((name) => unicodeClass(name)!))),
);

/** For each character that has other cases, all of its cases, in one order. */
const cases = lazy(() => {
  const targets = decode(FOLD_TO);
  const byMember = new Map<number, number[]>();
  decode(FOLD_FROM).forEach((member, i) => {
    const target = targets[i]!;
    const all = remember(byMember, target, () => [target]);
    all.push(member);
    byMember.set(member, all);
  });
  return { byMember, cased: [...byMember.keys()].sort((a, b) => a - b) };
});

/** A set together with every other case of its members. */
export function withAllCases(set: CharSet): CharSet {
  const { byMember, cased } = cases();
  const missing: CharSet[] = [];
  for (const [first, last] of rangesOf(set)) {
    for (let i = countUpTo(cased, first - 1); i < cased.length && cased[i]! <= last; i++) {
      for (const other of byMember.get(cased[i]!)!) {
        if ((other < first || other > last) && !has(set, other)) missing.push(range(other));
      }
    }
  }
  return missing.length === 0 ? set : union([set, ...missing]);
}

/** Text in the one spelling that all of its cases share. */
export function foldCase(text: string): string {
  const { byMember } = cases();
  return Array.from(text, (char) => {
    const all = byMember.get(char.codePointAt(0)!);
    return all ? String.fromCodePoint(all[0]!) : char;
  }).join("");
}
