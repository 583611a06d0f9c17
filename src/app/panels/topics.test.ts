import { expect, test } from "vitest";
import { check, generate } from "../../lib/index.ts";
import { TOPICS } from "./topics.ts";

test.each(TOPICS.flatMap(({ examples }) => examples))("%s", (source) => {
  expect(check(source)).toEqual([]);
  expect(generate(source, { seed: 1 })).not.toBeNull();
});
