import type { Datum } from "../../data/datum.ts";
import type { Random } from "../../random/random.ts";
import { within } from "../arguments.ts";
import { lazy } from "../../data/memo.ts";
import { CLOSING, FRAMES, OPENING, TOPICS, type Topic } from "../tables/articles.ts";
import { PROSE, REVIEW, REVIEWS } from "../tables/prose.ts";
import { category, optional, TEXT, type BuiltIn } from "./define.ts";
import { Grammar } from "./grammar.ts";
import { RECIPE } from "./recipe.ts";

const MOST_PARAGRAPHS = 1000;
/** As in shops, most reviews are good. */
const USUAL_STARS = [1, 2, 3, 4, 4, 4, 5, 5, 5, 5];

const grammar = new Grammar(PROSE);
const reviews = lazy(() => REVIEWS.map((rules) => new Grammar(rules).phrase(REVIEW)));
const topics = TOPICS.map((topic) => lazy(() => phrasesOf(topic)));

export const ENGLISH_TEXTS = category("English text", [
  fromRule("title", "The title of a post or a talk, of up to 80 characters."),
  fromRule("comment", "A reader's or a colleague's comment, of up to 200 characters."),
  {
    name: "text.review",
    parameters: [optional("stars", "number")],
    summary: "A review of a product that agrees with its 1 to 5 stars, of up to 255 characters.",
    example: "text.review(4)",
    passesNull: true,
    result: TEXT,
    validate: ([stars]) => void starsOf(stars),
    generate: (random, [stars = random.pick(USUAL_STARS)]) =>
      reviews()[starsOf(stars) - 1]!(random),
  },
  fromRule("description", "What a project or a service does, in up to 255 characters."),
  fromRule("bio", "A profile's few words about its owner, of up to 255 characters."),
  fromRule("task", "An item of a to-do list or a ticket's title, of up to 80 characters."),
  {
    name: "text.article",
    parameters: [optional("paragraphs", "integer", 3)],
    summary:
      "An article with blank lines between its paragraphs. It keeps to one subject for five of them.",
    example: "text.article(2)",
    passesNull: true,
    result: TEXT,
    validate: ([paragraphs]) => void paragraphsOf(paragraphs),
    generate: (random, [paragraphs]) => article(random, paragraphsOf(paragraphs)),
  },
  RECIPE,
]);

function fromRule(rule: keyof typeof PROSE, summary: string): BuiltIn {
  const phrase = lazy(() => grammar.phrase(`{${rule}}`));
  return { name: `text.${rule}`, summary, result: TEXT, generate: (random) => phrase()(random) };
}

function starsOf(stars: Datum | undefined): number {
  return Math.round(within("stars", stars, 1, REVIEWS.length));
}

function paragraphsOf(paragraphs: Datum | undefined): number {
  return within("paragraphs", paragraphs, 1, MOST_PARAGRAPHS);
}

function phrasesOf({ subject, people, points }: Topic) {
  const about = new Grammar({ subject, people });
  return {
    opening: about.phrase(OPENING),
    closing: about.phrase(CLOSING),
    points: points
      .trim()
      .split("\n")
      .map((point) => {
        const [problem, advice, result] = point.split("; ") as [string, string, string];
        const parts = new Grammar({ people, problem, advice, result });
        return FRAMES.map((frames) => frames.map((frame) => parts.phrase(frame)));
      }),
  };
}

/** Topics, points and frames are each taken in turn from a random start, so that none repeats too soon. */
function article(random: Random, length: number): string {
  const frameStarts = FRAMES.map((frames) => random.below(frames.length));
  let text = "";
  for (let turn = random.below(topics.length), written = 0; written < length; turn++) {
    const { opening, closing, points } = inTurn(topics, turn)();
    const start = random.below(points.length);
    const count = Math.min(points.length, length - written);
    text += (written > 0 ? "\n\n" : "") + opening(random);
    for (let i = 0; i < count; i++, written++) {
      inTurn(points, start + i).forEach((frames, part) => {
        text +=
          (part === 0 && i > 0 ? "\n\n" : " ") +
          inTurn(frames, frameStarts[part]! + written)(random);
      });
    }
    text += ` ${closing(random)}`;
  }
  return text;
}

function inTurn<T>(list: readonly T[], turn: number): T {
  return list[turn % list.length]!;
}
