import { LIMITS, withCommas } from "../limits.ts";
import { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { Candidates, type Style } from "./candidates.ts";
import { Confirmer } from "./confirm.ts";
import { lazy } from "../data/memo.ts";
import type { Term } from "./tree.ts";

/** The usual style has this many tries to itself. After that, all styles take turns. */
const USUAL_TRIES = 1000;
const STYLES: Style[] = ["usual", "longer", "withLookAhead", "anyMember"];
/** Steps after which a pattern's check gives up, once the usual tries are over. */
const CHECK_STEPS = 300_000;
/** A run is far more patient, so that a pattern which passed the check seldom fails in it. */
const RUN_STEPS = 30 * CHECK_STEPS;
/** Even the usual tries end here: a thousand huge strings would take minutes. */
const MAX_USUAL_STEPS: number = LIMITS.stringLength;

/** Samples a JavaScript pattern by trial. Throws a `Fault` at once if a first search finds nothing. */
export function confirmedSampler(tree: Term): (random: Random) => string {
  const confirmer = new Confirmer(tree);
  const styles = STYLES.map((style) => lazy(() => new Candidates(tree, style)));

  function search(random: Random, patience: number): string {
    let tries = 0;
    confirmer.refill();
    for (let stepsLeft = MAX_USUAL_STEPS; stepsLeft > 0;) {
      const candidates = styles[tries < USUAL_TRIES ? 0 : tries % styles.length]!();
      const text = candidates.next(random);
      if (confirmer.matches(text)) return text;
      stepsLeft = ++tries === USUAL_TRIES ? patience : stepsLeft - candidates.steps;
    }
    throw new Fault(
      `No string that matches this pattern was found in ${withCommas(tries)} tries. Look-around is met by trial, so write what it asks for into the pattern itself.`,
    );
  }

  search(new Random(), CHECK_STEPS);
  return (random) => search(random, RUN_STEPS);
}
