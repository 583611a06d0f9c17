// Guesses as source, each on its own or as parts of one record.

import { call, hidden, member, reference, type Code, type Entry } from "../build/code.ts";
import { identifiers } from "../build/identifiers.ts";
import { recordArgs, type Guess, type RecordName } from "./guesses.ts";

export function valueOf(guess: Guess): Code {
  const value = call(guess.generator, ...(guess.args ?? []));
  return guess.member ? member(value, guess.member) : value;
}

/** What the fields of a record need of their guesses. */
export type Part = Pick<Guess, "part" | "whose">;

export interface SharedRecord {
  readonly record: RecordName;
  /** Of its hidden field. */
  readonly name: string;
  /** The hidden field, which reads best just before the first of `fields`. */
  readonly entry: Entry;
  /** The value for each key that reads it: `$address.city`. */
  readonly fields: ReadonlyMap<string, Code>;
}

/** Words that do not tell one record from another. */
const FILLER = /\b(?:address|addr|product|item|primary|current|full|display)\b/g;
/** Beside a name, these are that person's: `work_email`. */
const OWN = /^(?:contact|personal|work|home|user|account|login)$/;
/** A country or a price alone is no reason to draw a whole record. */
const ANCHORS: Readonly<Record<RecordName, RegExp>> = {
  address: /city|region|postcode|country/,
  person: /name/i,
  product: /name/,
};

/**
 * The fields of one object that should agree, such as a city and its postcode, as parts of hidden
 * records. `chosen` has the guess that each key is to get, and `keys` has all the object's keys.
 */
export function shareRecords(
  chosen: ReadonlyMap<string, Part>,
  keys: Iterable<string> = chosen.keys(),
): SharedRecord[] {
  const taken = new Set(keys);
  const nameFor = identifiers((name) => taken.has(name));
  return groupsOf(chosen)
    .filter(({ record, members }) => {
      const different = new Set(members.values());
      return different.size > 1 && [...different].some((name) => ANCHORS[record].test(name));
    })
    .map(({ record, whose, members }) => {
      const wanted = `${whose} ${record}`;
      const name = nameFor(taken.has(wanted.trim()) ? `the ${wanted}` : wanted);
      const fields = new Map(Array.from(members, ([key, part]) => [key, reference(name, part)]));
      return { record, name, entry: hidden(name, call(record, ...recordArgs(record))), fields };
    });
}

interface Group {
  readonly record: RecordName;
  readonly whose: string;
  /** The record's field for each key. */
  readonly members: Map<string, string>;
}

function groupsOf(chosen: ReadonlyMap<string, Part>): Group[] {
  const groups = new Map<string, Group>();
  for (const [key, { part, whose: words = "" }] of chosen) {
    if (!part) continue;
    const whose = words.replace(FILLER, "").trim();
    const id = `${part.record} ${whose}`;
    if (!groups.has(id)) groups.set(id, { record: part.record, whose, members: new Map() });
    groups.get(id)!.members.set(key, part.member);
  }
  // Beside `customer_name`, a plain `email` is the customer's.
  for (const [id, group] of groups) {
    const others = [...groups.values()].filter(({ record }) => record === group.record);
    const plain = group.whose && others.length === 2 && others.find(({ whose }) => !whose);
    if (!plain || !fitTogether(plain, group)) continue;
    for (const [key, member] of group.members) plain.members.set(key, member);
    groups.delete(id);
  }
  return [...groups.values()];
}

/** Whether one group has a name, and the other has none. */
function fitTogether(plain: Group, other: Group): boolean {
  const isNamed = ({ members }: Group) =>
    [...members.values()].some((member) => /^(?:name|firstName|lastName)$/.test(member));
  return isNamed(other) ? !isNamed(plain) : isNamed(plain) && OWN.test(other.whose);
}
