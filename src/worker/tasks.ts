// Everything that the page asks of a worker. Each task calls `start` once it has loaded what it
// needs, which starts its time limit, so that a slow network is not taken for a slow schema.

import type { Link } from "../lib/permalink/codec.ts";
import type { Settings } from "../lib/settings.ts";
import { parseInstant } from "../lib/sham/data/dates.ts";
import type { Environment } from "../lib/sham/generators/generator.ts";
import { ENGLISH } from "../lib/sham/generators/locales.ts";
import { completeAt } from "../lib/help/complete.ts";
import { findDeclaration } from "../lib/help/declarations.ts";
import { generatorEntries } from "../lib/help/entries.ts";
import { explainAt } from "../lib/help/explain.ts";
import { inspect } from "../lib/help/inspect.ts";
import { planMove } from "../lib/help/move.ts";
import { sampleSchema } from "../lib/help/samples.ts";
import { defaultNow } from "../lib/sham/options.ts";
import type { Span } from "../lib/sham/syntax/diagnostics.ts";
import { formatSchema } from "../lib/sham/syntax/format.ts";
import { check, compileSchema } from "../lib/sham/schema.ts";
import { documentType } from "../lib/typescript/document-type.ts";
import { nextPiece, planDownload, startDownload } from "./download/batches.ts";
import { importFiles } from "./import-files.ts";
import { loadLocales } from "./load-locales.ts";
import { runJob } from "./preview/run-job.ts";

type AtPosition = Link & { position: number };

function timed<Input, Result>(work: (input: Input) => Result) {
  return (input: Input, start: () => void) => {
    start();
    return work(input);
  };
}

/** Help goes on working while a setting is wrong; the preview reports that. */
function inEnvironment<Input extends { settings: Settings; source?: string }, Result>(
  work: (input: Input, environment: Environment) => Result,
) {
  return async (input: Input, start: () => void) => {
    const locale = await loadLocales(input.settings.locale, input.source).catch(() => ENGLISH);
    const now = parseInstant(input.settings.now) ?? parseInstant(defaultNow(true))!;
    start();
    return work(input, { now, locale });
  };
}

export const TASKS = {
  check: timed((source: string) => check(source)),
  format: timed(formatSchema),
  documentType: timed((source: string) => documentType(compileSchema(source))),
  complete: inEnvironment(({ source, position }: AtPosition, environment) => {
    const completions = completeAt(source, position);
    if (!completions) return undefined;
    const generators = completions.takesValue ? generatorEntries(environment) : [];
    const likely = completions.likely
      .map((value) => ({ value, sample: sampleSchema(value, environment) }))
      // One that has none does not work in this locale.
      .filter(({ sample }) => sample !== undefined);
    return { ...completions, generators, likely };
  }),
  explain: inEnvironment(({ source, position }: AtPosition, environment) =>
    explainAt(source, position, environment),
  ),
  findDeclaration: timed(({ source, position }: Omit<AtPosition, "settings">) =>
    findDeclaration(source, position),
  ),
  planMove: timed(({ source, selection }: { source: string; selection: Span }) =>
    planMove(inspect(source), selection),
  ),
  reference: inEnvironment(
    ({ schemas }: { schemas: string[]; settings: Settings }, environment) => ({
      generators: generatorEntries(environment),
      samples: schemas.map((source) => sampleSchema(source, environment)),
    }),
  ),
  preview: runJob,
  import: importFiles,
  planDownload,
  startDownload,
  nextPiece,
};

export type TaskName = keyof typeof TASKS;
export type InputOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Request {
  readonly name: TaskName;
  readonly input: unknown;
}

export type Reply = "started" | { result: unknown } | { failure: string };
