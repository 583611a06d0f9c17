import { toRenderOptions, type Settings } from "../lib/settings.ts";
import type { Schema } from "../lib/index.ts";
import { isOneTableEach } from "../lib/sham/formats/options.ts";

/** How the preview, the download and copied code alike read the settings. */
export function planRun({ tables }: Pick<Schema, "tables">, settings: Settings) {
  const options = toRenderOptions(settings);
  /** These are written one by one. */
  const separateTables =
    isOneTableEach(settings.format) && !options.table && tables.length > 1 ? tables : undefined;
  return { options, separateTables };
}
