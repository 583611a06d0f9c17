import { SURROGATES, subtract } from "./char-set.ts";
import { remember } from "../data/memo.ts";
import { EMPTY, char, choice, repeat, sequence, type Term } from "./tree.ts";

/**
 * The same pattern without its groups, the parts that match nothing, and the anchors that always
 * hold because they stand at its ends. Gives `undefined` if nothing is left that can match.
 */
export function simplify(tree: Term): Term | undefined {
  const chars = new Map<Term, Term | undefined>();

  function visit(term: Term, atStart: boolean, atEnd: boolean): Term | undefined {
    switch (term.kind) {
      case "char":
        return remember(chars, term, () => {
          // UTF-8, and so Go, has no surrogates.
          const members = subtract(term.members, SURROGATES);
          return members.length > 0 ? char({ members, preferred: term.preferred }) : undefined;
        });
      case "anchor": {
        const starts = term.anchor === "textStart" || term.anchor === "lineStart";
        const ends = term.anchor === "textEnd" || term.anchor === "lineEnd";
        return (starts && atStart) || (ends && atEnd) ? EMPTY : term;
      }
      case "sequence": {
        const first = term.terms.findIndex(({ maxLength }) => maxLength > 0);
        const last = term.terms.findLastIndex(({ maxLength }) => maxLength > 0);
        const terms = term.terms.map((part, i) =>
          visit(part, atStart && (i <= first || first < 0), atEnd && i >= last),
        );
        if (!terms.every((part) => part !== undefined)) return undefined;
        return sequence(terms.filter((part) => part !== EMPTY));
      }
      case "choice": {
        const terms = term.terms.flatMap((option) => visit(option, atStart, atEnd) ?? []);
        return terms.length > 0 ? choice(terms) : undefined;
      }
      case "repeat": {
        if (term.max === 0) return EMPTY;
        const once = term.max === 1;
        const body = visit(term.term, atStart && once, atEnd && once);
        if (!body) return term.min === 0 ? EMPTY : undefined;
        return body === EMPTY || (once && term.min === 1) ? body : repeat(body, term);
      }
      case "capture":
        return visit(term.term, atStart, atEnd);
      default:
        return term;
    }
  }

  return visit(tree, true, true);
}
