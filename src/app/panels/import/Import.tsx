import { memo, useState } from "react";
import type { Settings } from "../../../lib/settings.ts";
import type { ImportResult } from "../../../lib/index.ts";
import type { ImportRequest } from "../../../worker/import-files.ts";
import { DIALECT_TITLES } from "../../controls/dialects.ts";
import { Dialog } from "../../controls/Dialog.tsx";
import { Checkbox, Select } from "../../controls/fields.tsx";
import { ShamCode } from "../../controls/ShamCode.tsx";
import { newDraft } from "../../examples/starter.ts";
import { withoutExtension } from "../../files.ts";
import type { DialogProps } from "../dialogs.ts";
import { Picker } from "./Picker.tsx";
import { Source } from "./Source.tsx";
import { useImport } from "./use-import.ts";

const SHOWN_CHARACTERS = 20_000;
const MOST_NOTES = 50;

/** The output that looks like what was imported. */
const SETTINGS: Partial<Record<ImportResult["kind"], Partial<Settings>>> = {
  NDJSON: { format: "ndjson" },
  CSV: { format: "csv" },
  TSV: { format: "csv", delimiter: "\t" },
  Excel: { format: "xlsx" },
  XML: { format: "xml" },
};

/** What describes data, and has no values to keep. */
const DESCRIPTIONS: readonly ImportResult["kind"][] = [
  "JSON Schema",
  "OpenAPI",
  "TypeScript",
  "SQL",
];

export default function Import({ workspace, files, onClose }: DialogProps) {
  const [request, setRequest] = useState<ImportRequest>({ input: files ?? "" });
  const [dropped, setDropped] = useState(files);
  if (files !== dropped) {
    setDropped(files);
    setRequest({ input: files ?? "" });
  }
  const { result, failure, choices, isBusy } = useImport(request);
  const { input, name, keepValues = false } = request;
  const given = typeof input === "string" ? [] : input;
  const main = request.main ?? result?.main;
  const dialect = request.dialect ?? result?.options?.dialect;
  const isSample = result
    ? !DESCRIPTIONS.includes(result.kind)
    : keepValues || failure?.includes("keep your values");

  function open({ source, kind, name, options }: ImportResult): void {
    const file = given.find((file) => file.name === main) ?? given[0];
    const title = name ?? (file ? withoutExtension(file) : `From ${kind}`);
    workspace.create(newDraft(title, source, { ...SETTINGS[kind], ...options }));
    onClose();
  }

  const footer = (
    <button className="button primary" disabled={!result || isBusy} onClick={() => open(result!)}>
      Open as a new schema
    </button>
  );
  return (
    <Dialog title="Import" isWide onClose={onClose} footer={footer}>
      <p className="muted">
        Start from a sample (JSON, NDJSON, CSV, TSV, XML, Excel), a JSON Schema, an OpenAPI file,
        TypeScript types or CREATE TABLE statements. Nothing leaves this browser.
      </p>
      <Source input={input} onChange={(to) => setRequest({ input: to, keepValues })} />
      {given.length > 1 && (
        <Select
          label="Start from"
          options={given.map(({ name }) => [name, name])}
          value={main ?? ""}
          onChange={(to) => setRequest({ input, keepValues, main: to })}
        />
      )}
      {choices.length > 1 && (
        <Picker
          key={choices.join()}
          label="Schema"
          titles={choices.map((choice) => choice ?? "The whole file")}
          value={Math.max(choices.indexOf(name ?? result?.name), 0)}
          onChange={(to) => setRequest({ ...request, name: choices[to] })}
        />
      )}
      {dialect && (
        <Select
          label="Dialect"
          options={DIALECT_TITLES}
          value={dialect}
          onChange={(to) => setRequest({ ...request, dialect: to })}
        />
      )}
      {isSample && (
        <Checkbox
          label="Keep my values (they will be in the schema, and in its link)"
          value={keepValues}
          onChange={(to) => setRequest({ ...request, keepValues: to })}
        />
      )}
      <div role="status">
        {isBusy && <p className="muted">Reading…</p>}
        {!isBusy && failure && <p className="error">{failure}</p>}
        {!isBusy && result && (
          <p>
            Read as <b>{result.kind}</b>.
          </p>
        )}
      </div>
      {result && <Result {...result} />}
      {isSample && !keepValues && (
        <p className="muted">
          Names, contact details, tokens and free text from a sample stay out of the schema. Keys,
          category values and the ranges of numbers and dates go in, so read it before you share it.
        </p>
      )}
    </Dialog>
  );
}

const Result = memo(function Result({ source, notes }: ImportResult) {
  return (
    <>
      <pre className="code" role="region" aria-label="Imported schema" tabIndex={0}>
        <ShamCode source={source.slice(0, SHOWN_CHARACTERS)} />
        {source.length > SHOWN_CHARACTERS && "…"}
      </pre>
      {notes.length > 0 && (
        <ul className="import-notes" aria-label="Notes">
          {notes.slice(0, MOST_NOTES).map((note, i) => (
            <li key={i}>{note}</li>
          ))}
          {notes.length > MOST_NOTES && <li>And {notes.length - MOST_NOTES} more.</li>}
        </ul>
      )}
    </>
  );
});
