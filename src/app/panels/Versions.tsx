import { useState } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { ShamCode } from "../controls/ShamCode.tsx";
import { formatCount } from "../download/amounts.ts";
import { useStore } from "../state/store.ts";
import { notify } from "../state/toast.ts";
import { keepVersion, listVersions, type Version } from "../state/versions.ts";
import type { DialogProps } from "./dialogs.ts";
import "./versions.css";

const PREVIEW_LENGTH = 10_000;

export default function Versions({ workspace, editorRef, onClose }: DialogProps) {
  const id = useStore(workspace, (state) => state.id);
  const present = useStore(workspace, ({ draft }) => draft.source);
  const [chosenKey, choose] = useState<string>();
  const versions = id ? listVersions(id).filter(({ source }) => source !== present) : [];
  const chosen = versions.find(({ key }) => key === chosenKey) ?? versions[0];

  function restore({ source }: Version): void {
    const isKept = keepVersion(id!, present);
    editorRef.current?.insert(({ length }) => [{ from: 0, to: length, insert: source }]);
    onClose();
    notify(`Restored. The text it replaced is ${isKept ? "in Versions" : "one undo away"}.`);
  }

  const footer = chosen && (
    <button className="button primary" onClick={() => restore(chosen)}>
      Restore this version
    </button>
  );
  return (
    <Dialog title="Versions" onClose={onClose} footer={footer} isWide={chosen !== undefined}>
      <p className="muted">
        {chosen ? "" : "There are none yet. "}A version is kept before each large deletion, and
        every five minutes while you edit. Restoring one keeps the present text too.
      </p>
      {chosen && (
        <div className="versions">
          <div role="radiogroup" aria-label="Earlier versions">
            {versions.map((version) => (
              <label key={version.key}>
                <input
                  type="radio"
                  name="version"
                  checked={version === chosen}
                  data-autofocus={version === chosen || undefined}
                  onChange={() => choose(version.key)}
                />
                <b>{formatTime(version.time)}</b> <small>{describe(version.source)}</small>
              </label>
            ))}
          </div>
          <pre className="code" role="region" aria-label="Text of this version" tabIndex={0}>
            <ShamCode source={chosen.source.slice(0, PREVIEW_LENGTH)} />
            {chosen.source.length > PREVIEW_LENGTH && "…"}
          </pre>
        </div>
      )}
    </Dialog>
  );
}

function formatTime(time: number): string {
  return new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
}

function describe(source: string): string {
  const lines = source.trimEnd().split("\n").length;
  return `${formatCount(lines, "line")}, ${formatCount(source.length, "character")}`;
}
