import { memo } from "react";
import type { Settings } from "../lib/settings.ts";
import { FORMATS } from "../lib/sham/formats/options.ts";
import { LOCALES } from "../lib/sham/generators/locale-names.ts";
import { LIMITS } from "../lib/sham/limits.ts";
import { MAX_INDENT, randomSeed } from "../lib/sham/options.ts";
import { Checkbox, NumberField, Select, TextField } from "./fields.tsx";

const FORMAT_OPTIONS = FORMATS.map((format) => [format, format.toUpperCase()] as const);
const LOCALE_OPTIONS = LOCALES.map(({ code, title }) => [code, title] as const);
const DELIMITERS = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Pipe"],
] as const;
const DIALECT_OPTIONS = [
  ["postgres", "PostgreSQL"],
  ["mysql", "MySQL"],
  ["sqlite", "SQLite"],
] as const;

interface Props {
  settings: Settings;
  onChange: (changes: Partial<Settings>) => void;
}

function binder({ settings, onChange }: Props) {
  return <Name extends keyof Settings>(name: Name) => ({
    value: settings[name],
    onChange: (value: Settings[Name]) => onChange({ [name]: value }),
  });
}

/** The settings that decide the values. */
export const ValueSettings = memo(function ValueSettings(props: Props) {
  const bind = binder(props);
  return (
    <>
      <span className="field">
        <TextField label="Seed" width="11ch" {...bind("seed")} />
        <button
          className="button"
          aria-label="New random seed"
          title="New random seed"
          onClick={() => props.onChange({ seed: randomSeed() })}
        >
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path d="M13.5 8a5.5 5.5 0 1 1-2-4.2M12 1v3.3H8.7" />
          </svg>
        </button>
      </span>
      <Select label="Locale" options={LOCALE_OPTIONS} {...bind("locale")} />
      <TextField label="Now" width="22ch" {...bind("now")} />
    </>
  );
});

/** The settings that decide how values are written: only those of the chosen format. */
export function FormatSettings(props: Props & { tables: readonly string[] }) {
  const bind = binder(props);
  const { format, pretty, table } = props.settings;
  const isIndentable = format === "json" || format === "xml";
  const isTabular = format === "ndjson" || format === "csv" || format === "sql";
  const tables = props.tables.map((name) => [name, name] as const);
  return (
    <>
      <Select label="Format" options={FORMAT_OPTIONS} {...bind("format")} />
      <NumberField label="Count" max={LIMITS.length} {...bind("count")} />
      {isIndentable && <Checkbox label="Pretty" {...bind("pretty")} />}
      {isIndentable && pretty && (
        <NumberField label="Indent" max={MAX_INDENT} {...bind("indent")} />
      )}
      {isTabular && (tables.length > 0 || table !== "") && (
        <Select<string> label="Table" options={[["", "All"], ...tables]} {...bind("table")} />
      )}
      {(format === "xml" || (format === "sql" && tables.length === 0)) && (
        <TextField label="Root name" width="12ch" placeholder="data" {...bind("root")} />
      )}
      {format === "csv" && (
        <>
          <Select<string> label="Delimiter" options={DELIMITERS} {...bind("delimiter")} />
          <Checkbox label="Byte-order mark" {...bind("bom")} />
          <Checkbox label="Raw cells" {...bind("rawCsv")} />
        </>
      )}
      {format === "sql" && (
        <>
          <Select label="Dialect" options={DIALECT_OPTIONS} {...bind("dialect")} />
          <Checkbox label="No CREATE TABLE" {...bind("noCreate")} />
        </>
      )}
    </>
  );
}
