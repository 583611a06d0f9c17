import { Layout, LazyList, Struct, Unspelt } from "../data/datum.ts";
import { KeyTable } from "../data/key-table.ts";
import { Seen } from "../data/seen.ts";
import { ENGLISH } from "../generators/locales.ts";
import { Frame, Run } from "./frame.ts";
import { constant } from "./leaves.ts";
import { ListBuilder } from "./long-lists.ts";
import { RangeRepeat } from "./repeat.ts";
import { ArrayScope } from "./scope.ts";

/**
 * V8 discards optimised code once the last instance of a class that it uses is collected. With
 * one of each kept, a run does not start slowly because memory was tidied after the one before.
 */
export function specimens(): object[] {
  const span = { from: 0, to: 0 };
  const frame = new Frame(new Run({ now: 0, locale: ENGLISH }), undefined, undefined, 0, 0);
  const repeat = new RangeRepeat(new ArrayScope({ certain: true }), constant(span, 0));
  return [
    new ListBuilder(repeat.start(frame, 0, 0), () => {}, true, true, span),
    new Struct(new Layout([]), []),
    new Unspelt(() => {}, 0, 0),
    new LazyList(0, () => null),
    new Seen(),
    new KeyTable(),
  ];
}
