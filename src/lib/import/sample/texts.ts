import { call, literal, regex, template, type Code } from "../build/code.ts";
import { isBlank } from "./scalars.ts";
import { describeCalendarNames } from "./calendar-names.ts";
import { describeCategories } from "./categories.ts";
import {
  describeCodes,
  describeMask,
  describeNumbered,
  describeRunningCodes,
  describeToken,
  isCode,
} from "./codes.ts";
import { describeDates, describeTimes } from "./dates.ts";
import type { Field } from "./field.ts";
import { describeFormat } from "./formats.ts";
import { describeMessages } from "./messages.ts";
import { describeJoinedNumbers, describeNumberTexts, readAmount } from "./number-texts.ts";
import { describeNames } from "./people.ts";
import { describePhones } from "./phones.ts";
import { describePlaces } from "./places.ts";
import { describeGuessed, describeProse } from "./prose.ts";
import { weighted } from "./rates.ts";
import { share, spread, tally } from "../meaning/statistics.ts";
import { describeTerms } from "./terms.ts";

/** So many values, and so much of each, tell their kind. Ranges and categories come from all. */
const EXAMPLES = 500;
const EXAMPLE_LENGTH = 400;

const VERSION = /^v?\d{1,3}(?:\.\d{1,3}){1,2}$/;
const NAMESPACE_KEY = /^@xmlns(?::|$)/;

export function describeTexts(values: readonly string[], field: Field): Code {
  const filled = values.filter((value) => !isBlank(value));
  const blanks = tally(values.filter(isBlank).map((value) => value.trim()));
  return weighted([
    [filled.length > 0 ? describeFilled(filled, field) : "", filled.length],
    ...blanks,
  ]);
}

/** The first kind that fits, from the surest to the vaguest. */
function describeFilled(values: readonly string[], field: Field): Code {
  // A namespace is part of the names in its document.
  if (NAMESPACE_KEY.test(field.key)) return literal(values[0]!);
  const mayRun = field.lists > 0 && field.role !== "person" && !/\bcount$/.test(field.phrase);
  const examples = spread(values, EXAMPLES).map((value) =>
    value.trim().slice(0, EXAMPLE_LENGTH).normalize(),
  );
  return (
    describeVersions(examples, field) ??
    describeDates(values, field) ??
    describeTimes(examples) ??
    describeMessages(values, field) ??
    describeTerms(values, field) ??
    describeFormat(examples, field) ??
    describeSecrets(examples, field) ??
    describePhones(examples, field) ??
    describePlaces(examples, field) ??
    (mayRun ? describeRunningCodes(values) : undefined) ??
    describeNumberTexts(values, field) ??
    (field.role === "person" ? undefined : describeCalendarNames(values)) ??
    describeNames(examples, field) ??
    describeCategories(values, field) ??
    (field.role === "person" ? undefined : describeNumbered(examples, field.phrase)) ??
    describeJoinedNumbers(examples, field) ??
    describeGuessed(examples, field) ??
    describeRest(examples, field)
  );
}

function describeRest(values: readonly string[], field: Field): Code {
  // A word among measures, as in "30m", "2h", "never".
  const measures = values.filter((value) => readAmount(value)?.after);
  const words = values.filter((value) => !/\d/.test(value));
  const amounts =
    words.length > 0 && measures.length > words.length && describeNumberTexts(measures, field);
  if (amounts)
    return weighted([
      [amounts, measures.length],
      [describeFilled(words, field), words.length],
    ]);
  if (share(values, isCode) < 0.7) return describeProse(values, field);
  // The letters of one person's code may be their initials.
  const isPersonal = field.role === "person" || field.role === "place";
  return isPersonal && new Set(values).size < 3 ? describeToken(values) : describeCodes(values);
}

function describeVersions(values: readonly string[], field: Field): Code | undefined {
  const isExpected = /\b(?:version|ver|v|release)$/.test(field.phrase);
  if (!isExpected || !values.every((value) => VERSION.test(value))) return undefined;
  const prefix = values[0]!.startsWith("v") ? "v" : "";
  return (
    describeCategories(values, { ...field, role: "category" }) ??
    (values[0]!.split(".").length === 3
      ? template(prefix, call("system.semver"))
      : regex(`${prefix}[1-9]\\.\\d`))
  );
}

function describeSecrets(values: readonly string[], { role, phrase }: Field): Code | undefined {
  if (role !== "secret") return undefined;
  const first = values[0]!;
  if (/\b(?:pass\w*|pwd?)$/.test(phrase) && !/^passport$/.test(phrase) && first.length < 32)
    return call("internet.password");
  // Card and social security numbers keep their grouping.
  if (/^[\d•*xX -]{1,30}$/.test(first)) return describeMask(first);
  return describeToken(values.map((value) => value.replace(/(?<!^(?:Bearer|Basic|Token)) /g, "")));
}
