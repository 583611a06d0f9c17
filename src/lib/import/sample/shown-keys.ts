// A key that says nothing, or misleads, is read as the one that its values and neighbours show.

import { isOrdinary } from "../meaning/ordinary-words.ts";
import {
  isAnyFirstName,
  isFirstName,
  isKnownFullName,
  isKnownName,
} from "../meaning/private-values.ts";
import { share, spread } from "../meaning/statistics.ts";
import type { Sample } from "../read/sample.ts";
import { isCity, isUsState } from "./countries.ts";
import { isNameless, textGuesses, type Field } from "./field.ts";
import { STREET } from "./places.ts";
import { isBlank, textOf } from "./scalars.ts";

const EXAMPLES = 20;
const ONE_NAME = /^\p{Lu}\p{Ll}[\p{L}'’-]*$/u;
const FIRM =
  /.[ ,](?:Inc|Corp|Co|Ltd|LLC|LLP|PLC|GmbH|AG|KG|S\.[AL]|SARL|B\.V|Industries|Enterprises|Holdings)\.?$/;
const JOB =
  /\b(?:engineer|manager|analyst|developer|designer|director|executive|officer|specialist|assistant|consultant|accountant|recruiter|coordinator|technician|representative|intern|CEO|CTO|VP)\b/i;

interface Clues {
  readonly field: Field;
  /** Whether the key says nothing. */
  readonly isMute: boolean;
  /** How its neighbours are read. */
  readonly before: string;
  readonly after: string;
  /** The part of its different values that pass a test. */
  readonly part: (test: RegExp | ((value: string) => boolean)) => number;
  readonly different: number;
}

const RULES: readonly (readonly [phrase: string, isShown: (clues: Clues) => boolean])[] = [
  ["first name", ({ field, part }) => field.phrase === "first" && part(isAnyFirstName) >= 0.4],
  [
    "last name",
    ({ field, isMute, before, after, part }) =>
      part(ONE_NAME) >= 0.7 &&
      (field.phrase === "last"
        ? /\bfirst\b/.test(field.siblings) && part(isOrdinary) < 0.7
        : isMute &&
          [before, after].includes("first name") &&
          part(isCity) < 0.6 &&
          (part(isKnownName) >= 0.25 || (isNameless(field) && part(isOrdinary) < 0.3))),
  ],
  [
    "first name",
    // Under a key such as `pilot`, it is someone else's than the email beside it.
    ({ field, isMute, part, different }) =>
      isMute &&
      isNameless(field) &&
      different > 2 &&
      part(isFirstName) >= 0.6 &&
      part(isCity) < 0.6,
  ],
  // `Name` beside `Vorname`, and `nombre` beside `apellidos`.
  ["last name", (clues) => isHalfOfName(clues, "first name", "last name")],
  ["first name", (clues) => isHalfOfName(clues, "last name", "first name")],
  ["full name", ({ field, part }) => isNameless(field) && part(isKnownFullName) >= 0.6],
  ["email", ({ field, part }) => isNameless(field) && part(/^\S+@\S+\.\w+$/) >= 0.8],
  ["phone", ({ field, part }) => isNameless(field) && part(/^0\d{2,4}[ /]\d[\d ]{5,9}$/) >= 0.8],
  ["street", ({ field, part }) => isNameless(field) && part(STREET) >= 0.6],
  [
    "city",
    ({ isMute, part, different }) =>
      isMute && different > 1 && part(isCity) >= 0.6 && part(isFirstName) < 0.6,
  ],
  ["state", ({ isMute, before, part }) => isMute && before === "city" && part(isUsState) >= 0.9],
  [
    "zip",
    ({ isMute, field, before, part }) =>
      isMute && isNameless(field) && before === "state" && part(/^\d{5}(?:-\d{4})?$/) === 1,
  ],
  [
    "company",
    ({ field, part }) => /^(?:unknown|person|grouping)$/.test(field.role) && part(FIRM) >= 0.6,
  ],
  [
    "job title",
    ({ field, isMute, part }) =>
      (isMute || field.phrase === "title") && part(JOB) >= 0.6 && part(/(?: .*){4}/) === 0,
  ],
  [
    "discipline",
    ({ field, part }) =>
      field.phrase === "subject" &&
      /\b(?:teacher|student|pupil|grade|exam|score|mark)\b/.test(field.siblings) &&
      part(/(?: .*){3}/) === 0,
  ],
];

function isHalfOfName({ field, part }: Clues, otherHalf: string, half: string): boolean {
  const siblings = field.siblings.split(",");
  return (
    /^(?:name|person)$/.test(field.phrase) &&
    siblings.includes(otherHalf) &&
    !siblings.includes(half) &&
    part(ONE_NAME) >= 0.6
  );
}

/** The phrase to read in place of each key that needs one. */
export function shownKeys(
  columns: ReadonlyMap<string, readonly Sample[]>,
  fieldOf: (key: string) => Field,
): Map<string, string> {
  const shown = new Map<string, string>();
  const fields = Array.from(columns.keys(), fieldOf);
  const phrases = fields.map(({ phrase }) => phrase);
  const entries = [...columns];
  const read = (at: number) => {
    const [key, values] = entries[at]!;
    const filled = spread(values, EXAMPLES).filter((value) => !isBlank(value));
    const texts = [...new Set(filled.map((value) => textOf(value).slice(0, 100)))];
    if (!texts[0]) return;
    const field = fields[at]!;
    const clues: Clues = {
      field,
      isMute: field.role === "unknown" && textGuesses(field).length === 0,
      before: phrases[at - 1] ?? "",
      after: phrases[at + 1] ?? "",
      part: (test) => share(texts, test instanceof RegExp ? (text) => test.test(text) : test),
      different: texts.length,
    };
    const [phrase] = RULES.find(([, isShown]) => isShown(clues)) ?? [];
    if (!phrase) return;
    // A second city or email is another place's or person's.
    if (!phrases.includes(phrase)) shown.set(key, phrase);
    phrases[at] = phrase;
  };
  for (const at of entries.keys()) {
    read(at);
    // A surname may stand before the first name that tells it.
    if (at > 0 && phrases[at] === "first name" && !shown.has(entries[at - 1]![0])) read(at - 1);
  }
  return shown;
}
