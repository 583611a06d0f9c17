import { useEffect, useRef, useState } from "react";
import { randomSeed } from "../../lib/sham/options.ts";
import { isComposing } from "../controls/composing.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { blank } from "../examples/starter.ts";
import { chooseSchemaFile, saveSchemaFile } from "../files.ts";
import { forgetDeleted, listSchemas, readSchema, type SavedSchema } from "../state/storage.ts";
import { useStore } from "../state/store.ts";
import type { DialogProps } from "./dialogs.ts";

const EXCERPT_LENGTH = 400;

/** A deleted entry keeps its row, to be undone, until the dialog closes. */
interface Entry extends SavedSchema {
  readonly deleted?: { readonly wasOpen: boolean };
}

export default function MySchemas({ workspace, onClose }: DialogProps) {
  const currentId = useStore(workspace, ({ id }) => id);
  const [entries, setEntries] = useState<Entry[]>(listSchemas);
  const [isFull, setFull] = useState(false);
  useEffect(() => forgetDeleted, []);

  function actionsFor(entry: Entry): Actions {
    // Another tab may have edited it since the list was read.
    const latest = () => readSchema(entry.id) ?? entry;
    const show = (...rows: Entry[]) =>
      setEntries(entries.flatMap((other) => (other === entry ? rows : other)));
    const store = (schema: SavedSchema) => {
      const isStored = workspace.restore(schema);
      setFull(!isStored);
      return isStored;
    };
    return {
      open: () => workspace.open(latest(), entry.id) && onClose(),
      rename(name) {
        if (entry.id === currentId) workspace.edit({ name });
        else if (!store({ ...latest(), name })) return;
        show({ ...entry, name });
      },
      duplicate() {
        const copy = copyOf(latest());
        if (store(copy)) show(entry, copy);
      },
      remove() {
        show({ ...latest(), deleted: { wasOpen: entry.id === currentId } });
        workspace.remove(entry.id);
      },
      undo() {
        const schema = latest();
        if (!store(schema)) return;
        if (entry.deleted?.wasOpen) workspace.open(schema, schema.id);
        show({ ...schema, deleted: undefined });
      },
    };
  }

  const footer = (
    <>
      <button className="button" onClick={() => chooseSchemaFile(workspace, onClose)}>
        Open a file
      </button>
      <button className="button" onClick={() => saveSchemaFile(workspace.state.draft)}>
        Save as a file
      </button>
      <button className="button primary" onClick={() => workspace.open(blank()) && onClose()}>
        New
      </button>
    </>
  );
  return (
    <Dialog title="My schemas" onClose={onClose} footer={footer}>
      <p className="muted">Whatever you edit is kept here, in this browser.</p>
      {isFull && (
        <p className="error" role="alert">
          That was not saved: this browser’s storage is blocked or full.
        </p>
      )}
      <ul className="saved">
        {entries.map((entry) => (
          <Row
            key={entry.id}
            entry={entry}
            isOpen={entry.id === currentId}
            {...actionsFor(entry)}
          />
        ))}
      </ul>
    </Dialog>
  );
}

interface Actions {
  open: () => void;
  rename: (name: string) => void;
  duplicate: () => void;
  remove: () => void;
  undo: () => void;
}

function Row({ entry, isOpen, ...actions }: Actions & { entry: Entry; isOpen: boolean }) {
  const [typed, setTyped] = useState<string>();
  const renameButton = useRef<HTMLButtonElement>(null);
  const { deleted } = entry;
  function endRenaming(name?: string): void {
    if (name !== undefined) actions.rename(name);
    renameButton.current?.focus();
    setTyped(undefined);
  }
  return (
    <li>
      {deleted ? (
        <span className="entry muted" role="status">
          Deleted {titleOf(entry)}
        </span>
      ) : typed !== undefined ? (
        <input
          className="entry"
          aria-label="Name"
          autoFocus
          value={typed}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => {
            if (isComposing(event) || (event.key !== "Enter" && event.key !== "Escape")) return;
            event.preventDefault();
            endRenaming(event.key === "Enter" ? typed : undefined);
          }}
        />
      ) : (
        <button className="entry" onClick={actions.open}>
          <b>{titleOf(entry)}</b> <code>{excerptOf(entry)}</code>{" "}
          <small>
            {new Date(entry.savedAt).toLocaleString([], {
              dateStyle: "medium",
              timeStyle: "short",
            })}
            {isOpen && " · open now"}
          </small>
        </button>
      )}
      <span>
        {!deleted && (
          <>
            <button
              className="button quiet"
              ref={renameButton}
              onClick={() => (typed === undefined ? setTyped(entry.name) : endRenaming(typed))}
            >
              {typed === undefined ? "Rename" : "Save name"}
            </button>
            <button className="button quiet" onClick={actions.duplicate}>
              Duplicate
            </button>
          </>
        )}
        {/* One button for both, so that the focus is on Undo after a deletion. */}
        <button
          className={deleted ? "button" : "button quiet"}
          onClick={deleted ? actions.undo : actions.remove}
        >
          {deleted ? "Undo" : "Delete"}
        </button>
      </span>
    </li>
  );
}

function titleOf({ name }: SavedSchema): string {
  return name.trim() || "Untitled schema";
}

function copyOf(schema: SavedSchema): SavedSchema {
  return { ...schema, id: randomSeed(), name: `${titleOf(schema)} (copy)`, savedAt: Date.now() };
}

/** Comments are left out, since many schemas start with the same one. */
function excerptOf({ source }: SavedSchema): string {
  return source
    .slice(0, EXCERPT_LENGTH)
    .replace(/(^|\s)\/\/.*/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
