import { Prec, type Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from "@codemirror/view";
import type { Settings } from "../lib/settings.ts";
import { languageTasks } from "../worker/task-runner.ts";
import { helpCard } from "./help-card.ts";

/** Explains what is under the pointer, or at the cursor on Mod-i. */
export function hover(getSettings: () => Settings): Extension {
  const tooltip = hoverTooltip(
    async (view, at, side) => {
      const input = { source: view.state.doc.toString(), position: side < 0 ? at - 1 : at };
      const explanation = await languageTasks
        .run("explain", { ...input, settings: getSettings() })
        .catch(() => undefined);
      if (!explanation) return null;
      const { from, to, summary, samples } = explanation;
      const effects = EditorView.announce.of([summary, ...samples].join(" "));
      // Afterwards, since any update drops a tooltip that is still on its way.
      if (at === view.state.selection.main.head) setTimeout(() => view.dispatch({ effects }));
      return { pos: from, end: to, create: () => ({ dom: helpCard(explanation) }) };
    },
    { hideOnChange: true },
  );

  function explainCursor(view: EditorView): boolean {
    const { head } = view.state.selection.main;
    const isAtEnd = /^[\s,)\]}]?$/.test(view.state.sliceDoc(head, head + 1));
    activateHover(view, head, isAtEnd ? -1 : 1, {
      until: ({ docChanged, selection }) => docChanged || selection !== undefined,
    });
    return true;
  }

  function close(view: EditorView): boolean {
    if (hasHoverTooltips(view.state)) view.dispatch({ effects: closeHoverTooltips });
    return false;
  }

  return [
    tooltip,
    Prec.high(
      keymap.of([
        { key: "Mod-i", run: explainCursor },
        { key: "Escape", run: close },
      ]),
    ),
  ];
}
