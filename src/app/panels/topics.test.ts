import { expect, test } from "vitest";
import { check, generate } from "../../lib/index.ts";
import { RECIPES } from "./recipes.ts";
import { findTopics } from "./reference-search.ts";
import { TOPICS } from "./topics.ts";

const ALL = [...RECIPES, ...TOPICS];

test.each(ALL.flatMap(({ examples }) => examples))("%s", (source) => {
  expect(check(source)).toEqual([]);
  expect(generate(source, { seed: 1 })).not.toBeNull();
});

test.each([
  ["running", "A running total"],
  ["iterate", "Going through an array"],
  ["money", "Money"],
  ["Prices", "Money"],
  ["csv", "Rows for CSV, SQL or Excel"],
  ["how do I make a foreign key?", "Related tables"],
  ["regex", "Regular expressions"],
  ["percentage of nulls", "Choices and gaps"],
  ["zebra", undefined],
])("a search for %s finds %s first", (query, title) =>
  expect(findTopics(ALL, query)[0]?.title).toBe(title),
);
