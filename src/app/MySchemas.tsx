import { useRef, useState } from "react";
import type { Link } from "../lib/permalink/codec.ts";
import { starter } from "./starter.ts";
import { deleteSchema, listSchemas, type SavedSchema } from "./storage.ts";
import type { Workspace } from "./workspace.ts";

const TITLE_LENGTH = 120;

export function MySchemas({ workspace, currentId }: { workspace: Workspace; currentId?: string }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [schemas, setSchemas] = useState<SavedSchema[]>([]);
  const show = () => {
    setSchemas(listSchemas());
    dialog.current?.showModal();
  };
  const close = () => dialog.current?.close();
  const open = (draft: Link, id?: string) => {
    workspace.open(draft, id);
    close();
  };
  const remove = (id: string) => {
    if (!confirm("Delete this schema? This cannot be undone.")) return;
    deleteSchema(id);
    setSchemas(listSchemas());
  };
  return (
    <>
      <button className="button" onClick={show}>
        My schemas
      </button>
      <dialog className="saved" ref={dialog} aria-label="My schemas" onClose={() => setSchemas([])}>
        <div className="toolbar">
          <h2>My schemas</h2>
          <button className="button" onClick={() => open(starter())}>
            New
          </button>
          <button className="button" onClick={close}>
            Close
          </button>
        </div>
        {schemas.length === 0 && <p>Whatever you edit is kept here, in this browser.</p>}
        <ul>
          {schemas.map((schema) => (
            <li key={schema.id}>
              <button className="entry" onClick={() => open(schema, schema.id)}>
                <code>
                  {schema.source.replace(/\s+/g, " ").trim().slice(0, TITLE_LENGTH) || "(empty)"}
                </code>
                <small>
                  {new Date(schema.savedAt).toLocaleString()}
                  {schema.id === currentId && " · open now"}
                </small>
              </button>
              <button
                className="button"
                disabled={schema.id === currentId}
                onClick={() => remove(schema.id)}
              >
                Delete
              </button>
            </li>
          ))}
        </ul>
      </dialog>
    </>
  );
}
