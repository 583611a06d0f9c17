import { useState } from "react";
import { randomSeed } from "../../lib/sham/options.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { starter } from "../examples/starter.ts";
import { chooseSchemaFile, saveSchemaFile } from "../files.ts";
import { listSchemas, type SavedSchema } from "../state/storage.ts";
import { useStore } from "../state/store.ts";
import type { DialogProps } from "./dialogs.ts";

const EXCERPT_LENGTH = 400;

const titleOf = ({ name }: SavedSchema) => name.trim() || "Untitled schema";

export default function MySchemas({ workspace, onClose }: DialogProps) {
  const currentId = useStore(workspace, ({ id }) => id);
  // Deleted entries keep their rows, to be undone, until the dialog closes.
  const [schemas, setSchemas] = useState(listSchemas);
  const [deleted, setDeleted] = useState<readonly string[]>([]);
  const [renaming, setRenaming] = useState<string>();
  const [isFull, setFull] = useState(false);

  function store(schema: SavedSchema): boolean {
    const isStored = workspace.restore(schema);
    setFull(!isStored);
    return isStored;
  }
  function rename(schema: SavedSchema, name: string): void {
    workspace.rename(schema, name);
    setSchemas(schemas.map((other) => (other === schema ? { ...schema, name } : other)));
  }
  function duplicate(schema: SavedSchema): void {
    const copy = copyOf(schema);
    if (store(copy)) setSchemas(schemas.toSpliced(schemas.indexOf(schema) + 1, 0, copy));
  }
  function toggleDeleted(schema: SavedSchema): void {
    if (!deleted.includes(schema.id)) {
      workspace.remove(schema.id);
      setDeleted([...deleted, schema.id]);
    } else if (store(schema)) {
      setDeleted(deleted.filter((id) => id !== schema.id));
    }
  }

  const footer = (
    <>
      <button className="button" onClick={() => chooseSchemaFile(workspace, onClose)}>
        Open a file
      </button>
      <button className="button" onClick={() => saveSchemaFile(workspace.state.draft)}>
        Save as a file
      </button>
      <button className="button primary" onClick={() => workspace.open(starter()) && onClose()}>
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
        {schemas.map((schema) => {
          const { id } = schema;
          const isDeleted = deleted.includes(id);
          return (
            <li key={id}>
              {isDeleted ? (
                <span className="entry muted" role="status">
                  Deleted {titleOf(schema)}
                </span>
              ) : renaming === id ? (
                <input
                  className="entry"
                  aria-label="Name"
                  autoFocus
                  value={schema.name}
                  onFocus={({ target }) => target.select()}
                  onChange={({ target }) => rename(schema, target.value)}
                  onKeyDown={(event) => {
                    if (event.key !== "Enter" && event.key !== "Escape") return;
                    event.preventDefault();
                    (event.currentTarget.nextElementSibling as HTMLElement).focus();
                    setRenaming(undefined);
                  }}
                />
              ) : (
                <button className="entry" onClick={() => workspace.open(schema, id) && onClose()}>
                  <b>{titleOf(schema)}</b> <code>{excerptOf(schema)}</code>{" "}
                  <small>
                    {new Date(schema.savedAt).toLocaleString([], {
                      dateStyle: "medium",
                      timeStyle: "short",
                    })}
                    {id === currentId && " · open now"}
                  </small>
                </button>
              )}
              {!isDeleted && (
                <>
                  <button
                    className="button quiet"
                    onClick={() => setRenaming(renaming === id ? undefined : id)}
                  >
                    {renaming === id ? "Done" : "Rename"}
                  </button>
                  <button className="button quiet" onClick={() => duplicate(schema)}>
                    Duplicate
                  </button>
                </>
              )}
              <button
                className={isDeleted ? "button" : "button quiet"}
                onClick={() => toggleDeleted(schema)}
              >
                {isDeleted ? "Undo" : "Delete"}
              </button>
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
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
