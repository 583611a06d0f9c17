// What the names of tables and their columns say about a database's structure.

import type { Meaning } from "./meaning.ts";
import { ending } from "./words.ts";

const LOOK_UP = ending(
  "\\w*(?:type|status|category|reason|method)|kind|role|state|level|priority|tier|plan|genre|language|locale|" +
    "currency|country|permission|tag|label|region|unit|measure|department|colou?r|size|shipper|carrier|warehouse|store|tenant|setting|config",
);
const MEMBERS = ending(
  "member|membership|enroll?ment|like|follow|follower|favou?rite|vote|participant",
);
const DETAIL = ending("address|location|image|photo|file|blob");
const LABEL = ending("name|title|label|code");
const CODE = ending("no|nr|number|code|key|reference");
const POSITION = ending(
  "id|no|num|number|seq|sequence|position|line|index|order|version|revision|step|rank",
);
const LINE = /^ ?(?:line|item|line item|detail|entry|position|row)$/;

/** Whether the table is a short list that others choose from. */
export function isLookUp(phrase: string): boolean {
  return LOOK_UP.test(phrase);
}

/** Whether its rows are the lines of the parent's, as those of `order items` are. */
export function isLineOf(phrase: string, parent: string): boolean {
  const whole = parent.replace(/ ?header$/, "");
  return phrase.startsWith(whole) && LINE.test(phrase.slice(whole.length));
}

/** Whether its rows only pair those of two parents, as those of `post tags` or `team members` do. */
export function isJoinOf(phrase: string, parents: readonly string[]): boolean {
  const named = parents.filter((parent) => phrase.includes(parent)).length;
  return parents.length === 2 && (named === 2 || MEMBERS.test(phrase));
}

/** Whether a row of it describes the row that points to it, and so has no more than one such. */
export function isDetail(phrase: string): boolean {
  return DETAIL.test(phrase);
}

/** The phrases of the tables that a key such as `billing address id` may point to, best first. */
export function tablesNamedBy(phrase: string): string[] {
  const words = phrase.split(" ");
  if (words.pop() !== "id") return [];
  // After these, an id is another system's.
  if (/^(?:external|remote|stripe|google|github|facebook|paypal|provider)$/.test(words[0] ?? ""))
    return [];
  return words.map((_, i) => words.slice(i).join(" "));
}

/** Whether a column is what the rows of its table are called by. */
export function isLabel({ phrase, owner }: Meaning): boolean {
  return phrase === owner || LABEL.test(phrase);
}

/** Whether a column's text is for machines, and so no word. */
export function isCode({ phrase, role }: Meaning): boolean {
  return role === "id" || role === "secret" || CODE.test(phrase);
}

/** Whether a whole number in a key counts the rows that share the rest of that key. */
export function isPosition({ phrase }: Meaning): boolean {
  return POSITION.test(phrase);
}
