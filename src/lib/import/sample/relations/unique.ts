// Ids and codes that no two rows of the sample share, and values that no row has twice.

import {
  binary,
  call,
  counted,
  field,
  loop,
  object,
  range,
  reference,
  tuple,
  type Code,
} from "../../build/code.ts";
import { contains } from "../../build/inspect.ts";
import { textOf } from "../scalars.ts";
import { COUNTER_KEY } from "../numbers.ts";
import { isChoice } from "../rates.ts";
import { share, tally } from "../../meaning/statistics.ts";
import { draw } from "../stand-ins.ts";
import { ENOUGH_RESULTS, filledValues, mainCode, mayRead, tie, type Draft } from "./draft.ts";
import { boundsOf } from "./order-numbers.ts";

/** `distinct` gets this many values for each row, so that the count can be raised. */
const ROOM = 20;
/** Random tokens of this length do not repeat. */
const TOKEN_LENGTH = 32;
const MOST_DRAWS = 2000;

export function keepUnique(draft: Draft): void {
  for (const column of draft.loose) {
    const { role, phrase, lists } = column.field;
    const code = mainCode(column);
    const isKey =
      role === "id" || COUNTER_KEY.test(phrase) || /\b(?:code|key|slug|handle)$/.test(phrase);
    if (lists === 0 || (!isKey && code.type !== "regex")) continue;
    const values = filledValues(column).map(textOf);
    if (code.type === "regex" && values.every(({ length }) => length >= TOKEN_LENGTH)) continue;
    if (values.length < ENOUGH_RESULTS || new Set(values).size < values.length) continue;
    const roomy = withRoom(code, Math.ceil(values.length / lists));
    if (roomy) tie(column, call("distinct", roomy));
  }
}

/** Neighbours that choose from the same values and never agree, as an origin and a destination. */
export function keepApart(draft: Draft): void {
  for (const [at, column] of draft.columns.entries()) {
    const { code, values } = column;
    const before = draft.columns[at - 1];
    if (code.type !== "call" || !isChoice(code) || !before || !isChoice(before.code)) continue;
    const counts = tally(before.values);
    const byChance =
      values.reduce<number>((sum, one) => sum + (counts.get(one) ?? 0), 0) / values.length;
    const areAlike = share(values, (one) => typeof one === "string" && counts.has(one)) >= 0.7;
    const isApart = draft.objects.every((row) => row.get(before.key) !== row.get(column.key));
    if (!areAlike || byChance < ENOUGH_RESULTS || !isApart || !mayRead(column, before)) continue;
    const name = draft.name("other");
    const others = loop(
      name,
      tuple(code.args),
      binary(reference(name), "!=", reference(before.key)),
    );
    tie(column, call("pick", counted(others, reference(name))), [before]);
    const { standIns } = column.field.survey;
    if (standIns.has(code)) standIns.set(column.code, standIns.get(code)!);
  }
}

/** Code with values enough for so many rows. Nothing where it has too few, or never repeats anyway. */
function withRoom(code: Code, rows: number): Code | undefined {
  const [low, high] = boundsOf(code) ?? [];
  if (low !== undefined && high !== undefined) {
    if (
      !Number.isInteger(low) ||
      !Number.isInteger(high) ||
      Math.max(-low, high) > 1e19 ||
      (code.type !== "range" && Math.max(-low, high) > 1e15)
    )
      return undefined;
    return Math.max(-low, high) > 1e15 || (code.type === "range" && high - low >= ROOM * rows)
      ? code
      : range(low, Math.max(high, low + ROOM * rows));
  }
  if (contains(code, (part) => part.type === "call" && /^(?:seq|index|uuid)$/.test(part.name)))
    return undefined;
  const draws = Math.min(ROOM * rows, MOST_DRAWS);
  const different = new Set(Array.from(draw(object([field("id", code)]), draws), ({ id }) => id))
    .size;
  // So many repeats are what n draws from about this many values give.
  const size = Math.max(different, draws ** 2 / (2 * (draws - different)) - draws / 2);
  return size >= 2 * rows + 4 ? code : undefined;
}
