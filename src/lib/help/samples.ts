// Values of one expression, made in place without running the schema around it.

import { ByteBuffer } from "../sham/data/bytes.ts";
import { JsonWriter } from "../sham/formats/json.ts";
import type { Writer } from "../sham/formats/writer.ts";
import type { Environment } from "../sham/generators/generator.ts";
import { Run } from "../sham/nodes/frame.ts";
import { hashText } from "../sham/random/keys.ts";
import { Fault } from "../sham/syntax/diagnostics.ts";
import { inspect, type Part } from "./inspect.ts";
import { Surroundings } from "./surroundings.ts";

const SHOWN_CHARACTERS = 160;

/** Up to `count` values as compact JSON, each cut short. It stops at one that fails. */
export function sampleNode(
  { node, place }: Pick<Part, "node" | "place">,
  parts: readonly Part[],
  environment: Environment,
  count: number,
): string[] {
  const run = new Run(environment);
  const samples: string[] = [];
  try {
    for (let number = 0; number < count; number++) {
      const around = new Surroundings(parts, run, number, place);
      const { high, low } = hashText(`sample ${number}`);
      const out = new ByteBuffer();
      // One value needs none of a run's own events.
      const steps = node.stream(around.frame, high, low, new JsonWriter(out) as unknown as Writer);
      while (out.length <= 4 * SHOWN_CHARACTERS && !steps.next().done);
      samples.push(shorten(out.cut(0)));
      around.leave();
    }
  } catch (cause) {
    if (!(cause instanceof Fault)) throw cause;
  }
  return samples;
}

/** One value of a whole schema; none if it has a mistake. */
export function sampleSchema(source: string, environment: Environment): string | undefined {
  const { root, errors } = inspect(source);
  const whole = { node: root, place: { certain: false } };
  return errors.length > 0 ? undefined : sampleNode(whole, [], environment, 1)[0];
}

/** On one line, and with `…` for the rest of a long text. */
export function shorten(text: string): string {
  const start = text.slice(0, SHOWN_CHARACTERS).replace(/[\uD800-\uDBFF]$/, "");
  return start.replace(/\s*\n\s*/g, " ") + (text.length > start.length ? "…" : "");
}
