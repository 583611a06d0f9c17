// Schemas as files on the user's machine.

import { readTextFile } from "../lib/text/read-file.ts";
import { fileNameFor, handOver } from "./download/hand-over.ts";
import { newDraft } from "./examples/starter.ts";
import type { Draft } from "./state/storage.ts";
import type { Workspace } from "./state/workspace.ts";

export function chooseFile(accept: string, onChosen: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.onchange = () => input.files?.[0] && onChosen(input.files[0]);
  input.click();
}

/** Calls back for a file that is dropped anywhere on the page. Returns a function that ends that. */
export function watchDrops(onDropped: (file: File) => void): () => void {
  const ended = new AbortController();
  const handle = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Otherwise the editor would paste the file, or the browser leave the page for it.
    event.preventDefault();
    event.stopPropagation();
    const [file] = event.dataTransfer.files;
    if (file && event.type === "drop") onDropped(file);
  };
  for (const type of ["dragover", "drop"] as const)
    addEventListener(type, handle, { capture: true, signal: ended.signal });
  return () => ended.abort();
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
