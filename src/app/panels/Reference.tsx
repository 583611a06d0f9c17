import { useEffect, useRef, useState, type RefObject } from "react";
import type { SchemaEditor } from "../../editor/schema-editor.ts";
import { keyWords } from "../../lib/import/meaning/guess.ts";
import type { GeneratorEntry } from "../../lib/help/entries.ts";
import { placeValue } from "../../lib/help/insert.ts";
import { matchesName, suggestedBy } from "../../lib/help/search.ts";
import { languageTasks } from "../../worker/task-runner.ts";
import type { ResultOf } from "../../worker/tasks.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { ShamCode } from "../controls/ShamCode.tsx";
import { Tabs } from "../controls/Tabs.tsx";
import { useStore } from "../state/store.ts";
import { notify } from "../state/toast.ts";
import type { Workspace } from "../state/workspace.ts";
import "./reference.css";
import { TOPICS } from "./topics.ts";

const PAGES = [
  ["generators", "Generators"],
  ["language", "Language"],
] as const;
const EXAMPLES = TOPICS.flatMap(({ examples }) => examples);

interface Props {
  workspace: Workspace;
  editorRef: RefObject<SchemaEditor | null>;
  onClose: () => void;
}

export default function Reference({ workspace, editorRef, onClose }: Props) {
  const [page, setPage] = useState<"generators" | "language">("generators");
  const [query, setQuery] = useState("");
  const [content, setContent] = useState<ResultOf<"reference">>();
  const settings = useStore(workspace, ({ draft }) => draft.settings);
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => search.current?.focus(), []);
  useEffect(() => {
    languageTasks.run("reference", { schemas: EXAMPLES, settings }).then(
      (answer) => answer && setContent(answer),
      ({ message }: Error) => notify(message),
    );
  }, [settings]);

  const groups = groupEntries(content?.generators ?? [], query);
  const [[best] = []] = groups.values();

  function insert({ name, inserted }: GeneratorEntry): void {
    const key = name.split(".").at(-1)!;
    editorRef.current?.insert((source, selection) => placeValue(source, selection, key, inserted));
    notify(`Inserted ${name}`);
  }

  return (
    <section
      className="pane reference"
      aria-label="Reference"
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <div className="toolbar">
        <Tabs label="Page" tabs={PAGES} value={page} onChange={setPage} />
        <span className="actions">
          <IconButton icon="close" label="Close the reference" onClick={onClose} />
        </span>
      </div>
      {page === "generators" && (
        <input
          type="search"
          ref={search}
          aria-label="Search generators"
          placeholder="Search, then click one to insert it"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={({ key }) => key === "Enter" && query !== "" && best && insert(best)}
        />
      )}
      <div key={page} className="page" role="tabpanel" aria-label={page} tabIndex={0}>
        {page === "language" && <Language samples={content?.samples ?? []} />}
        {page === "generators" && content && <Generators groups={groups} onInsert={insert} />}
      </div>
    </section>
  );
}

function Language({ samples }: { samples: readonly (string | undefined)[] }) {
  return TOPICS.map(({ title, text, examples }) => (
    <div key={title} className="topic">
      <h2>{title}</h2>
      <p>{text}</p>
      {examples.map((source) => (
        <pre key={source} className="code wrapped">
          <ShamCode source={source} />
          <samp>{samples[EXAMPLES.indexOf(source)]}</samp>
        </pre>
      ))}
    </div>
  ));
}

interface ListProps {
  groups: ReadonlyMap<string, readonly GeneratorEntry[]>;
  onInsert: (entry: GeneratorEntry) => void;
}

function Generators({ groups, onInsert }: ListProps) {
  if (groups.size === 0)
    return (
      <p role="status">
        No generator matches. A regular expression or a template may do: see Language.
      </p>
    );
  return Array.from(groups, ([title, members]) => (
    <div key={title}>
      <h2>{title}</h2>
      {members.map((entry) => (
        <button key={entry.name} className="generator" onClick={() => onInsert(entry)}>
          <code>{entry.signature}</code> <span>{entry.summary}</span>{" "}
          {entry.example !== entry.name && <code className="example">{entry.example}</code>}{" "}
          <samp>{entry.sample ?? "No data in this locale"}</samp>
        </button>
      ))}
    </div>
  ));
}

/** What most people come for leads the list. */
const FIRST_CATEGORIES = ["People", "Places", "Dates", "Other", "Choice"];

function groupEntries(entries: readonly GeneratorEntry[], query: string) {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const suggested = suggestedBy(query);
  function groupOf({ name, category, summary }: GeneratorEntry): string | undefined {
    if (words.length === 0) return category;
    if (suggested.includes(name) || name.toLowerCase() === words.join("")) return "Best match";
    if (matchesName(name, query)) return "By name";
    const text = ` ${keyWords(name).join(" ")} ${category} ${summary}`.toLowerCase();
    return words.every((word) => text.includes(` ${word}`)) ? "By description" : undefined;
  }
  const titles = words.length > 0 ? ["Best match", "By name", "By description"] : FIRST_CATEGORIES;
  const groups = new Map(titles.map((title): [string, GeneratorEntry[]] => [title, []]));
  for (const entry of entries) {
    const title = groupOf(entry);
    if (title) groups.set(title, [...(groups.get(title) ?? []), entry]);
  }
  return new Map([...groups].filter(([, members]) => members.length > 0));
}
