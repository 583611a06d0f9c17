import { LinkError, type Link } from "../lib/permalink/codec.ts";
import { TaskRunner } from "../worker/task-runner.ts";
import { runPreview } from "./state/previewer.ts";
import type { Workspace } from "./state/workspace.ts";

const COPY_BUDGET = { characters: 10_000_000, milliseconds: 3000 };

/** Puts a link in the address bar and on the clipboard. Returns what to tell the user. */
export async function share(workspace: Workspace): Promise<string> {
  try {
    workspace.showLink();
  } catch (cause) {
    if (cause instanceof LinkError) return cause.message;
    throw cause;
  }
  return (await copy(location.href)) ? "Link copied" : "Copy the link from the address bar.";
}

/** Copies the whole run, not the cut preview. Returns what to tell the user. */
export async function copyOutput(draft: Link): Promise<string> {
  const runner = new TaskRunner();
  const { output, errors } = (await runPreview(runner, { ...draft, budget: COPY_BUDGET }))!;
  runner.stop();
  if (!output) return `Nothing was copied. ${errors[0]?.message ?? "The schema has an error."}`;
  if (output.isCut) return "The output is too large to copy. Download it instead.";
  return (await copy(output.text))
    ? "Output copied"
    : "The browser refused to copy. Download it instead.";
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
