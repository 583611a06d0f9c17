// Neutral English words, for names and identifiers of which nothing more is known.

import { call, template, type Code } from "../build/code.ts";

/** "Research" */
export const WORD = call("person.jobArea");
const QUALIFIER = call("person.jobDescriptor");

export const LOWER_WORD = call("lower", WORD);

/** "Global Research" */
export function twoWords(joint = " "): Code {
  return template(QUALIFIER, joint, WORD);
}

/** "global-research" */
export const SLUG = call("slug", twoWords());
