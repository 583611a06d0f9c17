interface Help {
  readonly code?: string;
  readonly summary: string;
  /** What the samples come from, if that is not the text at the cursor. */
  readonly example?: string;
  readonly samples?: readonly string[];
  readonly action?: { readonly title: string; readonly run: () => void };
}

/** The contents of a hover tooltip, and of the note beside a completion. */
export function helpCard({ code, summary, example, samples = [], action }: Help): HTMLElement {
  const card = Object.assign(document.createElement("div"), { className: "cm-help" });
  const add = (className: string, textContent?: string) => {
    if (textContent)
      card.append(Object.assign(document.createElement("div"), { className, textContent }));
  };
  add("cm-help-code", code);
  add("cm-help-summary", summary);
  add("cm-help-example", example);
  for (const sample of samples) add("cm-help-sample", sample);
  if (action) {
    const button = {
      className: "cm-diagnosticAction",
      textContent: action.title,
      onclick: action.run,
    };
    card.append(Object.assign(document.createElement("button"), button));
  }
  return card;
}
