import { toRenderOptions, type Settings } from "../lib/settings.ts";
import type { Schema } from "../lib/index.ts";

/** How the preview, the download and copied code alike read the settings. */
export function planRun({ tables }: Pick<Schema, "tables">, settings: Settings) {
  const options = toRenderOptions(settings);
  /** CSV holds one table, so these are written one by one. */
  const separateTables =
    settings.format === "csv" && !options.table && tables.length > 1 ? tables : undefined;
  return { options, separateTables };
}
