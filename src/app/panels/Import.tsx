import { memo, useEffect, useState } from "react";
import type { Settings } from "../../lib/settings.ts";
import type { ImportOptions, ImportResult } from "../../lib/index.ts";
import { TaskRunner } from "../../worker/task-runner.ts";
import { DIALECT_TITLES } from "../controls/dialects.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Checkbox, Select } from "../controls/fields.tsx";
import { ShamCode } from "../controls/ShamCode.tsx";
import { formatBytes } from "../download/amounts.ts";
import { newDraft } from "../examples/starter.ts";
import { chooseFile, withoutExtension } from "../files.ts";
import type { DialogProps } from "./dialogs.ts";

const FILE_TYPES =
  ".json,.jsonc,.geojson,.ndjson,.jsonl,.csv,.tsv,.xlsx,.xlsm,.txt,.log,.xml,.yaml,.yml";
/** A text box is slow with more than this, so a longer paste is held like a file. */
const LONGEST_PASTE = 100_000;
const SHOWN_CHARACTERS = 20_000;
const MOST_NOTES = 50;
const TYPING_PAUSE_MS = 200;

/** The output that looks like what was imported. */
const SETTINGS: Partial<Record<ImportResult["kind"], Partial<Settings>>> = {
  NDJSON: { format: "ndjson" },
  CSV: { format: "csv" },
  TSV: { format: "csv", delimiter: "\t" },
  Excel: { format: "csv" },
  XML: { format: "xml" },
};

/** What describes data, and has no values to keep. */
const DESCRIPTIONS: readonly string[] = ["JSON Schema", "OpenAPI", "TypeScript", "SQL"];

interface Request extends ImportOptions {
  readonly input: string | File;
}

export default function Import({ workspace, file, onClose }: DialogProps) {
  const [request, setRequest] = useState<Request>({ input: file ?? "" });
  const [dropped, setDropped] = useState(file);
  if (file !== dropped) {
    setDropped(file);
    setRequest({ input: file ?? "" });
  }
  const { result, failure, choices, isBusy } = useImport(request);
  const { input, name, keepValues = false } = request;
  const dialect = request.dialect ?? result?.options?.dialect;
  const isSample = result
    ? !DESCRIPTIONS.includes(result.kind)
    : keepValues || failure?.includes("keep your values");

  function open({ source, kind, name, options }: ImportResult): void {
    const title = name ?? (input instanceof File ? withoutExtension(input) : `From ${kind}`);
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
        Start from a sample (JSON, NDJSON, CSV, TSV, XML, Excel), a JSON Schema or an OpenAPI file.
        Nothing leaves this browser.
      </p>
      <Source input={input} onChange={(to) => setRequest({ input: to, keepValues })} />
      {choices.length > 1 && (
        <Select
          label="Schema"
          options={choices.map((choice, i) => [String(i), choice ?? "The whole file"])}
          value={String(Math.max(choices.indexOf(name), 0))}
          onChange={(to) => setRequest({ ...request, name: choices[Number(to)] })}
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

function Source({
  input,
  onChange,
}: Pick<Request, "input"> & { onChange: (input: string | File) => void }) {
  const isFile = input instanceof File;
  return (
    <>
      {!isFile && (
        <textarea
          aria-label="Text to import"
          placeholder="Paste here, or drop a file"
          data-autofocus
          spellCheck={false}
          wrap="off"
          rows={5}
          value={input}
          onChange={({ target }) => onChange(target.value)}
          onPaste={(event) => {
            const text = event.clipboardData.getData("text/plain");
            if (text.length <= LONGEST_PASTE) return;
            event.preventDefault();
            onChange(new File([text], "Pasted text"));
          }}
        />
      )}
      <div className="actions">
        <button className="button" onClick={() => chooseFile(FILE_TYPES, onChange)}>
          Choose a file
        </button>
        {isFile && (
          <>
            <button className="button" onClick={() => onChange("")}>
              Paste instead
            </button>
            <span>
              {input.name} <small>{formatBytes(input.size)}</small>
            </span>
          </>
        )}
      </div>
    </>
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

function choicesOf({ name, names }: ImportResult): (string | undefined)[] {
  return name === undefined ? [undefined, ...names] : names;
}

function useImport(request: Request) {
  const [runner] = useState(() => new TaskRunner());
  const [answer, setAnswer] = useState<{
    request: Request;
    /** `undefined` stands for the root. */
    choices: (string | undefined)[];
    result?: ImportResult;
    failure?: string;
  }>();
  const isEmpty = request.input === "";
  useEffect(() => () => runner.stop(), [runner]);
  useEffect(() => {
    if (isEmpty) return;
    const timer = setTimeout(async () => {
      try {
        const result = await runner.run("import", request);
        if (result)
          setAnswer((last) => ({
            request,
            result,
            choices: request.name !== undefined && last ? last.choices : choicesOf(result),
          }));
      } catch (cause) {
        // One of a file's schemas may fail, and another be picked.
        setAnswer((last) => ({
          request,
          failure: (cause as Error).message,
          choices: last?.request.input === request.input ? last.choices : [],
        }));
      }
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [runner, request, isEmpty]);
  const { result, failure, choices = [] } = (isEmpty ? undefined : answer) ?? {};
  return { result, failure, choices, isBusy: !isEmpty && answer?.request !== request };
}
