import type { ImportRequest } from "../../../worker/import-files.ts";
import { formatBytes } from "../../download/amounts.ts";
import { chooseFiles, chooseFolder } from "../../uploads.ts";

type Input = ImportRequest["input"];

/** A text box is slow with more than this, so a longer paste is held like a file. */
const LONGEST_PASTE = 100_000;

export function Source({ input, onChange }: { input: Input; onChange: (input: Input) => void }) {
  const isText = typeof input === "string";
  return (
    <>
      {isText && (
        <textarea
          aria-label="Text to import"
          placeholder="Paste here, or drop files or a folder"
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
            onChange([new File([text], "Pasted text")]);
          }}
        />
      )}
      <div className="actions">
        <button className="button" onClick={() => chooseFiles(onChange)}>
          Choose a file
        </button>
        <button className="button" onClick={() => chooseFolder(onChange)}>
          Choose a folder
        </button>
        {!isText && (
          <>
            <button className="button" onClick={() => onChange("")}>
              Paste instead
            </button>
            <span>
              {input.length === 1 ? input[0]!.name : `${input.length.toLocaleString("en")} files`}{" "}
              <small>{formatBytes(input.reduce((sum, { size }) => sum + size, 0))}</small>
            </span>
          </>
        )}
      </div>
    </>
  );
}
