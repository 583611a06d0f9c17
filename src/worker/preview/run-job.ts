import { toRenderOptions, type Settings } from "../../lib/settings.ts";
import type { Placed } from "../../lib/help/fold/marks.ts";
import { anchoredParts } from "../../lib/help/fold/parts.ts";
import { renderText, type Budget, type Rendered } from "../../lib/help/fold/render.ts";
import { isPlainData } from "../../lib/help/offers.ts";
import { sampleTable } from "../../lib/help/table.ts";
import type { Locale, RenderOptions } from "../../lib/index.ts";
import { loadWriter } from "../../lib/sham/formats/load-writer.ts";
import { noticesOf } from "../../lib/sham/formats/notices.ts";
import { isBinary } from "../../lib/sham/formats/options.ts";
import { holdsObjects, tableNames } from "../../lib/sham/formats/tables.ts";
import { resolveOptions } from "../../lib/sham/options.ts";
import {
  compileSchema,
  locatingFaults,
  refuseErrors,
  writerFor,
  type CompiledSchema,
} from "../../lib/sham/schema.ts";
import { ShamError } from "../../lib/sham/syntax/diagnostics.ts";
import { loadLocales } from "../load-locales.ts";
import { planRun } from "../plan-run.ts";
import { failure, type Job, type Outcome } from "./job.ts";

/** Less plain JSON than this is a schema that has only just been started. */
const SHORTEST_SAMPLE = 60;

export async function runJob(job: Job, onStart: () => void): Promise<Outcome> {
  const { settings, folding, cellsOf } = job;
  let locale: Locale | undefined;
  let schema: CompiledSchema | undefined;
  let offers: ReturnType<typeof offersFor> | undefined;
  try {
    locale = await loadLocales(settings.locale, job.source);
    await loadWriter(settings.format);
    onStart();
    schema = compileSchema(job.source);
    offers = offersFor(schema, settings);
    const errors = localeWarnings(schema, locale);
    const deadline = performance.now() + job.budget.milliseconds;
    const budget = { ...job.budget, isLate: () => performance.now() > deadline };
    const options = { ...toRenderOptions(settings), locale };
    const files = planRun(offers, settings).separateTables;
    if (isBinary(settings.format))
      checkFormat(schema, { ...options, table: files?.[0] ?? options.table });
    if (cellsOf !== undefined)
      return { cells: sampleTable(schema, options, cellsOf, budget.isLate), ...offers, errors };
    const rendered =
      files && folding
        ? renderFiles(schema, options, budget, folding, files)
        : renderText(schema, { ...options, table: files?.[0] ?? options.table }, budget, folding);
    return { output: { ...rendered, format: settings.format }, ...offers, errors };
  } catch (cause) {
    if (!(cause instanceof ShamError)) return failure(`Could not generate. ${String(cause)}`);
    const isInText = locale !== undefined && schema === undefined;
    return { ...offers, errors: isInText ? [] : cause.diagnostics };
  }
}

/** Cells are made without the format's writer, which may have limits of its own. */
function checkFormat({ source, root }: CompiledSchema, options: RenderOptions): void {
  locatingFaults(source, () => writerFor(root, resolveOptions(options)));
}

/** Those that the editor's own check, which knows no settings, does not find. Throws for an error. */
function localeWarnings({ checkIn, warnings }: CompiledSchema, { code }: Locale) {
  const known = new Set(warnings.map(({ from }) => from));
  return refuseErrors(checkIn(code)).filter(({ from }) => !known.has(from));
}

function offersFor(schema: CompiledSchema, settings: Settings) {
  const { source, tree, root } = schema;
  const tables = locatingFaults(source, () => tableNames(root.shape));
  const arrays = [...(root.shape.fields ?? [])].filter(([, field]) => holdsObjects(field));
  return {
    tables,
    tableChoices: [...new Set([...tables, ...arrays.map(([key]) => key)])],
    parts: anchoredParts(schema),
    notices: noticesOf(root.shape, { ...settings, ...toRenderOptions(settings) }),
    isSample: source.length >= SHORTEST_SAMPLE && isPlainData(tree),
  };
}

/** Each table by itself, under a heading. */
function renderFiles(
  schema: CompiledSchema,
  options: RenderOptions,
  budget: Budget,
  { opened }: NonNullable<Job["folding"]>,
  tables: readonly string[],
): Rendered {
  const marks: Placed[] = [];
  let text = "";
  let guardedCells = 0;
  for (const table of tables) {
    const left = { ...budget, characters: budget.characters - text.length };
    const file = renderText(schema, { ...options, table }, left, { opened, file: table });
    const at = text.length;
    marks.push({ type: "heading", table, at });
    for (const mark of file.marks) marks.push({ ...mark, at: at + mark.at });
    text += file.text;
    guardedCells += file.guardedCells;
    const cut = file.cut ?? (table !== tables.at(-1) && budget.isLate() ? "time" : undefined);
    if (cut) return { text, marks, guardedCells, cut };
  }
  return { text, marks, guardedCells };
}
