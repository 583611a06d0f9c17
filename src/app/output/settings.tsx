import { FORMAT_SETTINGS, type Settings } from "../../lib/settings.ts";
import { FORMATS } from "../../lib/sham/formats/options.ts";
import { LOCALES } from "../../lib/sham/generators/locale-names.ts";
import { LIMITS } from "../../lib/sham/limits.ts";
import { MAX_INDENT } from "../../lib/sham/options.ts";
import { Checkbox, NumberField, Select, TextField } from "../controls/fields.tsx";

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

/** What is always in view. */
export function MainSettings(props: Props) {
  const bind = binder(props);
  return (
    <>
      <Select label="Output" options={FORMAT_OPTIONS} {...bind("format")} />
      <NumberField label="Count" max={LIMITS.length} {...bind("count")} />
    </>
  );
}

/** What few people need to change. */
export function MoreSettings(props: Props) {
  const bind = binder(props);
  const { format, pretty } = props.settings;
  const isIndentable = FORMAT_SETTINGS[format].includes("pretty");
  return (
    <div className="toolbar">
      <TextField label="Seed" width="14ch" {...bind("seed")} />
      <Select label="Locale" options={LOCALE_OPTIONS} {...bind("locale")} />
      <TextField label="Now" width="22ch" {...bind("now")} />
      {isIndentable && <Checkbox label="Pretty" {...bind("pretty")} />}
      {isIndentable && pretty && (
        <NumberField label="Indent" max={MAX_INDENT} {...bind("indent")} />
      )}
    </div>
  );
}

/** The options that only the chosen format has. */
export function FormatSettings(props: Props & { tables: readonly string[] }) {
  const bind = binder(props);
  const { format, table } = props.settings;
  const tables = props.tables.map((name) => [name, name] as const);
  return (
    <div className="toolbar">
      {FORMAT_SETTINGS[format].includes("table") && (tables.length > 0 || table !== "") && (
        <Select<string> label="Table" options={[["", "All"], ...tables]} {...bind("table")} />
      )}
      {(format === "xml" || (format === "sql" && table === "")) && (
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
    </div>
  );
}
