import { toRenderOptions, type Settings } from "../../lib/settings.ts";
import { loadLocale, parse, ShamError, type Diagnostic } from "../../lib/sham/index.ts";
import { Fault, toShamError } from "../../lib/sham/syntax/diagnostics.ts";

export interface Job {
  readonly source: string;
  readonly settings: Settings;
}

export async function prepare({ source, settings }: Job) {
  const schema = parse(source);
  const { tables } = schema;
  // A picked table outlives the edit that renames it.
  const table = tables.includes(settings.table) ? settings.table : "";
  const options = {
    ...toRenderOptions({ ...settings, table }),
    locale: await loadLocale(settings.locale),
  };
  /** CSV holds one table, so these are written one by one. */
  const separateTables =
    settings.format === "csv" && !table && tables.length > 1 ? tables : undefined;
  return { schema, options, separateTables };
}

export function errorsOf(cause: unknown): Diagnostic[] {
  const message = cause instanceof Error ? cause.message : String(cause);
  const { diagnostics } = cause instanceof ShamError ? cause : toShamError("", new Fault(message));
  return diagnostics.filter(({ severity }) => severity === "error");
}
