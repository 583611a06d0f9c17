// The variants of a made-up product: colours or packs, at its price and under its SKU.

import {
  at,
  binary,
  call,
  member,
  reference,
  template,
  tuple,
  type Code,
} from "../../build/code.ts";
import { snippet } from "../../build/snippet.ts";
import { VARIANT_COLORS } from "../../meaning/subjects.ts";
import { Numeral, type Sample } from "../../read/sample.ts";
import { isBlank, textOf, whenFilled } from "../scalars.ts";
import { isAlwaysFilled, type Column, type Draft } from "./draft.ts";
import { keyBelow, replaceAt, replaceSource, type Outer } from "./paths.ts";

const INDEX = call("index");
const POSITION = binary(INDEX, "+", 1);
const PACK = snippet('if(index == 0, "Single", `{index + 1}-Pack`)');
const FORMER_PRICE = /^(?:compare at|list|original|regular) price$|^msrp$/;
/** The categories of `product` that do not come in colours. */
const IN_PACKS = ["Grocery", "Beauty", "Toys & Games"];

export function variantsIn({ columns }: Draft): Column | undefined {
  const isList = (list: Sample) =>
    list === null || (Array.isArray(list) && list.every((one) => one instanceof Map));
  return columns.find(
    ({ field, values }) =>
      /\b(?:variant|variation)$/.test(field.phrase) &&
      values.every(isList) &&
      values.flat().some(Boolean),
  );
}

export function followVariants(draft: Draft, product: string): void {
  const variants = variantsIn(draft);
  if (!variants) return;
  const keyOf = (pattern: RegExp) => keyBelow(variants, pattern, (value) => !isBlank(value));
  const set = (key: string | undefined, valueOf: (outer: Outer) => Code) =>
    key !== undefined && replaceSource(variants, [key], (_, outer) => valueOf(outer));
  set(keyOf(/^sku$/), (outer) => template(member(outer(product), "sku"), "-", POSITION));

  // Variants that differ in more ways, or name the way, keep the sample's own.
  const isOpen = !keyOf(/^(?:option 2|colou?r|size|material|flavou?r)$/);
  const [title, option] = isOpen ? [keyOf(/^(?:title|name)$/), keyOf(/^option(?: 1)?$/)] : [];
  const label = option ?? title;
  const [isPack, colors] = [draft.name("isPack"), draft.name("colors")];
  const isLabelled = set(label, (outer) =>
    call("if", outer(isPack), PACK, at(outer(colors), binary(INDEX, "%", VARIANT_COLORS.length))),
  );
  if (isLabelled) {
    const tests = IN_PACKS.map((category) =>
      binary(reference(product, "category"), "==", category),
    );
    draft.hide(
      variants,
      isPack,
      tests.reduce((a, b) => binary(a, "||", b)),
    );
    draft.hide(variants, colors, call("shuffle", tuple(VARIANT_COLORS)));
    if (option) set(title, () => reference(option));
    nameOptions(draft, variants, label!, reference(isPack));
  }

  const own = draft.columns.find(({ field }) => field.phrase === "price");
  if (own && (!isAlwaysFilled(own) || !own.values.every((value) => value instanceof Numeral)))
    return;
  if (own) variants.reads.add(own);
  const priceOf = (outer: Outer) => {
    const each = own ? outer(own.key) : member(outer(product), "price");
    return isLabelled ? binary(each, "*", call("if", outer(isPack), POSITION, 1)) : each;
  };
  // Whole numbers may be cents.
  const hasCents = (value: Sample) => /^\d+\.\d\d?$/.test(textOf(value));
  if (set(keyBelow(variants, /^price$/, hasCents), priceOf))
    set(keyBelow(variants, FORMER_PRICE, hasCents), (outer) =>
      call("ceil", binary(priceOf(outer), "*", 1.2)),
    );
}

/** The list that says in which way the variants differ. */
function nameOptions({ columns }: Draft, variants: Column, label: string, isPack: Code): void {
  const options = columns.find(({ field }) => field.phrase === "option");
  const name = options && keyBelow(options, /^name$/, (value) => typeof value === "string");
  if (!name) return;
  const { value, replacedBy } = whenFilled(options.code);
  const named = replaceAt(value, [name], () => call("if", isPack, "Pack", "Color"));
  if (named?.type !== "array") return;
  const values = keyBelow(options, /^value$/, Array.isArray);
  const listed = values && replaceAt(named, [values], () => reference(variants.key, label));
  options.code = replacedBy({ ...((listed || named) as typeof named), repeat: undefined });
  options.reads.add(variants);
}
