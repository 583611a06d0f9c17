import { anywhere } from "./words.ts";

/** Where a date stands in the life of its row, earliest first. A `due` one may lie ahead. */
export const STAGES = [
  "birth",
  "creation",
  "start",
  "other",
  "update",
  "end",
  "removal",
  "due",
] as const;
export type Stage = (typeof STAGES)[number];

/** The more particular first. */
const RULES: readonly (readonly [RegExp, Stage])[] = [
  [anywhere("birth\\w*|born|dob"), "birth"],
  [anywhere("due|expires?|expiry|expiration|deadline|until|required|renew\\w*|next"), "due"],
  [
    anywhere(
      "deleted?|removed|archived|cancell?ed|revoked|terminat\\w+|discarded|banned|locked|suspended|discontinued",
    ),
    "removal",
  ],
  [
    anywhere(
      "end|ends|ended|to|closed?|resolved|ship\\w*|deliver\\w*|finish\\w*|completed|return\\w*|out|checkout|dropoff|left|gone",
    ),
    "end",
  ],
  [anywhere("updated?|modified|changed|edited|last"), "update"],
  [anywhere("created?|creation|inserted|added|placed|order|ordered|joined|registered"), "creation"],
  [anywhere("start\\w*|begin\\w*|from|since|opened|issued|hired?|in|checkin|pickup"), "start"],
];

export function stageOf(phrase: string): Stage {
  return RULES.find(([pattern]) => pattern.test(phrase))?.[1] ?? "other";
}
