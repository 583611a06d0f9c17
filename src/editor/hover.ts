import { Prec, type Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  type Tooltip,
} from "@codemirror/view";
import type { Settings } from "../lib/settings.ts";
import type { Explanation } from "../lib/help/explain.ts";
import { languageTasks } from "../worker/task-runner.ts";
import { moveIntoDefinition } from "./definitions.ts";
import { helpCard } from "./help-card.ts";

/** Explains what is under the pointer, or at the cursor on Mod-i. */
export function hover(getSettings: () => Settings): Extension {
  const explain = ({ state }: EditorView, at: number, side: number) =>
    languageTasks
      .run("explain", {
        source: state.doc.toString(),
        position: side < 0 ? at - 1 : at,
        settings: getSettings(),
      })
      .catch(() => undefined);

  /** The cursor's tooltip is fetched beforehand, since any update drops one that is on its way. */
  let fetched: Tooltip | null | undefined;
  const tooltip = hoverTooltip(
    (view, at, side) => (fetched === undefined ? explain(view, at, side).then(toTooltip) : fetched),
    { hideOnChange: true },
  );

  function explainCursor(view: EditorView): boolean {
    const { doc, selection } = view.state;
    const { head } = selection.main;
    const side = /^[\s,)\]}]?$/.test(doc.sliceString(head, head + 1)) ? -1 : 1;
    void explain(view, head, side).then((explanation) => {
      if (view.state.doc !== doc || !view.state.selection.eq(selection)) return;
      fetched = toTooltip(explanation);
      activateHover(view, head, side, {
        until: (change) => change.docChanged || !!change.selection,
      });
      fetched = undefined;
      if (!explanation) return;
      const { summary, samples } = explanation;
      view.dispatch({ effects: EditorView.announce.of([summary, ...samples].join(" ")) });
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

function toTooltip(explanation: Explanation | undefined): Tooltip | null {
  if (!explanation) return null;
  const { from, to, canMove } = explanation;
  const create = (view: EditorView) => {
    const run = () => void moveIntoDefinition(view, explanation);
    const action = canMove ? { title: "Move into a definition", run } : undefined;
    return { dom: helpCard({ ...explanation, action }) };
  };
  return { pos: from, end: to, create };
}
