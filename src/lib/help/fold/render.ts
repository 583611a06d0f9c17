// A run's text for the preview: folded, or else from its start, and in both cases within a budget.

import type { Writer } from "../../sham/formats/writer.ts";
import { LIGHT } from "../../sham/nodes/node.ts";
import { Runner } from "../../sham/nodes/run.ts";
import { resolveOptions, type RenderOptions, type ResolvedOptions } from "../../sham/options.ts";
import { locatingFaults, writerFor, type CompiledSchema } from "../../sham/schema.ts";
import { Marks, type MarkedText } from "./marks.ts";
import { Finished, FoldingWriter, type Folding } from "./writer.ts";

export interface Budget {
  readonly characters: number;
  readonly isLate: () => boolean;
}

export interface Rendered extends MarkedText {
  /** What ran out, if the text stops before the run's end. */
  readonly cut?: "room" | "time";
  readonly guardedCells: number;
}

/** Folded work writes little, so the clock is read after this much of it: a few milliseconds. */
const WORK_BETWEEN_CHECKS = 16 * LIGHT;
/** About what a line of the preview holds, where a format does not give each value its own. */
const PACKED_VALUES = 8;

export function renderText(
  { source, root }: CompiledSchema,
  renderOptions: RenderOptions,
  budget: Budget,
  folding?: Pick<Folding, "opened" | "file">,
): Rendered {
  return locatingFaults(source, () => {
    const options = resolveOptions(renderOptions);
    const marks = new Marks();
    const plain = writerFor(root, options);
    const folded =
      folding &&
      new FoldingWriter(plain, marks, {
        ...folding,
        documents: options.count,
        valuesPerLine: isPacked(options) ? PACKED_VALUES : 1,
      });
    const read = readRun(new Runner(root, options), folded ?? plain, budget);
    if (read.cut) folded?.giveUp();
    const marked = marks.extract(read.text + read.rest());
    const whole = { ...marked, cut: read.cut, guardedCells: plain.guardedCells ?? 0 };
    return whole.text.length > budget.characters ? shortened(whole, budget.characters) : whole;
  });
}

function isPacked({ format, pretty }: ResolvedOptions): boolean {
  return format === "json" || format === "xml" ? !pretty : format !== "yaml";
}

function readRun(runner: Runner, writer: Writer, { characters, isLate }: Budget) {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const rest = () => decoder.decode(writer.out.take());
  let text = "";
  let wasLate = false;
  try {
    for (const chunk of runner.chunks(writer, WORK_BETWEEN_CHECKS)) {
      text += decoder.decode(chunk, { stream: true });
      if (text.length > characters) return { text, rest, cut: "room" as const };
      // With nothing to show yet, the run goes on until the page stops it.
      if (wasLate && text) return { text, rest, cut: "time" as const };
      wasLate = isLate();
    }
  } catch (cause) {
    if (!(cause instanceof Finished)) throw cause;
  }
  return { text, rest };
}

function shortened(rendered: Rendered, characters: number): Rendered {
  const text = rendered.text.slice(0, characters).replace(/[\uD800-\uDBFF]$/, "");
  const marks = rendered.marks.filter(({ at }) => at < text.length);
  return { ...rendered, text, marks, cut: "room" };
}
