import { inEnglish } from "./glossary.ts";

/** No key says more in its last hundred characters. */
const TELLING_LENGTH = 100;

/** What column names without capitals or underscores are made of: `unitprice`, `modifieddate`. */
const PIECE =
  `account|address|amount|billing|birth|card|category|city|code|company|contact|cost|count|country|create|
  created|currency|customer|date|description|due|email|employee|end|file|first|full|hash|hire|home|id|image|
  invoice|item|job|last|line|list|login|middle|modified|name|number|order|password|payment|phone|postal|price|
  product|qty|quantity|region|ship|shipped|shipping|start|state|status|tax|time|title|total|type|unit|update|
  updated|url|user`.replace(/\s/g, "");
const RUN_TOGETHER = new RegExp(`\\b(${PIECE})(${PIECE})(${PIECE})?\\b`, "g");

/** Short forms that mean one thing only. */
const SHORT_FORMS = new Map(
  `nm name,addr address,cty city,ctry country,cntry country,ph phone,amt amount,bal balance,sal salary,dt date,
  cust customer,emp employee,mgr manager,dept department,gndr gender,acct account,descr description,proto protocol`
    .split(/,\s*/)
    .map((pair) => pair.split(" ") as [string, string]),
);

/** The words of `billingAddress2`, `billing_address_2` or `Billing Address 2`, in lower case. */
export function keyWords(key: string): string[] {
  const words = key.slice(-TELLING_LENGTH).match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\d+/gu);
  return (words ?? []).map((word) => word.toLowerCase());
}

/** A key's words as the rules know them: in English, and the last in the singular. */
export function phraseOf(key: string): string {
  // A unit in brackets says nothing about the kind of value, unless it is a percentage.
  if (/%[)\]]?$/.test(key))
    return `${phraseOf(key.slice(-200).replaceAll("%", ""))} percent`.trim();
  const words = keyWords(key.slice(-200).replace(/(?<=.)\s*[([][^([]*[)\]]$/, ""))
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join(" ");
  return (inEnglish(words) ?? words.replace(RUN_TOGETHER, "$1 $2 $3").replace(/ (?= |$)/g, ""))
    .replace(/(?<=\p{L}{2})(?<!\bspec|\bser|\bmov|\bcook|\bcalor)ies$/u, "y")
    .replace(/(?<=ss|status|ch|sh|x)(?<!cach)es$/, "")
    .replace(/(?<=\p{L}[^sui ]|\bsku|\buri)(?<!\balia|\bga|\bdn|\bspecie|\bserie|\bnew)s$/u, "");
}

/** Matches a phrase whose last words are one of these, with or without a number after them. */
export const ending = (words: string) => new RegExp(`(?:^| )(?:${words})(?: \\d+)?$`);

export const anywhere = (words: string) => new RegExp(`\\b(?:${words})\\b`);
