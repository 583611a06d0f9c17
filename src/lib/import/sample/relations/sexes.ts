// A gender or a title that goes with the first name beside it.

import { binary, call, reference, template, type Code } from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { textOf } from "../scalars.ts";
import { offers, weighted } from "../rates.ts";
import { groupBy, spread, tally } from "../../meaning/statistics.ts";
import { filledValues, mainCode, tie, type Column, type Draft } from "./draft.ts";

const FEMALE =
  /^(?:f|w|female|woman|girl|weiblich|femme|féminin|mujer|femenino|mrs|ms|miss|frau|mme|sra)\.?$/i;
const MALE = /^(?:m|h|male|man|boy|männlich|homme|masculin|hombre|masculino|mr|herr|sr)\.?$/i;
const SEX_KEY = /\b(?:gender|sex|title|salutation|prefix)$/;

/** Beside the H of "hombre", and no F, an M is for "mujer". */
function sexAmong(values: readonly string[]) {
  const isSpanish =
    values.some((one) => /^h$/i.test(one)) && !values.some((one) => FEMALE.test(one));
  return (value: string) => {
    if (FEMALE.test(value) || (isSpanish && /^m$/i.test(value))) return "female";
    return MALE.test(value) ? "male" : "other";
  };
}

/** The column's own words for a person's `sex`. Any others keep their rate. */
export function describeSex(column: Column): ((sex: Code) => Code) | undefined {
  const values = spread(filledValues(column), 1000).map(textOf);
  const groups = groupBy(values, sexAmong(values));
  const [female, male, others = []] = (["female", "male", "other"] as const).map((sex) =>
    groups.get(sex),
  );
  if (!female || !male || others.length > 0.3 * values.length || new Set(others).size > 5)
    return undefined;
  const areLetters = female.every(({ length }) => length === 1);
  // M and W, or M and H, are also sizes and priorities.
  if (
    areLetters &&
    !SEX_KEY.test(column.field.phrase) &&
    (others.length > 0 || !/f/i.test(female[0]!))
  )
    return undefined;
  const areSame = [...female, ...male].every((value) => value === "female" || value === "male");
  return (sex) => {
    const spelt = areSame
      ? sex
      : call("if", binary(sex, "==", "female"), weighted(tally(female)), weighted(tally(male)));
    const isShown = ([value]: [string, number]) => offers(column.code, value);
    return weighted([[spelt, female.length + male.length], ...[...tally(others)].filter(isShown)]);
  };
}

/** A `person` is of either sex, so where all the sample's are of one, names are made without it. */
export function keepOneSex({ loose }: Draft): void {
  const column = loose.find(({ field }) => /^(?:gender|sex)$/.test(field.phrase));
  const values = column ? filledValues(column).map(textOf) : [];
  const [sex, another] = new Set(values.map(sexAmong(values)));
  if (!sex || sex === "other" || another) return;
  const made = (source: string) => loose.find((other) => spell(mainCode(other)) === source);
  const [first, last, full, email, username] = [
    "firstName",
    "lastName",
    "name",
    "email",
    "username",
  ].map(made);
  const firstName = call("person.firstName", sex);
  if (first) tie(first, firstName);
  const parts = first ? (last ? [first, last] : [first]) : [];
  const [given = firstName, family = call("lastName")] = parts.map(({ key }) => reference(key));
  if (full) tie(full, template(given, " ", family), parts);
  const names = full ? [full] : parts;
  for (const handle of [email, username])
    if (handle && names.length > 0)
      tie(handle, call(spell(mainCode(handle)), ...names.map(({ key }) => reference(key))), names);
}
