import { LIMITS, withCommas } from "../limits.ts";
import { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { Candidates, type Style } from "./candidates.ts";
import { confirmer } from "./confirm.ts";
import { lazy } from "./memo.ts";
import type { Term } from "./tree.ts";

/** The usual style has this many tries to itself. After that, all styles take turns. */
const USUAL_TRIES = 1000;
const STYLES: Style[] = ["usual", "longer", "withLookAhead", "anyMember"];
/** Characters tried after the usual tries, when a pattern is checked. Each try counts as 10 more. */
const CHECK_EFFORT = 500_000;
const TRY_EFFORT = 10;
/** A run is far more patient, so that a pattern which passed the check seldom fails in it. */
const RUN_EFFORT = 50 * CHECK_EFFORT;

/** Samples a JavaScript pattern by trial. Throws a `Fault` at once if a first search finds nothing. */
export function confirmedSampler(tree: Term): (random: Random) => string {
  const matches = confirmer(tree);
  const styles = STYLES.map((style) => lazy(() => new Candidates(tree, style)));

  function search(random: Random, effort: number): string {
    let tries = 0;
    // Even the usual tries end early if their strings are huge.
    for (let written = 0; effort > 0 && written < 2 * LIMITS.stringLength + effort; tries++) {
      const straying = tries >= USUAL_TRIES;
      const text = styles[straying ? tries % styles.length : 0]!().next(random);
      if (matches(text)) return text;
      if (straying) effort -= text.length + TRY_EFFORT;
      else written += text.length;
    }
    throw new Fault(
      `No string that matches this pattern was found in ${withCommas(tries)} tries. Look-around is met by trial, so write what it asks for into the pattern itself.`,
    );
  }

  search(new Random(), CHECK_EFFORT);
  return (random) => search(random, RUN_EFFORT);
}
