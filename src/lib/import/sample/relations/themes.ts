// Texts about one thing have to agree, so a dish or an entry of a CV takes them all from one made-up record.

import { listed, quoted } from "../../../sham/syntax/names.ts";
import {
  call,
  counted,
  field,
  loop,
  object,
  oneOf,
  reference,
  tuple,
  type Code,
} from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { ACCOUNTS, PROFILE, SECTIONS, type Section } from "../../meaning/careers.ts";
import { mentionsFood } from "../../meaning/foods.ts";
import { share, spread } from "../../meaning/statistics.ts";
import { numberOf, type Sample } from "../../read/sample.ts";
import { offers } from "../rates.ts";
import { filledValues, mainCode, tie, type Column, type Draft } from "./draft.ts";
import { keyBelow, replaceAt } from "./paths.ts";

interface Theme {
  readonly name: string;
  readonly value: Code;
  /** The keys that may hold each field of the record, best first. */
  readonly parts: Readonly<Record<string, string>>;
  readonly kindOf: (part: string) => "text" | "list" | "number";
}

/** More accounts are several people's. */
const FEW_ACCOUNTS = 5;

const RECIPE: Theme = {
  name: "recipe",
  value: call("recipe"),
  parts: {
    name: "name|title|recipe name|recipe|dish|dish name",
    description: "description|summary",
    cuisine: "cuisine|recipe cuisine",
    category: "meal type|meal|course|category|recipe category|dish type",
    tags: "tag|keyword",
    ingredients: "ingredient|recipe ingredient|ingredient list",
    instructions: "instruction|recipe instruction|step|direction|method|preparation",
    prepMinutes: "prep time minute|prep minute|prep min|prep time|preparation time",
    cookMinutes: "cook time minute|cook minute|cook min|cook time|cooking time",
    calories: "calorie|calories per serving|kcal",
  },
  kindOf: (part) => (/Minutes|calories/.test(part) ? "number" : /s$/.test(part) ? "list" : "text"),
};

export function followTheme(draft: Draft): void {
  const theme = isRecipe(draft) ? RECIPE : sectionOf(draft);
  if (!theme) return;
  const name = draft.name(theme.name);
  const replaced: Column[] = [];
  const tied = Object.entries(theme.parts).flatMap(([part, keys]) => {
    const column = columnFor(draft, keys);
    const value = column && fitted(reference(name, part), theme.kindOf(part), column);
    if (!value) return [];
    if (hasOwnTexts(column)) replaced.push(column);
    tie(column, value);
    return column;
  });
  const first = draft.columns.find((column) => tied.includes(column));
  if (first) draft.hide(first, name, theme.value);
  const keys = replaced.map(({ key }) => quoted(key));
  if (keys.length > 0)
    draft.field.survey.notes.add(
      `Made-up values replace the sample's in ${listed(keys, "and")}, to fit the fields around them.`,
    );
}

function columnFor({ columns }: Draft, keys: string): Column | undefined {
  return keys
    .split("|")
    .flatMap((key) => columns.filter(({ field }) => field.phrase === key))
    .find((column) => !column.isTied && filledValues(column).length > 0);
}

/** Whether the schema would have shown the sample's texts. */
function hasOwnTexts({ code, values }: Column): boolean {
  return spread(values, 50)
    .flat()
    .some((value) => typeof value === "string" && value !== "" && offers(code, value));
}

/** A field of the record in the column's form: one value, a list, or a list of objects that each have one. */
function fitted(value: Code, kind: "text" | "list" | "number", column: Column): Code | undefined {
  const values = filledValues(column);
  // More would be seconds, or a whole cake.
  if (kind === "number") return values.every((one) => numberOf(one) <= 1500) ? value : undefined;
  const isText = (one: Sample) => typeof one === "string";
  if (values.every(isText)) {
    if (kind === "text") return value;
    const mark = ["\n", "; ", "|", ", "].find(
      (one) => share(values, (text) => text.includes(one)) > 0.5,
    );
    return call(
      "join",
      value,
      values.some((text) => /\.$/.test(text)) && mark !== "\n" ? " " : (mark ?? ", "),
    );
  }
  const elements = values.flat();
  if (!values.every(Array.isArray) || elements.length === 0) return undefined;
  if (elements.every(isText)) return kind === "list" ? value : tuple([value]);

  const code = mainCode(column);
  const key = keyBelow(
    column,
    /^(?:name|item|ingredient|text|instruction|description|step)$/,
    isText,
  );
  if (kind !== "list" || key === undefined) return undefined;
  const each = replaceAt(code, [key], () => reference("each"));
  return each?.type === "array" ? counted(loop("each", value), ...each.elements) : undefined;
}

/** A shampoo has ingredients too. */
function isRecipe(draft: Draft): boolean {
  const ingredients = columnFor(draft, RECIPE.parts.ingredients!);
  const name = columnFor(draft, "name|title");
  if (!ingredients) return name !== undefined && spell(mainCode(name)) === "recipe().name";
  if (/\b(?:cuisine|serving|cook)/.test(ingredients.field.siblings)) return true;
  const textsIn = (value: Sample): string[] => {
    if (typeof value === "string") return value.split(/[,;|\n]/);
    return value instanceof Map || Array.isArray(value)
      ? [[...value.values()].flatMap(textsIn).join(" ")]
      : [];
  };
  return share(spread(ingredients.values, 50).flat().flatMap(textsIn), mentionsFood) > 0.6;
}

function isCv(siblings: string): boolean {
  return (
    /\beducation\b/.test(siblings) && /\b(?:work|experience|employment|skill)\b/.test(siblings)
  );
}

function sectionOf(draft: Draft): Theme | undefined {
  const { field: own, columns } = draft;
  const hasSections = columns.some(
    ({ values }) => Array.isArray(values[0]) && values[0][0] instanceof Map,
  );
  if (hasSections && isCv(columns[0]!.field.siblings)) return themeOf(PROFILE, Infinity);
  const fits = ({ words, parts }: Section) =>
    words.test(own.phrase) && Object.values(parts).some((keys) => columnFor(draft, keys));
  const areAccounts =
    own.lists === 1 &&
    own.longest! <= FEW_ACCOUNTS &&
    Object.values(ACCOUNTS.parts).every((keys) => columnFor(draft, keys));
  const section = (areAccounts ? [ACCOUNTS] : isCv(own.siblings) ? SECTIONS : []).find(fits);
  return section && themeOf(section, own.isElement && own.longest ? own.longest : Infinity);
}

/** No list has an entry twice, if there are enough for the longest. */
function themeOf({ name, parts, entries }: Section, longest: number): Theme {
  const names = Object.keys(parts);
  const lines = entries
    .trim()
    .split("\n")
    .map((line) => line.split("; "));
  const isList = (part: string) => lines[0]![names.indexOf(part)]!.includes("|");
  const records = lines.map((line) =>
    object(
      names.map((part, at) => field(part, isList(part) ? tuple(line[at]!.split("|")) : line[at]!)),
      { isInline: true },
    ),
  );
  const value = longest <= records.length ? call("distinct", oneOf(records)) : oneOf(records);
  return { name, value, parts, kindOf: (part) => (isList(part) ? "list" : "text") };
}
