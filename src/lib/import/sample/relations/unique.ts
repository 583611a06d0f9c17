// Ids and codes that no two rows of the sample share.

import { call, field, object, range, type Code } from "../../build/code.ts";
import { contains } from "../../build/inspect.ts";
import { textOf } from "../scalars.ts";
import { COUNTER_KEY } from "../numbers.ts";
import { draw } from "../stand-ins.ts";
import { ENOUGH_RESULTS, filledValues, mainCode, tie, type Draft } from "./draft.ts";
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
