// A run's settings as links and saved schemas hold them. The defaults are part of those formats:
// a stored setting that is missing takes its default, so a default must never change.

import { DIALECTS, FORMATS, type FormatOptions } from "./sham/formats/options.ts";
import { defaultNow, type RenderOptions } from "./sham/options.ts";

/** An empty `root` or `table` means that none is given. */
export interface Settings extends Required<Omit<FormatOptions, "wrap">> {
  count: number;
  seed: string;
  now: string;
  locale: string;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  format: "json",
  count: 1,
  pretty: true,
  indent: 4,
  seed: "1",
  now: defaultNow(true),
  locale: "en",
  root: "",
  table: "",
  delimiter: ",",
  bom: false,
  rawCsv: false,
  dialect: "postgres",
  noCreate: false,
  relational: false,
};

/** The settings that each format reads, beside those that decide the values. */
export const FORMAT_SETTINGS: Readonly<Record<Settings["format"], readonly (keyof Settings)[]>> = {
  json: ["pretty", "indent"],
  xml: ["pretty", "indent", "root"],
  ndjson: ["table", "root"],
  csv: ["table", "root", "delimiter", "bom", "rawCsv"],
  sql: ["table", "root", "dialect", "noCreate", "relational"],
  yaml: [],
  xlsx: ["table", "root"],
  parquet: ["table", "root"],
};

const CHOICES: Readonly<Record<string, readonly unknown[]>> = {
  format: FORMATS,
  dialect: DIALECTS,
};

/** Reads stored settings. One that is missing or of the wrong type takes its default. */
export function readSettings(stored: unknown): Settings {
  const found = new Map(Object.entries(stored ?? {}));
  const entries = Object.entries(DEFAULT_SETTINGS).map(([name, fallback]) => {
    const value = found.get(name);
    const fits = typeof value === typeof fallback && (CHOICES[name]?.includes(value) ?? true);
    return [name, fits ? value : fallback];
  });
  return Object.fromEntries(entries) as Settings;
}

/** Everything but the locale, which has to be loaded. */
export function toRenderOptions(settings: Settings): Omit<RenderOptions, "locale"> {
  const options = { ...settings, locale: undefined };
  return { ...options, root: settings.root || undefined, table: settings.table || undefined };
}
