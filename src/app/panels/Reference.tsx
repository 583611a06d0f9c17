import { useEffect, useRef, useState, type KeyboardEvent, type RefObject } from "react";
import type { SchemaEditor } from "../../editor/schema-editor.ts";
import type { GeneratorEntry } from "../../lib/help/entries.ts";
import { placeValue } from "../../lib/help/insert.ts";
import { languageTasks } from "../../worker/task-runner.ts";
import type { ResultOf } from "../../worker/tasks.ts";
import { isComposing } from "../controls/composing.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { ShamCode } from "../controls/ShamCode.tsx";
import { Tabs } from "../controls/Tabs.tsx";
import { useStore } from "../state/store.ts";
import { notify } from "../state/toast.ts";
import type { Workspace } from "../state/workspace.ts";
import { RECIPES } from "./recipes.ts";
import { byCategory, findGenerators, findTopics, type Group } from "./reference-search.ts";
import "./reference.css";
import { TOPICS, type Topic } from "./topics.ts";

const PAGES = [
  ["generators", "Generators"],
  ["language", "Language"],
  ["recipes", "Recipes"],
] as const;
const ALL_TOPICS = [...RECIPES, ...TOPICS];
const EXAMPLES = ALL_TOPICS.flatMap(({ examples }) => examples);

type Page = (typeof PAGES)[number][0];

interface Contents {
  above: readonly Group[];
  topics: readonly Topic[];
  below: readonly Group[];
}

interface Props {
  workspace: Workspace;
  editorRef: RefObject<SchemaEditor | null>;
  onClose: () => void;
}

export default function Reference({ workspace, editorRef, onClose }: Props) {
  const [page, setPage] = useState<Page>("generators");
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

  const shown = contentsOf(page, query.trim(), content?.generators ?? []);
  const isEmpty = shown.above.length + shown.topics.length + shown.below.length === 0;

  function insert({ name, inserted }: GeneratorEntry): void {
    const key = name.split(".").at(-1)!;
    const names = content!.generators.map((entry) => entry.name);
    editorRef.current?.insert((source, selection) =>
      placeValue(source, selection, key, inserted, names),
    );
    notify(`Inserted ${name}`);
  }

  /** Enter takes the first thing found, if that is a generator. */
  function onSearchKey(event: KeyboardEvent): void {
    const [first] = shown.topics.length > 0 ? shown.above : [...shown.above, ...shown.below];
    if (event.key !== "Enter" || isComposing(event) || query.trim() === "" || !first) return;
    // The focus moves to the editor, where the key would break the line.
    event.preventDefault();
    insert(first[1][0]!);
  }

  return (
    <section
      className="pane reference"
      aria-label="Reference"
      onKeyDown={(event) => event.key === "Escape" && !isComposing(event) && onClose()}
    >
      <div className="toolbar">
        <Tabs
          label="Page"
          tabs={PAGES}
          value={page}
          onChange={(chosen) => {
            setPage(chosen);
            setQuery("");
          }}
        />
        <span className="actions">
          <IconButton icon="close" label="Close the reference" onClick={onClose} />
        </span>
      </div>
      <input
        type="search"
        ref={search}
        aria-label="Search generators and topics"
        placeholder="Search: email, money, foreign key…"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={onSearchKey}
      />
      <div key={page + query} className="page" role="tabpanel" aria-label={page} tabIndex={0}>
        <Generators groups={shown.above} onInsert={insert} />
        <Topics topics={shown.topics} samples={content?.samples ?? []} />
        <Generators groups={shown.below} onInsert={insert} />
        {content && isEmpty && (
          <p role="status">
            Nothing matches. A regular expression or a template may do: see Language.
          </p>
        )}
      </div>
    </section>
  );
}

/** A search covers all the pages, and puts topics below the generators that are surely meant. */
function contentsOf(page: Page, query: string, entries: readonly GeneratorEntry[]): Contents {
  if (query === "") {
    const topics = { generators: [], language: TOPICS, recipes: RECIPES }[page];
    return { above: page === "generators" ? byCategory(entries) : [], topics, below: [] };
  }
  const { best, others } = findGenerators(entries, query);
  const above: Group[] = best.length > 0 ? [["Best match", best]] : [];
  return { above, topics: findTopics(ALL_TOPICS, query), below: others };
}

interface TopicsProps {
  topics: readonly Topic[];
  samples: readonly (string | undefined)[];
}

function Topics({ topics, samples }: TopicsProps) {
  return topics.map(({ title, text, examples }) => (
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
  groups: readonly Group[];
  onInsert: (entry: GeneratorEntry) => void;
}

function Generators({ groups, onInsert }: ListProps) {
  return groups.map(([title, members]) => (
    <div key={title}>
      <h2>{title}</h2>
      {members.map((entry) => (
        <button
          key={entry.name}
          className="generator"
          title="Insert into the schema"
          onClick={() => onInsert(entry)}
        >
          <code>{entry.signature}</code> <span>{entry.summary}</span>{" "}
          {entry.example !== entry.name && <code className="example">{entry.example}</code>}{" "}
          <samp>{entry.sample ?? "No data in this locale"}</samp>
        </button>
      ))}
    </div>
  ));
}
