import { expect, test } from "vitest";
import { many, one, problemIn } from "../testing/run.ts";

const SLIPS =
  / {2}| [,.!?]|[.,]{2}|\ba [aeio]|\ban [^aeiouh]|[{}()|]|undefined|[.!?] [a-z]|\b(\w+) \1\b|\s$/;

test.each([
  ["text.title", 80],
  ["text.task", 80],
  ["text.comment", 200],
  ["text.description", 255],
  ["text.bio", 255],
  ["text.review", 255],
  ...[1, 2, 3, 4, 5].map((stars) => [`text.review(${stars})`, 255]),
  ["text.article(1)", 600],
  ["text.article", 1500],
])("%s is tidy, varied and at most %i long", (source, longest) => {
  const texts = many(source, 5000);
  expect(
    texts.filter((text) => !/^[A-Z\d]/.test(text) || SLIPS.test(text) || text.length > longest),
  ).toEqual([]);
  expect(new Set(texts.slice(0, 1000)).size).toBeGreaterThan(850);
});

test("a review agrees with its stars", () => {
  const praise =
    /love|excellent|perfect[.!]|happy|pleased|solid|good value|highly|wonderful|superb/i;
  const blame = /disappoint|terrible|awful|waste|refund|poor|damaged and|not worth|avoid|never/i;
  const reviews = (stars) => many(`text.review(${stars})`, 500);
  expect(reviews("(1, 3)").filter((text) => praise.test(text))).toEqual([]);
  expect(reviews("(3, 5)").filter((text) => blame.test(text))).toEqual([]);
  expect(reviews(4.6)).toEqual(reviews(5));
  expect(one("text.review(null)")).toBe(null);
});

test.each([1, 2, 5, 6, 23])("an article has %i paragraphs, all different", (count) => {
  for (const article of many(`text.article(${count})`, 50)) {
    const paragraphs = article.split("\n\n");
    expect([paragraphs.length, new Set(paragraphs).size]).toEqual([count, count]);
  }
});

test.each([
  ["text.review(6)", "Expected stars to be from 1 to 5, found 6."],
  ["text.article(0)", "Expected paragraphs to be from 1 to 1,000, found 0."],
])("%s is refused before generating", (source, message) => expect(problemIn(source)).toBe(message));
