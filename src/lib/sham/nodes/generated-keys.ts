import { toText } from "../data/convert.ts";
import { withCommas } from "../limits.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
import { generateField } from "./fields.ts";
import type { Frame } from "./frame.ts";
import { markAt } from "./leaves.ts";
import type { Slot } from "./scope.ts";
import { Expectation } from "./types.ts";

export const KEY = new Expectation("a key", ["text", "number"]);

/** `[key]: value` */
export interface GeneratedEntry {
  readonly key: Slot;
  readonly value: Slot;
}

export function drawKey(key: Slot, frame: Frame, high: number, low: number): string {
  try {
    return toText(KEY.accept(generateField(key, frame, high, low) ?? null));
  } catch (cause) {
    throw markAt(key.node!.span, cause);
  }
}

export function tooFewKeys({ node }: Slot, found: number, repeated: string): Fault {
  const message = `Found only ${withCommas(found)} different ${found === 1 ? "key" : "keys"}: ${quoted(repeated)} is already in the object. Allow more, or ask for fewer.`;
  return new Fault(message, node!.span);
}
