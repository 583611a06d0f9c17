import { HighlightStyle } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { shamTags } from "./node-types.ts";

const BORDER = "1px solid var(--border)";
const FOCUS_RING = { outline: "2px solid var(--accent)", outlineOffset: "-1px" };

const tint = (color: string, percent: number) =>
  `color-mix(in srgb, var(--${color}) ${percent}%, transparent)`;

const control = {
  font: "inherit",
  color: "var(--text)",
  background: "var(--surface-raised)",
  border: BORDER,
  borderRadius: "6px",
  padding: "3px 8px",
};

const text = {
  "&": { height: "100%", color: "var(--text)", background: "var(--background)", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "12px 0", caretColor: "var(--accent)" },
  // A wrapped line hangs, so that it does not look like a new one.
  ".cm-line": { paddingLeft: "calc(6px + 8ch)", textIndent: "-8ch" },
  ".cm-line *": { textIndent: "0" },
  ".cm-cursor, .cm-dropCursor": { borderLeft: "2px solid var(--accent)" },
  ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground":
    { background: "var(--selection)" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "none" },
  "&.cm-focused .cm-activeLine": { background: "var(--active-line)" },
  "&.cm-focused .cm-activeLineGutter": { color: "var(--text)" },
  ".cm-content ::selection": { background: "var(--selection)" },
  // The selection is drawn under the line, where an opaque active line would hide it.
  "&.cm-focused:has(.cm-selectionBackground) .cm-activeLine": { background: "none" },
  "&.cm-focused .cm-matchingBracket": { background: tint("accent", 22), borderRadius: "2px" },
  "&.cm-focused .cm-nonmatchingBracket": { background: tint("error", 22) },
  ".cm-specialChar": { color: "var(--error)" },
  ".cm-placeholder": { color: "var(--text-muted)" },
  ".cm-gutters": { color: "var(--text-muted)", background: "var(--background)", border: "none" },
  ".cm-foldGutter .cm-gutterElement": { padding: "0 2px" },
  ".cm-foldPlaceholder": { ...control, padding: "0 5px", margin: "0 2px", borderRadius: "4px" },
};

const search = {
  ".cm-panels": {
    color: "var(--text)",
    background: "var(--surface)",
    fontFamily: "var(--font-sans)",
    zIndex: "1",
  },
  ".cm-panels.cm-panels-top": { borderBottom: BORDER },
  ".cm-panels.cm-panels-bottom": { borderTop: BORDER },
  ".cm-panel.cm-search": {
    padding: "6px 32px 6px 12px",
    "& label": { display: "inline-flex", alignItems: "center", gap: "2px", fontSize: "inherit" },
    "& input[type=checkbox]": { accentColor: "var(--accent)" },
    "& [name=close]": {
      top: "8px",
      width: "24px",
      height: "24px",
      color: "var(--text-muted)",
      fontSize: "18px",
      cursor: "pointer",
    },
  },
  ".cm-textfield": { ...control, background: "var(--background)" },
  ".cm-button, .cm-button:active": { ...control, cursor: "pointer" },
  ".cm-textfield:focus-visible, .cm-button:focus-visible": FOCUS_RING,
  ".cm-searchMatch": { background: tint("warning", 25) },
  ".cm-searchMatch-selected": {
    background: tint("warning", 35),
    outline: "1px solid var(--warning)",
  },
};

const severity = (name: "error" | "warning") => ({
  [`.cm-lintRange-${name}`]: {
    backgroundImage: "none",
    textDecoration: `underline wavy var(--${name}) 1px`,
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
  [`.cm-diagnostic-${name}`]: { borderLeft: `3px solid var(--${name})` },
  [`.cm-lint-marker-${name}`]: { content: "normal", background: `var(--${name})` },
});

const diagnostics = {
  ...severity("error"),
  ...severity("warning"),
  ".cm-gutter-lint": { width: "16px", "& .cm-gutterElement": { padding: "6px 0 0 7px" } },
  ".cm-lint-marker": { width: "9px", height: "9px" },
  // The shapes differ too, for those who cannot tell the colours apart.
  ".cm-lint-marker.cm-lint-marker-error": { borderRadius: "50%" },
  ".cm-lint-marker.cm-lint-marker-warning": { clipPath: "polygon(50% 0, 100% 100%, 0 100%)" },
  ".cm-tooltip": {
    ...control,
    padding: "0",
    maxWidth: "min(480px, 90vw)",
    fontFamily: "var(--font-sans)",
    boxShadow: "0 4px 16px rgb(0 0 0 / 18%)",
  },
  ".cm-diagnostic": { margin: "0", padding: "8px 12px", overflowWrap: "anywhere" },
  ".cm-diagnosticAction": {
    ...control,
    display: "block",
    margin: "6px 0 0",
    color: "var(--accent)",
  },
};

const oneLine = { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" };

const help = {
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    width: "min(380px, 80vw)",
    maxHeight: "16em",
    padding: "4px",
    fontFamily: "var(--font-mono)",
    "& > li": { display: "flex", gap: "16px", padding: "3px 8px", borderRadius: "4px" },
    "& > li[aria-selected]": { color: "inherit", background: "var(--selection)" },
  },
  ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "bold" },
  ".cm-completionDetail": {
    ...oneLine,
    marginLeft: "auto",
    color: "var(--text-muted)",
    fontStyle: "normal",
  },
  ".cm-tooltip.cm-completionInfo": { padding: "0", maxWidth: "min(340px, 80vw)" },
  // With no room beside the list, the note goes past its far end instead of over it.
  ".cm-completionInfo[class*=-narrow]": { inset: "100% auto auto 0 !important" },
  ".cm-tooltip-above > .cm-completionInfo[class*=-narrow]": {
    inset: "auto auto 100% 0 !important",
  },
  ".cm-tooltip-section:not(:first-child)": { borderTop: BORDER },
  ".cm-snippetField": { background: tint("accent", 14) },
  ".cm-help": { padding: "8px 12px", overflowWrap: "anywhere" },
  ".cm-help-code, .cm-help-example, .cm-help-sample": { fontFamily: "var(--font-mono)" },
  ".cm-help-code": { marginBottom: "2px", color: "var(--syntax-generator)" },
  ".cm-help-summary + *": { marginTop: "6px", paddingTop: "6px", borderTop: BORDER },
  ".cm-help-sample": {
    ...oneLine,
    color: "var(--syntax-string)",
    "&::before": { content: '"→ "', color: "var(--text-muted)" },
  },
};

/** Every colour is one of the page's CSS variables, so one theme serves light and dark. */
export const baseTheme = EditorView.theme({ ...text, ...search, ...diagnostics, ...help });

export const highlightStyle = HighlightStyle.define(
  Object.entries({
    key: [tags.propertyName, tags.tagName],
    string: tags.string,
    number: tags.number,
    keyword: [tags.keyword, tags.bool],
    regex: tags.regexp,
    comment: tags.comment,
    reference: tags.variableName,
    operator: tags.operator,
    ...shamTags,
  }).map(([name, tag]) => ({ tag, color: `var(--syntax-${name})` })),
);
