// Where a date stands in the life of what it belongs to.

import { anywhere } from "./words.ts";

/** In the order of time, but for `due`, which may also lie ahead. */
export const MOMENTS = [
  "birth",
  "creation",
  "start",
  "event",
  "change",
  "end",
  "removal",
  "due",
] as const;
export type Moment = (typeof MOMENTS)[number];

/** The more particular first. */
const RULES: readonly (readonly [RegExp, Moment])[] = [
  [anywhere("birth\\w*|dob|born"), "birth"],
  [
    anywhere(
      "(?:dele|termina)ted?|removed|archived|cancell?ed|revoked|discarded|banned|locked|suspended|discontinued",
    ),
    "removal",
  ],
  [anywhere("due|expir\\w+|until|deadline|required|next|renew\\w*"), "due"],
  [
    anywhere(
      "end(?:ed|s)?|enddate|to|finish(?:ed)?|closed?|completed?|resolved|return(?:ed)?|deliver(?:ed|y)|left|check ?out",
    ),
    "end",
  ],
  [anywhere("(?:updat|modif|chang|edit)\\w+|last"), "change"],
  [
    anywhere("creat\\w+|inserted|added|joined|regist\\w+|sign(?:ed)? ?up|order(?:ed)?|placed"),
    "creation",
  ],
  [
    anywhere("start(?:ed|s)?|startdate|begins?|from|since|opened|hired?|issued?|check ?in"),
    "start",
  ],
];

export function momentOf(phrase: string): Moment {
  return RULES.find(([words]) => words.test(phrase))?.[1] ?? "event";
}
