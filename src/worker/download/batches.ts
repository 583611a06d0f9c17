// The worker's side of a download. A worker makes one run at a time, so its state is the module's.

import type { Link } from "../../lib/permalink/codec.ts";
import { loadWriter } from "../../lib/sham/formats/load-writer.ts";
import type { Size } from "../../lib/sham/options.ts";
import { compileSchema, schemaOf } from "../../lib/sham/schema.ts";
import { lanePieces } from "../../lib/sham/shares/lane.ts";
import { gather, type Piece } from "../../lib/sham/shares/pieces.ts";
import { loadLocales } from "../load-locales.ts";
import { planRun } from "../plan-run.ts";
import { MAX_ZIP_BYTES, ZIP_LIMIT, zipTables } from "./zip.ts";

export interface Plan {
  readonly extension: string;
  readonly estimate: Size;
  /** A limit that the estimate is beyond. */
  readonly warning?: string;
}

/** The lane of a run that one worker makes. */
export interface LaneJob extends Link {
  readonly lane: number;
  readonly lanes: number;
}

let current: { readonly pieces: Iterator<Piece>; readonly lane: number };

export async function planDownload(job: Link, onStart: () => void): Promise<Plan> {
  const run = await prepare(job);
  onStart();
  return plan(run);
}

export async function startDownload({ lane, lanes, ...job }: LaneJob): Promise<Plan> {
  const run = await prepare(job);
  const { compiled, options, separateTables, format } = run;
  const pieces = separateTables
    ? zipTables(separateTables, format, (table) =>
        lanePieces(compiled, { ...options, table }, 0, 1),
      )
    : lanePieces(compiled, options, lane, lanes);
  current = { pieces, lane };
  return plan(run);
}

export function nextPiece(): Piece {
  return gather(current.pieces, current.lane);
}

async function prepare({ source, settings }: Link) {
  const compiled = compileSchema(source);
  const schema = schemaOf(compiled);
  const { options, separateTables } = planRun(schema, settings);
  const locale = await loadLocales(settings.locale, source);
  await loadWriter(settings.format);
  return {
    compiled,
    schema,
    options: { ...options, locale },
    format: settings.format,
    separateTables,
  };
}

function plan({
  schema,
  options,
  format,
  separateTables,
}: Awaited<ReturnType<typeof prepare>>): Plan {
  const estimate = (separateTables ?? [options.table])
    .map((table) => schema.estimate({ ...options, table }))
    .reduce((a, b) => ({ bytes: a.bytes + b.bytes, rows: a.rows + b.rows }));
  return {
    extension: separateTables ? "zip" : format,
    estimate,
    warning: separateTables && estimate.bytes > MAX_ZIP_BYTES ? ZIP_LIMIT : undefined,
  };
}
