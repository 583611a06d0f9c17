import { Dialog } from "../controls/Dialog.tsx";
import { SHORTCUTS, showKeys } from "../shortcuts.ts";
import type { DialogProps } from "./dialogs.ts";

const GROUPS = {
  Anywhere: Object.values(SHORTCUTS),
  "In the editor": [
    { keys: "Ctrl+Space", does: "Suggest generators and fields" },
    { keys: "Mod+I", does: "Explain what is at the cursor" },
    { keys: "Mod+B", does: "Go to the definition or field that a name means" },
    { keys: "Mod+Click", does: "The same, for the name that you click" },
    { keys: "F8", does: "Go to the next problem" },
    { keys: "Mod+.", does: "Fix the problem here, or else move the value into a definition" },
    { keys: "Mod+/", does: "Comment or uncomment" },
    { keys: "Mod+]", does: "Indent" },
    { keys: "Mod+[", does: "Unindent" },
    { keys: "Mod+F", does: "Find and replace" },
    { keys: "Tab", does: "Accept a suggestion, or else leave the editor" },
  ],
};

export default function Shortcuts({ onClose }: DialogProps) {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      {Object.entries(GROUPS).map(([title, shortcuts]) => (
        <dl key={title} className="shortcuts" aria-label={title}>
          {shortcuts.map(({ keys, does }) => (
            <div key={keys}>
              <dt>{does}</dt>
              <dd>
                <kbd>{showKeys(keys)}</kbd>
              </dd>
            </div>
          ))}
        </dl>
      ))}
    </Dialog>
  );
}
