import { LinkError, type Link } from "../lib/permalink/codec.ts";
import { TaskRunner } from "../worker/task-runner.ts";
import { runPreview } from "./state/previewer.ts";
import { isSameWork } from "./state/storage.ts";
import type { Workspace } from "./state/workspace.ts";

const COPY_BUDGET = { characters: 10_000_000, milliseconds: 3000 };

/** An output that was ready too late for the browser, which a second press can copy at once. */
let late: { readonly draft: Link; readonly text: string } | undefined;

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

/** Copies the whole run. Call it within the user's gesture. Returns what to tell the user. */
export async function copyOutput(draft: Link): Promise<string> {
  const ready = late && isSameWork(late.draft, draft) ? late.text : undefined;
  late = undefined;
  if (ready !== undefined)
    return (await copy(ready))
      ? "Output copied"
      : "The browser refused to copy. Download it instead.";
  const making = wholeOutput(draft);
  const isCopied = await copyPromised(making);
  try {
    const text = await making;
    if (isCopied || (await copy(text))) return "Output copied";
    late = { draft, text };
    return "The output is ready. Press Copy again.";
  } catch (cause) {
    return (cause as Error).message;
  }
}

async function wholeOutput(draft: Link): Promise<string> {
  const runner = new TaskRunner();
  const { output, errors } = (await runPreview(runner, { ...draft, budget: COPY_BUDGET }))!;
  runner.stop();
  if (!output)
    throw new Error(`Nothing was copied. ${errors[0]?.message ?? "The schema has an error."}`);
  if (output.cut) throw new Error("The output is too large to copy. Download it instead.");
  return output.text;
}

/** Safari allows a write only within the gesture, but lets its text follow. */
async function copyPromised(text: Promise<string>): Promise<boolean> {
  const type = "text/plain";
  const blob = text.then((part) => new Blob([part], { type }));
  // The caller tells why there is no text.
  blob.catch(() => {});
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return true;
  } catch {
    return false;
  }
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** The way from before `navigator.clipboard`, which a page on plain http does not have. */
function copyByCommand(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  // Safari copies only if something is selected. The text itself would lose its carriage returns here.
  const field = Object.assign(document.createElement("textarea"), {
    className: "unseen",
    readOnly: true,
    value: " ",
  });
  field.oncopy = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  // Outside an open dialog, nothing can be selected.
  (document.querySelector("dialog[open]") ?? document.body).append(field);
  field.focus();
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  focused?.focus();
  return isCopied;
}
