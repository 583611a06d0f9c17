import { addMonths, DAY, formatDay, monthsBetween } from "../../data/dates.ts";
import { lazy } from "../../data/memo.ts";
import { shapeOf } from "../../data/shape.ts";
import type { Random } from "../../random/random.ts";
import { perLocale } from "../locales.ts";
import { writable } from "./dates.ts";
import { record, TEXT, type BuiltIn } from "./define.ts";
import { joinedHandle, MAIL_DOMAINS } from "./handles.ts";
import { asciiWords } from "./latin.ts";
import { fullName, nameLists, SEXES } from "./names.ts";

const [YOUNGEST, OLDEST] = [18, 80];

/** For a name with no ASCII spelling, since an English name in its place would be someone else's. */
const NICKNAMES = [
  "amber blue bright calm coral early green happy little lucky misty quiet silver sunny swift wild",
  "bamboo breeze cloud comet falcon forest lotus maple moon ocean otter panda river sky star tiger",
].map((words) => words.split(" "));

const PERSON_RECORD = record({
  sex: TEXT,
  firstName: TEXT,
  lastName: TEXT,
  name: TEXT,
  birthdate: shapeOf("date"),
  age: shapeOf("integer"),
  email: TEXT,
  username: TEXT,
});

const namesBySex = perLocale((locale) => {
  const spelt = (names: readonly string[], ascii: (words: string[]) => string) =>
    names.map((text) => ({ text, ascii: lazy(() => ascii(asciiWords(text))) }));
  return SEXES.map((sex) => {
    const { first, last, joiners } = nameLists(locale, sex);
    return {
      sex,
      firstNames: spelt(first, (words) => words[0] ?? ""),
      lastNames: spelt(last, (words) => words.join("")),
      joiners,
    };
  });
});

export const PERSON: BuiltIn = {
  name: "person",
  summary: `One adult of ${YOUNGEST} to ${OLDEST}: ${PERSON_RECORD.fields}, which agree.`,
  result: PERSON_RECORD.shape,
  generate(random, _, { locale, now }) {
    const { sex, firstNames, lastNames, joiners } = random.pick(namesBySex(locale));
    const [first, last] = [random.pick(firstNames), random.pick(lastNames)];
    const joiner = random.pick(joiners);
    const second = joiner && random.pick(lastNames);
    const lastName = second && second !== last ? last.text + joiner + second.text : last.text;

    const born = birthday(random, now);
    const birthdate = formatDay(born);
    const hasSpelling = first.ascii() && last.ascii();
    const one = hasSpelling ? first.ascii() : random.pick(NICKNAMES[0]!);
    const other = hasSpelling ? last.ascii() : random.pick(NICKNAMES[1]!);
    const handle = () => joinedHandle(random, one, other) + handleNumber(random, birthdate);
    return PERSON_RECORD.of([
      sex,
      first.text,
      lastName,
      fullName(first.text, lastName, locale),
      birthdate,
      Math.floor(monthsBetween(born, now) / 12),
      handle() + random.pick(MAIL_DOMAINS),
      handle(),
    ]);
  },
};

function birthday(random: Random, now: number): number {
  const dayAtAge = (age: number) => Math.floor(writable(addMonths(now, -12 * age)) / DAY);
  // Two days, because on 28 February those born on the 29th have had their birthday.
  return random.int(dayAtAge(OLDEST + 1) + 2, dayAtAge(YOUNGEST)) * DAY;
}

/** A number that looks like a year is the year of birth. */
function handleNumber(random: Random, birthdate: string): string {
  const kind = random.below(5);
  if (kind < 2) return "";
  return kind === 4 ? String(random.int(100, 999)) : birthdate.slice(kind === 2 ? 0 : 2, 4);
}
