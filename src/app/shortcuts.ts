import { useEffect, useEffectEvent } from "react";

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

/** The shortcuts that work anywhere on the page. `Mod` is Command on a Mac, and otherwise Control. */
export const SHORTCUTS = {
  format: { keys: "Shift+Alt+F", does: "Format the schema" },
  reseed: { keys: "Mod+Enter", does: "New random data" },
  reference: { keys: "F1", does: "Show or hide the reference" },
  openFile: { keys: "Mod+O", does: "Open a .sham file" },
  saveFile: { keys: "Mod+S", does: "Save as a .sham file" },
};

export type Command = keyof typeof SHORTCUTS;

export function showKeys(keys: string): string {
  return IS_MAC ? keys.replace("Mod", "⌘").replace("Alt", "⌥") : keys.replace("Mod", "Ctrl");
}

export function useShortcuts(commands: Record<Command, () => void>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const pressed = keysOf(event);
    const command = (Object.keys(SHORTCUTS) as Command[]).find(
      (name) => SHORTCUTS[name].keys === pressed,
    );
    if (!command || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    event.stopPropagation();
    commands[command]();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, []);
}

function keysOf({
  key = "",
  code = "",
  shiftKey,
  altKey,
  ctrlKey,
  metaKey,
}: KeyboardEvent): string {
  // With Option or a non-Latin layout, only the key's place tells which letter it is.
  const name = /^[a-z]$/i.test(key)
    ? key.toUpperCase()
    : code.startsWith("Key")
      ? code.slice(3)
      : key;
  const modifiers = [(IS_MAC ? metaKey : ctrlKey) && "Mod", shiftKey && "Shift", altKey && "Alt"];
  return [...modifiers.filter(Boolean), name].join("+");
}
