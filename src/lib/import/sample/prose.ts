// Names of things and free text: English of about the same kind and size.

import { call, counted, member, oneOf, range, template, tuple, type Code } from "../build/code.ts";
import { snippet } from "../build/snippet.ts";
import { COMPANY, nameOf, PHRASE, PRODUCT, PROSE, type Guess } from "../meaning/guesses.ts";
import { isFood } from "../meaning/foods.ts";
import { subjectOf } from "../meaning/guess.ts";
import { looksLike } from "../meaning/looks.ts";
import { subjectNamed, TASK } from "../meaning/subjects.ts";
import { valueOf } from "../meaning/values.ts";
import { isNameless, textGuesses, type Field } from "./field.ts";
import { LOWER_WORD, SLUG, twoWords, WORD } from "./filler.ts";
import { isLogMessage } from "./messages.ts";
import { areFew } from "./stand-ins.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import { mostlyMatch, quantile, share } from "../meaning/statistics.ts";

const CAPITALISED = /^[\p{Lu}\d]/u;
const SENTENCE_END = /[.!?。]["')]?$/;
/** Names and phrases have at most so many words. */
const LONGEST_NAME = 9;
/** From so many words on, a text has paragraphs. */
const ARTICLE = 60;

/** Any word will do for these, and a surname for a place. */
const NAMED_FREELY = /\b(?:name|item|value|tag|label|keyword|island|lake|river|mountain)$/;
const SIDE = /^(?:home|away) (?=team$)/;

const LOG_LINE = snippet(
  '`{oneOf("request", "job", "query", "upload", "sync", "connection", "session")} {oneOf("started", "received", "queued", "completed", "retried", "timed out")}`',
);
const INGREDIENT = call("pick", member(call("recipe"), "ingredients"));
const VERDICT = oneOf(["positive", "mixed", "negative"]);
/** What people note beside a record, as opposed to what they say to each other. */
const REMARK = oneOf(
  `Checked and confirmed.|Needs a second look.|Entered from the paper form.|Some details are missing.|
  Corrected after review.|No problems found.|Follow up next week.|Recorded later than usual.|Waiting for confirmation.|
  Differs from the earlier entry.|Could not be verified.|Handled as an exception.|See the attached notes.|Approved without changes.`.split(
    /\|\s*/,
  ),
);

const isProse = (guess: Guess) => /^text\.|escription$/.test(nameOf(guess));

/** The generator that the key suggests, where the values agree. People and prose are told elsewhere. */
export function describeGuessed(values: readonly string[], field: Field): Code | undefined {
  const isLong = usualWords(values) > LONGEST_NAME;
  const guess = textGuesses(field).find(
    (guess) =>
      guess.generator !== "oneOf" &&
      guess.part?.record !== "person" &&
      !isProse(guess) &&
      !(
        guess.generator === PHRASE.generator &&
        (isLong || (/name$/.test(field.phrase) && !subjectOf(field)))
      ) &&
      share(values, (value) => looksLike(guess, value)) >= 0.7,
  );
  return guess && valueOf(guess);
}

export function describeProse(values: readonly string[], field: Field): Code {
  const words = usualWords(values);
  const isSentence = words > LONGEST_NAME || (words > 1 && mostlyMatch(values, SENTENCE_END));
  // A bank statement describes each payment by who got it.
  const isPayee =
    !isSentence && field.phrase === "description" && /\b(?:balance|debit)\b/.test(field.siblings);
  const written = words > 1 && !isPayee ? describeWriting(words, field) : undefined;
  if (written) return written;
  if (mostlyMatch(values, /^[^,.]{1,30}(?:, [^,.]{1,30}){2,}$/))
    return call("join", counted(range(2, 5), LOWER_WORD));
  if (isSentence)
    return valueOf(words > ARTICLE ? PROSE.article : words > 12 ? PROSE.description : PROSE.task);
  const name = isPayee ? valueOf(COMPANY) : describeName(values, words, field);
  return mostlyMatch(values, /^[^\p{Ll}]*\p{Lu}[^\p{Ll}]*$/u) ? call("upper", name) : name;
}

/** Text whose key and neighbours say what it is for. */
function describeWriting(words: number, field: Field): Code | undefined {
  const { phrase, siblings } = field;
  if (isLogMessage(field)) return LOG_LINE;
  const guess = textGuesses(field).find(isProse);
  if (!guess) return undefined;
  const is = (other: Guess) => guess.generator === other.generator;
  if (is(PROSE.title) && subjectOf(field) === TASK) return valueOf(PROSE.task);
  if (is(PROSE.title)) return words > 2 ? valueOf(guess) : undefined;
  if (is(PROSE.article)) return valueOf(words > ARTICLE / 2 ? guess : PROSE.description);
  if (!is(PROSE.comment) && !is(PROSE.description)) return valueOf(guess);
  if (/\b(?:rating|star)\b/.test(siblings) && !/\b(?:description|summary)$/.test(phrase))
    return valueOf(PROSE.review);
  const isSaid = /\b(?:author|user|post|e ?mail|from|sender|by)\b/.test(siblings);
  if (
    /\b(?:note|remark|memo|reason)$/.test(phrase) ||
    (phrase === "comment" && !isSaid && siblings.includes(","))
  )
    return REMARK;
  if (/^(?:body|text|content)$/.test(phrase) && words <= ARTICLE && isSaid)
    return valueOf(PROSE.comment);
  return valueOf(words > ARTICLE && is(PROSE.description) ? PROSE.article : guess);
}

/** A few words, in the sample's case and with its joints. */
function describeName(values: readonly string[], words: number, field: Field): Code {
  const { phrase, owner } = field;
  const known = describeKnown(values, field);
  if (known) return known;
  if (mostlyMatch(values, /^[a-z\d]+(?:-[a-z\d]+)+$/)) return SLUG;
  const joint = ["_", ".", "/", ":"].find((mark) =>
    mostlyMatch(values, new RegExp(`^[a-z\\d]+(?:[${mark}][a-z\\d]+)+$`, "i")),
  );
  if (joint) return call("lower", twoWords(joint));
  const labelled = words <= 3 ? describeLabelled(values, field) : undefined;
  if (labelled) return labelled;
  if (!mostlyMatch(values, CAPITALISED)) {
    if (words > 3) return call("lower", valueOf(PROSE.title));
    return [LOWER_WORD, call("lower", twoWords()), call("company.buzzPhrase")][words - 1]!;
  }
  if (mostlyMatch(values, /^(?:[A-Z][a-z\d]+){2,}$/)) return twoWords("");
  // Words that no dictionary has, and that come again, are proper names of some kind.
  const areProper = values.length >= 2 * new Set(values).size && share(values, isOrdinary) < 0.5;
  if (words === 1) return areProper ? call("person.lastName") : WORD;
  if (phrase === "item" || (phrase === "name" && !owner)) return valueOf(PRODUCT.name);
  return words > 3 || /\b(?:title|headline)$/.test(phrase) ? valueOf(PROSE.title) : twoWords();
}

/** A few things of an unknown kind go by their key: `Venue 1`, `Venue 2`. Other words would mislead. */
function describeLabelled(values: readonly string[], field: Field): Code | undefined {
  const different = new Set(values).size;
  const noun = field.phrase.replace(SIDE, "");
  const isNoun =
    /^\p{L}+(?: \p{L}+)?$/u.test(noun) && !isNameless(field) && !NAMED_FREELY.test(noun);
  if (!isNoun || field.role === "prose" || different < 2 || !areFew(different, values.length))
    return undefined;
  const isCapitalised = mostlyMatch(values, CAPITALISED);
  const label = isCapitalised ? noun[0]!.toUpperCase() + noun.slice(1) : noun;
  return template(`${label} `, range(1, different));
}

/** Names of a kind that the key or the values give away. */
function describeKnown(values: readonly string[], field: Field): Code | undefined {
  const different = new Set(values).size;
  const areCapitalised = mostlyMatch(values, CAPITALISED);
  const inCase = (code: Code) => (areCapitalised ? code : call("lower", code));
  if (different > 1 && share(values, isFood) >= 0.6) return inCase(INGREDIENT);
  if (
    /\b(?:review|feedback)$/.test(field.phrase) &&
    mostlyMatch(values, /^\p{L}+$/u) &&
    !areCapitalised
  )
    return VERDICT;
  const [, what] =
    /^([a-z ]{1,40}?)(?: (?:id|identifier|ref|name)|(?<=^reference))$/.exec(field.phrase) ?? [];
  if (what && mostlyMatch(values, /^[a-z]+(?:_[a-z]+)*$/))
    return template(`${what.replaceAll(" ", "_")}_`, range(1, 20 * different));
  const subject = field.phrase === "name" ? subjectOf(field) : subjectNamed(field.phrase);
  const names = subject?.name?.generator === "oneOf" ? subject.name : undefined;
  // Teams that play each other are no departments.
  if (!names || SIDE.test(field.phrase)) return undefined;
  if (!areCapitalised && !mostlyMatch(values, /^[\p{Ll} ]+$/u)) return undefined;
  // A `oneOf` would pass for the sample's own values, and get no stand-ins.
  const isFew = areFew(different, values.length);
  const name = isFew ? call("pick", tuple(names.args!)) : valueOf(names);
  if (CAPITALISED.test(String(names.args![0]))) return inCase(name);
  return areCapitalised ? undefined : name;
}

function usualWords(values: readonly string[]): number {
  return quantile(values.map(wordCount), 0.5);
}

/** Scripts without spaces have about two characters to a word. */
function wordCount(text: string): number {
  return text.trim().split(/\s+/).length + ((text.match(/[\u3040-\u9FFF]/g)?.length ?? 0) >> 1);
}
