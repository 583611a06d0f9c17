import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  selectedCompletion,
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { Prec, type Extension } from "@codemirror/state";
import { EditorView, keymap, type Command } from "@codemirror/view";
import type { Settings } from "../lib/settings.ts";
import type { Callable, GeneratorEntry } from "../lib/help/entries.ts";
import { matchesName } from "../lib/help/search.ts";
import { pauseFor } from "../worker/pacing.ts";
import { languageTasks } from "../worker/task-runner.ts";
import type { ResultOf } from "../worker/tasks.ts";
import { helpCard } from "./help-card.ts";

const SNIPPETS = [
  ["array", "[(${1:1}, ${2:5}), ${3:name}]", "A counted array: a length, then what to repeat."],
  ["rows", '[(${1:100}), {\n\t"id": seq,\n\t${2}\n}]', "A counted array of objects with ids."],
  ["object", '{\n\t"${1:name}": ${2:name}\n}', "An object."],
  [
    "each",
    "[($${1:item} in ${2:array}), ${3:value}]",
    "An array with a value for each element of another.",
  ],
  ["map", "{ (${1:3}), [${2:uuid}]: ${3:name} }", "An object with generated keys."],
  ["range", "(${1:1}, ${2:100})", "A whole number, both ends included."],
  ["price", "(${1:0.99}, ${2:99.99})", "A number with as many decimals as you type."],
  ["regex", "/${1:[A-Z]}{3}-\\d{4}/", "Text that a regular expression matches."],
  ["template", "`${1:Hello} {${2:firstName}}`", "Text with values in it."],
].map(([label, template, summary]) =>
  snippetCompletion(template!, {
    label: label!,
    detail: "snippet",
    boost: 5,
    info: () => helpCard({ summary: summary! }),
  }),
);
const LITERALS = ["true", "false", "null"].map((label) => ({ label, boost: 5 }));
/** More than any difference in how well the typed text matches the start of a name. */
const LIKELY_BOOST = 99;
const FIELD_BOOST = 20;

type Found = NonNullable<ResultOf<"complete">>;

interface Option extends Completion {
  /** Whether its label has been typed in full, and accepting it would add nothing. */
  readonly isTyped?: boolean;
}

export function completion(getSettings: () => Settings): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const isTyping = context.explicit || context.matchBefore(/[A-Za-z_$^.]\w*/) !== null;
    if (!isTyping && !context.matchBefore(/: /)) return null;
    // Spares the worker most of the typing that needs no answer.
    if (
      context.tokenBefore(["string", "Key", "comment", "regex", "templateText"]) &&
      !context.explicit
    )
      return null;
    // Makes CodeMirror ask again after more typing, which it would not after a late empty answer.
    context.addEventListener("abort", () => {}, { onDocChange: true });
    const wait = context.explicit ? 0 : pauseFor(context.state.doc.length);
    if (wait > 0) {
      await new Promise((resume) => setTimeout(resume, wait));
      if (context.aborted) return null;
    }
    const source = context.state.doc.toString();
    const found = await languageTasks
      .run("complete", { source, position: context.pos, settings: getSettings() })
      .catch(() => undefined);
    // Right after a key, the list opens by itself only if it has something to suggest.
    if (!found || (!isTyping && found.likely.length === 0)) return null;

    const { from, to, takesValue } = found;
    const hasArguments = source[to] === "(";
    const options = optionsFor(found, hasArguments, context.state.selection.ranges.length > 1);
    const prefix = /^\$\^*/.exec(source.slice(from, to))?.[0] ?? "";
    const name = takesValue ? /^([A-Za-z_]\w*\.?\w*)?$/ : /^\w*$/;
    const narrow = (
      from: number,
      to: number,
      { state }: CompletionContext,
    ): CompletionResult | null => {
      const typed = state.sliceDoc(from, to);
      if (!typed.startsWith(prefix) || !name.test(typed.slice(prefix.length))) return null;
      // Unasked, a far-fetched match would be accepted by an Enter that was meant as a line break.
      const shown = options
        .filter(({ label }) => context.explicit || matchesName(label, typed))
        .map((option) =>
          option.label === typed && typeof option.apply !== "function"
            ? { ...option, isTyped: true }
            : option,
        );
      return { from, to, options: shown, update: (_, ...next) => narrow(...next) };
    };
    return narrow(from, to, context);
  }

  return [
    autocompletion({
      override: [complete],
      defaultKeymap: false,
      icons: false,
      maxRenderedOptions: 30,
    }),
    // A list that scrolls has to be focusable, and CodeMirror makes a new one as it filters.
    EditorView.updateListener.of(({ view }) =>
      view.dom.querySelector(".cm-tooltip-autocomplete > ul")?.setAttribute("tabindex", "0"),
    ),
    Prec.highest(
      keymap.of([
        ...completionKeymap.filter(({ key }) => key !== "Enter"),
        { key: "Enter", run: acceptUnlessTyped },
      ]),
    ),
    Prec.high(keymap.of([{ key: "Tab", run: acceptCompletion }])),
  ];
}

/** After a whole name, Enter is a line break. */
const acceptUnlessTyped: Command = (view) =>
  !(selectedCompletion(view.state) as Option | null)?.isTyped && acceptCompletion(view);

function optionsFor(found: Found, hasArguments: boolean, hasSeveralCursors: boolean): Completion[] {
  const { takesValue, fields, definitions, keyword, likely, generators } = found;
  const takesSnippets = !hasArguments && !hasSeveralCursors;
  const call = (callable: Callable, boost: number): Completion => {
    const rank = likely.findIndex(({ value }) => value === callable.name);
    const option = callOption(callable, rank >= 0 ? LIKELY_BOOST - rank : boost);
    if (takesSnippets || !option.apply) return option;
    return { ...option, apply: hasArguments ? undefined : `${callable.name}()` };
  };
  // A definition hides the generator of its name.
  const defined = new Set(definitions.map(({ name }) => name));
  return [
    ...fields.map(({ text, holds }) => ({ label: text, detail: holds, boost: FIELD_BOOST })),
    ...definitions.map((definition) => ({
      ...call(definition, FIELD_BOOST),
      detail: "definition",
    })),
    ...likely
      .map(({ value, sample }, rank) => ({
        label: value,
        detail: sample,
        boost: LIKELY_BOOST - rank,
      }))
      .filter(({ label }) => label.includes("(") && !hasArguments),
    ...generators
      .filter(({ name }) => !defined.has(name))
      .map((entry) => call(entry, boostOf(entry))),
    ...(keyword ? [keywordOption(keyword)] : []),
    ...(takesValue ? [...(takesSnippets ? SNIPPETS : []), ...LITERALS] : []),
  ];
}

/** Sham's own generators come before faker's, whose category is the start of their name. */
function boostOf({ name, category, places }: GeneratorEntry): number {
  return name.startsWith(`${category}.`) ? 0 : places.length > 0 ? 4 : 10;
}

function keywordOption(label: string): Completion {
  const option = { label, detail: "keyword", boost: FIELD_BOOST };
  return label === "def"
    ? snippetCompletion("def ${1:thing} = ${2:value}", option)
    : { ...option, apply: `${label} ` };
}

export function callOption(callable: Callable, boost: number): Completion {
  const { name, signature, summary, example, sample, places } = callable;
  const samples = sample === undefined ? [] : [sample];
  const option: Completion = {
    label: name,
    detail: sample,
    boost,
    info: () =>
      helpCard({
        code: signature,
        summary,
        example: example === name ? undefined : example,
        samples,
      }),
  };
  const fields = places.map((place, i) => `\${${i + 1}:${place}}`);
  // The last stop is after the call, so that Tab leads out of it.
  return fields.length > 0
    ? snippetCompletion(`${name}(${fields.join(", ")})\${0}`, option)
    : option;
}
