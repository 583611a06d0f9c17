interface Help {
  readonly code?: string;
  readonly summary: string;
  /** What the samples come from, if that is not the text at the cursor. */
  readonly example?: string;
  readonly samples?: readonly string[];
}

/** The contents of a hover tooltip, and of the note beside a completion. */
export function helpCard({ code, summary, example, samples = [] }: Help): HTMLElement {
  const card = Object.assign(document.createElement("div"), { className: "cm-help" });
  const add = (className: string, textContent?: string) => {
    if (textContent)
      card.append(Object.assign(document.createElement("div"), { className, textContent }));
  };
  add("cm-help-code", code);
  add("cm-help-summary", summary);
  add("cm-help-example", example);
  for (const sample of samples) add("cm-help-sample", sample);
  return card;
}
