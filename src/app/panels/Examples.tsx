import { Dialog } from "../controls/Dialog.tsx";
import { EXAMPLES } from "../examples/examples.ts";
import { newDraft } from "../examples/starter.ts";
import type { DialogProps } from "./dialogs.ts";

export default function Examples({ workspace, onClose }: DialogProps) {
  return (
    <Dialog title="Examples" onClose={onClose}>
      <p className="muted">Each opens as a new schema. Your own work stays in My schemas.</p>
      <ul className="cards">
        {EXAMPLES.map(({ name, about, source, settings }) => (
          <li key={name}>
            <button onClick={() => workspace.open(newDraft(name, source, settings)) && onClose()}>
              <b>{name}</b> <small>{settings.format.toUpperCase()}</small>{" "}
              <span className="muted">{about}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
