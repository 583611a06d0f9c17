import { anywhere } from "./words.ts";

/** Where a date stands in the life of its row, earliest first. A `due` one may lie ahead. */
export const STAGES = ["birth", "start", "other", "update", "end", "due"] as const;
export type Stage = (typeof STAGES)[number];

const RULES: readonly (readonly [RegExp, Stage])[] = [
  [anywhere("birth\\w*|born|dob"), "birth"],
  [anywhere("due|expires?|expiry|expiration|deadline|until|required|renew\\w*|next"), "due"],
  [
    anywhere(
      "end|ends|ended|to|closed?|resolved|deleted|removed|archived|cancell?ed|revoked|terminat\\w+|" +
        "ship\\w*|deliver\\w*|finish\\w*|completed|return\\w*|out|checkout|dropoff|left",
    ),
    "end",
  ],
  [anywhere("updated?|modified|changed|edited|last"), "update"],
  [
    anywhere(
      "created?|creation|inserted|added|start\\w*|begin\\w*|from|since|opened|placed|order|ordered|" +
        "issued|hired?|joined|registered|in|checkin|pickup",
    ),
    "start",
  ],
];

export function stageOf(phrase: string): Stage {
  return RULES.find(([pattern]) => pattern.test(phrase))?.[1] ?? "other";
}
