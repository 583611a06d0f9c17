// The limits that a run can meet on its way, or be seen to be heading for.

import { LIMITS, withCommas } from "../limits.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";

/** `name` is `unique`, `distinct` or `earlier`. */
export function tooManyToRemember(name: string, span?: Span): Fault {
  const most = name === "earlier" ? LIMITS.heldValues : LIMITS.uniqueValues;
  return new Fault(`${name} can remember at most ${withCommas(most)} values.`, span);
}

export function tooManyKeys(span: Span): Fault {
  return new Fault(
    `An object may have at most ${withCommas(LIMITS.uniqueValues)} generated keys.`,
    span,
  );
}

export function tooMuchWork(span: Span): Fault {
  const message = `This reads more than ${withCommas(LIMITS.silentWork)} elements to make one value. Only output that is written straight out has no limit.`;
  return new Fault(message, span);
}
