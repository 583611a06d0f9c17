import type { GeneratorEntry } from "../../lib/help/entries.ts";
import { matchesName, suggestedBy } from "../../lib/help/search.ts";
import { keyWords } from "../../lib/import/meaning/words.ts";
import type { Topic } from "./topics.ts";

export type Group = readonly [title: string, members: readonly GeneratorEntry[]];

/** What most people come for leads the list. */
const FIRST_CATEGORIES = [
  "People",
  "Places",
  "Commerce",
  "English text",
  "Dates",
  "Other",
  "Choice",
];
const FILLERS = /^(a|an|the|of|to|for|how|do|i|make|get|with|and|or|is|from|in|random)$/;

export function byCategory(entries: readonly GeneratorEntry[]): Group[] {
  return group(entries, FIRST_CATEGORIES, ({ category }) => category);
}

/** The generators that the query names or suggests, and those that it only may mean. */
export function findGenerators(entries: readonly GeneratorEntry[], query: string) {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const meant = [words.join(""), ...suggestedBy(query).map((name) => name.toLowerCase())];
  const best = [...new Set(meant)].flatMap((wanted) =>
    entries.filter(({ name }) => name.toLowerCase() === wanted),
  );
  const others = group(entries, ["By name", "By description"], (entry) => {
    const { name, category, summary } = entry;
    if (best.includes(entry)) return undefined;
    if (matchesName(name, query)) return "By name";
    const text = ` ${keyWords(name).join(" ")} ${category} ${summary}`.toLowerCase();
    return words.every((word) => text.includes(` ${word}`)) ? "By description" : undefined;
  });
  return { best, others };
}

/** Those that have the most of the query's words, the ones with them in their titles first. */
export function findTopics(topics: readonly Topic[], query: string): Topic[] {
  const all = keyWords(query);
  const telling = all.filter((word) => !FILLERS.test(word));
  const stems = (telling.length > 0 ? telling : all).map((word) =>
    word.replace(/(?<=...)(ies|ing|e?s)$/, ""),
  );
  const found = topics.map((topic) => {
    const places = [topic.text, topic.words, topic.title].map(spaced);
    const ranks = stems.map((stem) => places.findLastIndex((text) => text.includes(` ${stem}`)));
    const hits = ranks.filter((rank) => rank >= 0);
    return { topic, hits: hits.length, rank: hits.reduce((sum, rank) => sum + rank, 0) };
  });
  const most = Math.max(1, ...found.map(({ hits }) => hits));
  return found
    .filter(({ hits, rank }) => hits === most && (hits === stems.length || rank > 0))
    .sort((a, b) => b.rank - a.rank)
    .map(({ topic }) => topic);
}

const spaced = (text: string) => ` ${text.toLowerCase().replace(/\W+/g, " ")}`;

function group(
  entries: readonly GeneratorEntry[],
  firstTitles: readonly string[],
  titleOf: (entry: GeneratorEntry) => string | undefined,
): Group[] {
  const groups = new Map(firstTitles.map((title): [string, GeneratorEntry[]] => [title, []]));
  for (const entry of entries) {
    const title = titleOf(entry);
    if (title) groups.set(title, [...(groups.get(title) ?? []), entry]);
  }
  return [...groups].filter(([, members]) => members.length > 0);
}
