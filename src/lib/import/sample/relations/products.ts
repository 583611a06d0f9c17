// What a sample says about its own products would be wrong beside a made-up one.

import { quoted } from "../../../sham/syntax/names.ts";
import { at, call, reference, template, tuple, type Code } from "../../build/code.ts";
import { whenPresent } from "../../build/inspect.ts";
import { PRODUCT } from "../../meaning/guesses.ts";
import { textOf } from "../scalars.ts";
import { share } from "../../meaning/statistics.ts";
import { filledValues, tie, type Column, type Draft } from "./draft.ts";
import type { SharedRecord } from "./records.ts";
import { followVariants, variantsIn } from "./variants.ts";

type Detail = readonly [key: RegExp, member: string, adapt: (value: Code, column: Column) => Code];

const inCase = (value: Code, column: Column) =>
  filledValues(column).some((one) => /\p{Lu}/u.test(textOf(one))) ? value : call("lower", value);

const DETAILS: readonly Detail[] = [
  [/^(?:(?:product )?category|product type)$/, "category", inCase],
  [
    /^(?:product )?(?:brand|manufacturer|vendor)$/,
    "brand",
    (name) => at(call("split", name, " "), 0),
  ],
  [/^(?:product )?(?:slug|handle)$/, "slug", (name) => call("slug", name)],
  [/^tag$/, "category", inCase],
  [/^(?:body|description) html$/, "description", (text) => template("<p>", text, "</p>")],
];

function columnFor(draft: Draft, [key]: Detail): Column | undefined {
  return draft.loose.find(
    (column) => key.test(column.field.phrase) && typeof filledValues(column)[0] === "string",
  );
}

export function hasProductDetails(draft: Draft): boolean {
  return DETAILS.some((detail) => columnFor(draft, detail)) || variantsIn(draft) !== undefined;
}

/** Takes the category, the brand, the slug and the like from the product that gives the name. */
export function followProduct(draft: Draft, { name, members }: SharedRecord): void {
  followVariants(draft, name);
  const [category] = DETAILS.map((detail) => {
    const [, member, adapt] = detail;
    const column = columnFor(draft, detail);
    if (!column) return undefined;
    members.set(column, [member]);
    tie(column, adapt(reference(name, member in PRODUCT ? member : "name"), column));
    return column;
  });
  if (!category) return;
  category.field.survey.notes.add(
    `${quoted(category.key)} has the categories of the made-up products, not the sample's.`,
  );
  // Tags that hold the category are about the product too.
  const tags = draft.columns.find(
    ({ key, isTied }) =>
      !isTied &&
      share(draft.rows, (row) => {
        const list = row.get(key);
        return Array.isArray(list) && list.includes(row.get(category.key)!);
      }) >= 0.5,
  );
  if (!tags || whenPresent(category.code).value !== category.code) return;
  tie(tags, tuple([reference(category.key)]), [category]);
}
