import type { ByteBuffer, TextSource } from "../data/bytes.ts";
import type { Random } from "../random/random.ts";
import { intersect, orElse, union } from "./char-set.ts";
import { readable } from "./classes.ts";
import {
  EDGE,
  FOLLOWING,
  HOLDS,
  KINDS,
  PRECEDING,
  STAY,
  anchorMoves,
  chain,
  charMoves,
  either,
  kindOf,
  startsFor,
  times,
  type Contexts,
  type Moves,
} from "./contexts.ts";
import { codePointPicker, writeCodePoint } from "./draw.ts";
import { remember } from "../data/memo.ts";
import { childrenOf, type Term, type TermOf } from "./tree.ts";

/** Writes one term, starting in one of the contexts `now`, and gives those that it may have ended in. */
type Step = (random: Random, out: ByteBuffer, now: Contexts) => Contexts;

/** A term on its way to a goal: the contexts in which the rest of the pattern can start. */
interface Route {
  readonly starts: Contexts;
  readonly step: Step;
}

/** Makes only those choices after which the pattern can still be finished, so it never backtracks. */
class Planner {
  private readonly moves = new Map<Term, Moves>();
  private readonly routes = new Map<Term, Map<Contexts, Route>>();

  constructor(private readonly alphabet: "preferred" | "members") {}

  route(term: Term, goal: Contexts): Route {
    const byGoal = remember(this.routes, term, () => new Map<Contexts, Route>());
    return remember(byGoal, goal, () => {
      // Steps are made when first taken, as most goals are never met.
      let step: Step | undefined;
      return {
        starts: startsFor(this.movesOf(term), goal),
        step: (random, out, now) => (step ??= this.step(term, goal))(random, out, now),
      };
    });
  }

  private movesOf(term: Term): Moves {
    return remember(this.moves, term, () => {
      if (term.kind === "anchor") return anchorMoves(term.anchor);
      if (term.kind === "char") {
        return charMoves(KINDS.map((kind) => intersect(kind, term[this.alphabet]).length > 0));
      }
      const parts = childrenOf(term).map((part) => this.movesOf(part));
      if (term.kind === "choice") return parts.reduce(either);
      const once = parts.reduce(chain, STAY);
      if (term.kind !== "repeat") return once;
      return chain(times(once, term.min), times(either(once, STAY), term.max - term.min));
    });
  }

  private step(term: Term, goal: Contexts): Step {
    switch (term.kind) {
      case "anchor":
        return (_random, _out, now) => now & HOLDS[term.anchor];
      case "char":
        return this.charStep(term, goal);
      case "choice":
        return this.choiceStep(term, goal);
      case "repeat":
        return this.repeatStep(term, goal);
      default:
        return this.sequenceStep(childrenOf(term), goal);
    }
  }

  private charStep({ members, preferred }: TermOf<"char">, goal: Contexts): Step {
    const pickerFor = perContexts((now) => {
      const fit = union(
        KINDS.filter((_, kind) => now & PRECEDING[kind]! && goal & FOLLOWING[kind]!),
      );
      return codePointPicker(orElse(intersect(preferred, fit), readable(intersect(members, fit))));
    });
    return (random, out, now) => {
      const code = pickerFor(now)(random);
      writeCodePoint(out, code);
      return FOLLOWING[kindOf(code)]!;
    };
  }

  private choiceStep({ terms }: TermOf<"choice">, goal: Contexts): Step {
    const routes = terms.map((option) => this.route(option, goal));
    const openFrom = perContexts((now) => routes.filter(({ starts }) => starts & now));
    return (random, out, now) => random.pick(openFrom(now)).step(random, out, now);
  }

  private sequenceStep(terms: readonly Term[], goal: Contexts): Step {
    const backwards: Route[] = [];
    for (const term of terms.toReversed()) {
      backwards.push(this.route(term, backwards.at(-1)?.starts ?? goal));
    }
    return (random, out, now) =>
      backwards.reduceRight((at, { step }) => step(random, out, at), now);
  }

  private repeatStep({ term, min, max }: TermOf<"repeat">, goal: Contexts): Step {
    // The goal with each number of rounds left. Goals soon recur, however high the count.
    const goals: Contexts[] = [];
    let next = goal;
    for (; !goals.includes(next); next = this.route(term, next).starts) goals.push(next);
    const lead = goals.indexOf(next);
    const phase = (left: number) =>
      left < lead ? left : lead + ((left - lead) % (goals.length - lead));
    const routes = goals.map((each) => this.route(term, each));

    const countsFrom = perContexts((now) => {
      const fits = (count: number) => (goals[phase(count)]! & now) !== 0;
      // If no count in the cycle fits, only the few before it can, and drawing among the rest is futile.
      const recurs = goals.slice(lead).some((each) => each & now);
      return { fits, last: recurs ? max : Math.min(max, lead) };
    });
    return (random, out, now) => {
      const { fits, last } = countsFrom(now);
      let left: number;
      do left = random.int(min, last);
      while (!fits(left));
      while (left-- > 0) now = routes[phase(left)]!.step(random, out, now);
      return now;
    };
  }
}

function perContexts<Value>(make: (now: Contexts) => Value): (now: Contexts) => Value {
  const values = new Map<Contexts, Value>();
  return (now) => values.get(now) ?? remember(values, now, () => make(now));
}

/** The source for a simplified pattern with anchors, or `undefined` if they can never all hold. */
export function anchoredSource(tree: Term): TextSource | undefined {
  const start = FOLLOWING[EDGE]!;
  for (const alphabet of ["preferred", "members"] as const) {
    const { starts, step } = new Planner(alphabet).route(tree, PRECEDING[EDGE]!);
    if (starts & start) return (random, out) => void step(random, out, start);
  }
  return undefined;
}
