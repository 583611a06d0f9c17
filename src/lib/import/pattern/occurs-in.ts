// Matching by sets of positions. RegExp backtracks, and takes hours over `^(\w+\s?)*$` and a sentence.

import { anchorHolds } from "../../sham/regex/anchors.ts";
import { has, WORD } from "../../sham/regex/char-set.ts";
import { contains, type Anchor, type Term, type TermOf } from "../../sham/regex/tree.ts";
import { Overrun } from "../budget.ts";

/** Only repeats that are nested dozens deep come near this. */
const MAX_STEPS = 5_000_000;

type Positions = readonly number[];

class Matcher {
  private readonly codes: number[];
  readonly everywhere: Positions;
  private steps = 0;

  constructor(text: string) {
    this.codes = Array.from(text, (char) => char.codePointAt(0)!);
    this.everywhere = [...this.codes.keys(), this.codes.length];
  }

  /** Where the term can end, if it starts at any of these positions. */
  ends(term: Term, starts: Positions): Positions {
    if (starts.length === 0) return starts;
    if ((this.steps += starts.length) > MAX_STEPS) throw new Overrun();
    switch (term.kind) {
      case "char":
        return starts.filter((at) => has(term.members, this.codes[at] ?? -1)).map((at) => at + 1);
      case "anchor":
        return starts.filter((at) => this.holds(term.anchor, at));
      case "sequence":
        return term.terms.reduce((from, part) => this.ends(part, from), starts);
      case "choice":
        return [...new Set(term.terms.flatMap((part) => this.ends(part, starts)))];
      case "repeat":
        return this.repeatEnds(term, starts);
      case "capture":
        return this.ends(term.term, starts);
      case "look":
        if (hasReferences(term)) return starts;
        return starts.filter((at) => this.sees(term, at) === term.opener.endsWith("="));
      case "reference":
        return this.everywhere.slice(starts.reduce((a, b) => Math.min(a, b)));
    }
  }

  private repeatEnds({ term, min, max, open }: TermOf<"repeat">, starts: Positions): Positions {
    let fresh = starts;
    for (let count = 0; count < min && fresh.length > 0; count++) fresh = this.ends(term, fresh);
    const found = new Set(fresh);
    for (let count = min; (open || count < max) && fresh.length > 0; count++) {
      fresh = this.ends(term, fresh).filter((at) => !found.has(at));
      for (const at of fresh) found.add(at);
    }
    return [...found];
  }

  private sees({ term, opener }: TermOf<"look">, at: number): boolean {
    if (!opener.includes("<")) return this.ends(term, [at]).length > 0;
    return this.ends(term, this.everywhere).includes(at);
  }

  private holds(anchor: Anchor, at: number): boolean {
    const [before, after] = [this.codes[at - 1] ?? -1, this.codes[at] ?? -1];
    return anchorHolds(anchor, before, after, WORD);
  }
}

export function hasReferences(tree: Term): boolean {
  return contains(tree, ({ kind }) => kind === "reference");
}

/** Whether a pattern matches some part of a text, if a back-reference may be any text. */
export function occursIn(tree: Term, text: string): boolean {
  const matcher = new Matcher(text);
  return matcher.ends(tree, matcher.everywhere).length > 0;
}
