import { toRenderOptions } from "../../lib/settings.ts";
import { sampleTable, type TableSample } from "../../lib/sham/help/table.ts";
import { loadLocale, parse, ShamError, type Locale, type Schema } from "../../lib/sham/index.ts";
import { planRun } from "../plan-run.ts";
import { failure, type Job, type Outcome, type Output } from "./job.ts";

export async function runJob(job: Job, onStart: () => void): Promise<Outcome> {
  let locale: Locale | undefined;
  let schema: Schema | undefined;
  let tables: readonly string[] | undefined;
  try {
    locale = await loadLocale(job.settings.locale);
    onStart();
    schema = parse(job.source);
    tables = schema.tables;
    if (job.cellsOf !== undefined) return { cells: sampleCells(locale, job), tables, errors: [] };
    return { output: renderStart(schema, locale, job), tables, errors: [] };
  } catch (cause) {
    if (!(cause instanceof ShamError)) return failure(`Could not generate. ${String(cause)}`);
    const isInText = locale !== undefined && schema === undefined;
    return { tables, errors: isInText ? [] : cause.diagnostics };
  }
}

function sampleCells(locale: Locale, { source, settings, budget, cellsOf }: Job): TableSample {
  const deadline = performance.now() + budget.milliseconds;
  const options = { ...toRenderOptions(settings), locale };
  return sampleTable(source, options, cellsOf, () => performance.now() > deadline);
}

function renderStart(schema: Schema, locale: Locale, { settings, budget }: Job): Output {
  const deadline = performance.now() + budget.milliseconds;
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const { options, separateTables } = planRun(schema, settings);
  const firstTable = separateTables?.[0];
  const output = { text: "", format: settings.format, isCut: false, guardedCells: 0, firstTable };
  const chunks = schema.render({
    ...options,
    table: firstTable ?? options.table,
    locale,
    onProgress: ({ guardedCells }) => (output.guardedCells = guardedCells),
  });
  let isLate = false;
  for (const chunk of chunks) {
    output.text += decoder.decode(chunk, { stream: true });
    if (output.text.length > budget.characters || isLate) {
      const text = output.text.slice(0, budget.characters).replace(/[\uD800-\uDBFF]$/, "");
      // With nothing to show yet, the job goes on until the page stops it.
      if (text) return { ...output, text, isCut: true };
    }
    isLate = performance.now() > deadline;
  }
  return output;
}
