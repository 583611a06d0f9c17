// A log's messages: the program's wording stays, and what it filled in is made anew.

import { call, literal, regex, template, type Code } from "../build/code.ts";
import { roleOf } from "../meaning/roles.ts";
import { maskOf } from "./codes.ts";
import { isInLog, noteLeftOut, type Field } from "./field.ts";
import { describeFormat } from "./formats.ts";
import { describeNumberTexts } from "./number-texts.ts";
import { isAnyFirstName } from "../meaning/private-values.ts";
import { weighted } from "./rates.ts";
import { groupBy, spread } from "../meaning/statistics.ts";
import { hasPlainWords } from "./terms.ts";

export const MOST_WORDINGS = 40;
const MOST_WORDS = 12;
const EXAMPLES = 1000;

/** A word, without the brackets and punctuation around it. */
const PIECE = /([^\s()[\],:;.!](?:\S*[^\s()[\],:;.!])?)/;
const WORD = /^\p{L}+(?:[-_]\p{L}+)*$/u;
/** Numbers, ids, addresses and paths. */
const FILLED_IN = /^[^"'=]*[\d@/][^"'=]*$/;
/** What people write, as opposed to programs. */
const SPOKEN = /^(?:i|my|me|we|our|you|your|he|she|his|her)$/i;
const BEFORE_NAME = /^(?:by|for|from|to|as|with|of|hello|welcome)$/i;
const HOLE = "\0";

export function isLogMessage(field: Field): boolean {
  return /^(?:msg|message)$/.test(field.phrase) && isInLog(field);
}

/** The message with a mark for each value in it. Nothing where some word could be private. */
export function wordingOf(message: string, field: Field): string | undefined {
  const pieces = message.slice(0, 400).split(PIECE);
  const words = pieces.filter((_, at) => at % 2 === 1);
  if (message.length > 400 || words.length > MOST_WORDS || !words.some((word) => WORD.test(word)))
    return undefined;
  const isSafe = (word: string, at: number) => {
    const isTold = words.slice(0, at).some((other) => roleOf(other.toLowerCase(), "") === "secret");
    if (!WORD.test(word)) return FILLED_IN.test(word) && !isTold;
    const before = words[at - 1]?.toLowerCase() ?? "";
    const isProper = at > 0 && /^\p{Lu}\p{Ll}+$/u.test(word);
    const isNamed =
      (BEFORE_NAME.test(before) || roleOf(before, "") === "person") && isAnyFirstName(word);
    // "token expired" tells none, unlike "password is sunshine".
    const mayBeSecret = isTold && (!/ed$/.test(word) || /[:([]/.test(pieces[2 * at]!));
    return (
      hasPlainWords(word, field) && !SPOKEN.test(word) && !isProper && !isNamed && !mayBeSecret
    );
  };
  if (!words.every(isSafe)) return undefined;
  return pieces.map((piece, at) => (at % 2 === 1 && !WORD.test(piece) ? HOLE : piece)).join("");
}

/** The commonest wordings at their rates, where they are most of the messages. */
export function describeMessages(values: readonly string[], field: Field): Code | undefined {
  if (!isLogMessage(field) || field.isInPrivate || !field.survey.keepsConstants) return undefined;
  const examples = spread(values, EXAMPLES);
  const usual = [...groupBy(examples, (message) => wordingOf(message, field))]
    .filter(([wording]) => wording !== undefined)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_WORDINGS)
    .map(([, messages]) => messages);
  if (usual.flat().length < examples.length / 2) return undefined;
  if (examples.some((message) => !wordingOf(message, field))) noteLeftOut(field);
  return weighted(usual.map((messages) => [describeWording(messages, field), messages.length]));
}

/** For messages that have one wording. */
export function describeWording(messages: readonly string[], field: Field): Code {
  const split = spread(messages, EXAMPLES).map((message) => message.split(PIECE));
  const parts = split[0]!.flatMap<Code | string>((piece, at) => {
    if (at % 2 === 0 || WORD.test(piece)) return piece;
    const hole = describeHole(
      split.map((pieces) => pieces[at]!),
      field,
    );
    return typeof hole !== "string" && hole.type === "template" ? hole.parts : hole;
  });
  return parts.every((part) => typeof part === "string")
    ? literal(parts.join(""))
    : template(...parts);
}

function describeHole(values: readonly string[], field: Field): Code | string {
  const [first] = values as [string];
  const isShort = (value: string) => !/\d{4}/.test(value.replace(/[.,]/g, ""));
  if (values.length > 1 && /^\d{1,3}$/.test(first) && values.every((value) => value === first))
    return first;
  if (first.includes("@") && !first.startsWith("@")) return call("email");
  const inner: Field = { ...field, phrase: "", role: "unknown", isInEachRow: false };
  return (
    describeFormat(values, inner) ??
    (values.every(isShort) ? describeNumberTexts(values, inner) : undefined) ??
    regex(maskOf(first))
  );
}
