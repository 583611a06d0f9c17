import { toRenderOptions } from "../../lib/settings.ts";
import { isPlainData, recordArrays } from "../../lib/help/offers.ts";
import { sampleTable, type TableSample } from "../../lib/help/table.ts";
import { loadLocale, parse, ShamError, type Locale, type Schema } from "../../lib/index.ts";
import { planRun } from "../plan-run.ts";
import { failure, type Job, type Outcome, type Output } from "./job.ts";

/** Less plain JSON than this is a schema that has only just been started. */
const SHORTEST_SAMPLE = 60;

export async function runJob(job: Job, onStart: () => void): Promise<Outcome> {
  let locale: Locale | undefined;
  let schema: Schema | undefined;
  let offers: Omit<Outcome, "errors"> | undefined;
  try {
    locale = await loadLocale(job.settings.locale);
    onStart();
    schema = parse(job.source);
    offers = offersFor(schema, job.source);
    if (job.cellsOf !== undefined)
      return { cells: sampleCells(locale, job), ...offers, errors: [] };
    return { output: renderStart(schema, locale, job), ...offers, errors: [] };
  } catch (cause) {
    if (!(cause instanceof ShamError)) return failure(`Could not generate. ${String(cause)}`);
    const isInText = locale !== undefined && schema === undefined;
    return { ...offers, errors: isInText ? [] : cause.diagnostics };
  }
}

function offersFor({ tables, tree }: Schema, source: string) {
  const tableChoices = [...new Set([...tables, ...recordArrays(tree)])];
  return { tables, tableChoices, isSample: source.length >= SHORTEST_SAMPLE && isPlainData(tree) };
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
