import { FORMAT_SETTINGS, type Settings } from "../../lib/settings.ts";
import { FORMATS } from "../../lib/sham/formats/options.ts";
import { LOCALES } from "../../lib/sham/generators/locale-names.ts";
import { LIMITS } from "../../lib/sham/limits.ts";
import { MAX_INDENT } from "../../lib/sham/options.ts";
import { DIALECT_TITLES } from "../controls/dialects.ts";
import { Checkbox, NumberField, Select, TextField } from "../controls/fields.tsx";
import type { WrongSetting } from "./wrong-setting.ts";

const FORMAT_OPTIONS = FORMATS.map((format) => [format, format.toUpperCase()] as const);
const LOCALE_OPTIONS = LOCALES.map(({ code, title }) => [code, title] as const);
const DELIMITERS = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Pipe"],
] as const;

interface Props {
  settings: Settings;
  wrong?: WrongSetting;
  onChange: (changes: Partial<Settings>) => void;
}

function binder({ settings, wrong, onChange }: Props) {
  return <Name extends keyof Settings>(name: Name) => ({
    value: settings[name],
    errorId: wrong?.name === name ? "wrong-setting" : undefined,
    onChange: (value: Settings[Name]) => onChange({ [name]: value }),
  });
}

export function FormatChoice(props: Props) {
  return <Select label="Output" isBare options={FORMAT_OPTIONS} {...binder(props)("format")} />;
}

export function CountSetting(props: Props) {
  return <NumberField label="Count" max={LIMITS.length} {...binder(props)("count")} />;
}

/** What most people who choose this format have to decide. It fits on one line. */
export function FormatSettings(props: Props & { tables: readonly string[] }) {
  const bind = binder(props);
  const { format, table } = props.settings;
  const tables = props.tables.map((name) => [name, name] as const);
  return (
    <>
      {FORMAT_SETTINGS[format].includes("table") && (tables.length > 0 || table !== "") && (
        <Select<string> label="Table" options={[["", "All"], ...tables]} {...bind("table")} />
      )}
      {format === "xml" && (
        <TextField label="Root element" width="12ch" placeholder="data" {...bind("root")} />
      )}
      {format === "csv" && (
        <>
          <Select<string> label="Delimiter" options={DELIMITERS} {...bind("delimiter")} />
          <Checkbox
            label="For Excel"
            title="Starts the file with a byte-order mark, so that Excel reads accents correctly"
            {...bind("bom")}
          />
        </>
      )}
      {format === "sql" && (
        <>
          <Select label="Dialect" isBare options={DIALECT_TITLES} {...bind("dialect")} />
          {table === "" && tables.length === 0 && <TableName {...props} />}
          <Checkbox
            label="Keys and child tables"
            title="The relational option: keys, constraints and a table for each inner array, parents first"
            {...bind("relational")}
          />
        </>
      )}
    </>
  );
}

function TableName(props: Props) {
  return (
    <TextField label="Table name" width="10ch" placeholder="data" {...binder(props)("root")} />
  );
}

/** What few people need to change. */
export function MoreSettings(props: Props & { tables: readonly string[] }) {
  const bind = binder(props);
  const { format, pretty, table } = props.settings;
  const isIndentable = FORMAT_SETTINGS[format].includes("pretty");
  return (
    <>
      <TextField
        label="Seed"
        width="14ch"
        title="The same seed gives the same data"
        {...bind("seed")}
      />
      <Select label="Locale" options={LOCALE_OPTIONS} {...bind("locale")} />
      <TextField
        label="Now"
        width="22ch"
        title="The instant that dates count from"
        {...bind("now")}
      />
      {isIndentable && <Checkbox label="Pretty" {...bind("pretty")} />}
      {((isIndentable && pretty) || props.wrong?.name === "indent") && (
        <NumberField label="Indent" max={MAX_INDENT} {...bind("indent")} />
      )}
      {format === "csv" && (
        <Checkbox
          label="Raw cells"
          hint="Leaves out the ' that keeps =1+1 from running as a formula."
          {...bind("rawCsv")}
        />
      )}
      {format === "sql" && (
        <>
          {table === "" && props.tables.length > 0 && <TableName {...props} />}
          <Checkbox
            label="No CREATE TABLE"
            hint="Only the rows, for tables that exist."
            {...bind("noCreate")}
          />
        </>
      )}
    </>
  );
}
