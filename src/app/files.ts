// Schemas as files on the user's machine.

import { readTextFile } from "../lib/text/read-file.ts";
import { fileNameFor, handOver } from "./download/hand-over.ts";
import { newDraft } from "./examples/starter.ts";
import type { Draft } from "./state/storage.ts";
import type { Workspace } from "./state/workspace.ts";
import { openChooser } from "./uploads.ts";

export function chooseFile(accept: string, onChosen: (file: File) => void): void {
  openChooser({ accept }, ([file]) => onChosen(file!));
}

export function withoutExtension({ name }: File): string {
  return name.replace(/\.[^.]*$/, "");
}

export async function openSchemaFile(workspace: Workspace, file: File): Promise<void> {
  try {
    workspace.create(newDraft(withoutExtension(file), await readTextFile(file, "schema")));
  } catch (cause) {
    workspace.update({ alert: (cause as Error).message });
  }
}

export function chooseSchemaFile(workspace: Workspace, onChosen?: () => void): void {
  chooseFile(".sham,.txt,.json", (file) => {
    onChosen?.();
    void openSchemaFile(workspace, file);
  });
}

export function saveSchemaFile({ name, source }: Draft): void {
  // With a text type, browsers would add ".txt".
  const file = new Blob([source], { type: "application/octet-stream" });
  handOver(file, fileNameFor(name, "sham", "schema"));
}
