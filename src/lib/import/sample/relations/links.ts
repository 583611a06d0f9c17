// Fields that point elsewhere: keys into another table, counts of rows, and copies of an outer field.

import { onceForEach } from "../../../sham/data/memo.ts";
import { at, call, member, reference, template, type Code } from "../../build/code.ts";
import { PEOPLE, roleOf } from "../../meaning/roles.ts";
import { ending, phraseOf } from "../../meaning/words.ts";
import { numberOf, Numeral, type Sample } from "../../read/sample.ts";
import { isBlank, whenFilled, textOf } from "../scalars.ts";
import { isChoice } from "../rates.ts";
import {
  ENOUGH_RESULTS,
  filledValues,
  isAlwaysFilled,
  mainCode,
  mayRead,
  tie,
  type Column,
  type Draft,
} from "./draft.ts";
import { isDate } from "./measures.ts";
import { boundsOf } from "./order-numbers.ts";
import { codeAt, outerFrom, pathsOf, replaceAt, type Path } from "./paths.ts";

/** Paths are compared with each other, so their number is bounded. */
const MOST_COLUMNS = 150;
const MOST_PATHS = 2000;
const COUNT_KEY = /\b(?:count|total|length|size|num|number of|n|result)\b/;
const TABLE_KEY = /\b(?:id|uuid|guid|sku|code|key|no|number|slug)$/;
const PARENT_KEY = /\b(?:parent|manager|supervisor|boss|mentor|report|reports|reply|referr\w+)\b/;
const PERSON_KEY = ending(`(?:${PEOPLE}|by|to)(?: id)?`);

export function linkFields(draft: Draft): void {
  const paths = draft.columns
    .slice(0, MOST_COLUMNS)
    .flatMap((column) => pathsOf(column, draft.rows))
    .slice(0, MOST_PATHS);
  const leaves = paths.filter((path) => filled(path).length > 0 && filled(path).every(isKeyLike));
  const lists = paths.filter(isList);
  const keys = leaves.flatMap((leaf) => keyOf(leaf, lists));
  const sources = leaves.filter(isSource);
  const ids = leaves.filter((leaf) => isOwnId(leaf, sources));
  for (const leaf of leaves) {
    if (linkCount(leaf, lists) || linkKey(leaf, keys)) continue;
    if (!linkCopy(leaf, sources, draft.columns)) linkMention(leaf, ids);
  }
  linkParents(draft);
}

const filled = onceForEach(({ values }: Path) => values.flat().filter((value) => !isBlank(value)));

const isKeyLike = (value: Sample) => typeof value === "string" || value instanceof Numeral;
const phraseAt = ({ column, keys }: Path) => phraseOf(keys.at(-1) ?? column.key);
/** The number 7 is no key to the text "7". */
const identityOf = (value: Sample) => (typeof value === "string" ? `"${value}` : textOf(value));
const differentValues = (path: Path) => new Set(filled(path).map(identityOf)).size;

/** An array of rows that every row has, and that the schema never leaves out. */
function isList({ column, keys, arrays, values }: Path): boolean {
  if (arrays > 0 || !values.every(([list]) => Array.isArray(list))) return false;
  const code = codeAt(column.code, keys);
  return (
    code?.type === "array" && (code.repeat !== undefined || code.elements[0]?.type === "object")
  );
}

/** Puts a value that reads `target` in the leaf's place, and tells whether it could. */
function link(
  leaf: Path,
  target: Path,
  valueOf: (target: Code, own: Code) => Code | undefined,
): boolean {
  const { column } = leaf;
  const { key } = target.column;
  if (!mayRead(column, target.column)) return false;
  const code = replaceAt(column.code, leaf.keys, (own, around) => {
    const value = valueOf(
      target.keys.reduce(member, outerFrom(around)(key)),
      whenFilled(own).value,
    );
    if (!value) return undefined;
    const main = whenFilled(own);
    if (main.value.type !== "array")
      return isDate(own) || Array.isArray(leaf.values[0]?.[0]) ? undefined : main.replacedBy(value);
    return main.value.repeat && main.replacedBy({ ...main.value, elements: [value] });
  });
  if (!code) return false;
  column.code = code;
  column.isTied ||= leaf.keys.length === 0;
  column.reads.add(target.column);
  return true;
}

function linkCount(leaf: Path, lists: readonly Path[]): boolean {
  if (leaf.arrays > 0 || lists.length === 0) return false;
  const phrase = phraseAt(leaf);
  if (!COUNT_KEY.test(phrase) && (differentValues(leaf) < ENOUGH_RESULTS || TABLE_KEY.test(phrase)))
    return false;
  const counts = (list: Path) =>
    leaf.values.every(
      ([count], row) =>
        isBlank(count) || Number(textOf(count!)) === (list.values[row]![0] as Sample[]).length,
    );
  // A list of counts is added up.
  const fitting = lists.filter((list) => !/\bcount$/.test(phraseAt(list)) && counts(list));
  // One `retry_count` of 1 does not count the list of one that happens to be beside it.
  const mayBeAny =
    !/ count$/.test(phrase) ||
    /^(?:total|result|item|row|record) /.test(phrase) ||
    filled(leaf).some((count) => textOf(count) !== "1");
  const list =
    fitting.find((one) => phrase.includes(phraseAt(one))) ?? (mayBeAny ? fitting[0] : undefined);
  const spelt = (count: Code) => (typeof filled(leaf)[0] === "string" ? template(count) : count);
  return list !== undefined && link(leaf, list, (array) => spelt(call("count", array)));
}

/** A field of a table's rows that tells them apart. */
interface TableKey {
  readonly leaf: Path;
  readonly table: Path;
  /** Its values in each row of the draft. */
  readonly sets: readonly ReadonlySet<string>[];
}

function keyOf(leaf: Path, lists: readonly Path[]): TableKey[] {
  const { column, keys, arrays, values } = leaf;
  if (arrays !== 1 || keys.length === 0 || !TABLE_KEY.test(phraseAt(leaf))) return [];
  const table = lists.find(
    (list) =>
      list.column === column &&
      list.keys.length === keys.length - 1 &&
      list.keys.every((key, n) => key === keys[n]),
  );
  const sets = values.map(
    (some) => new Set(some.filter((value) => !isBlank(value)).map(identityOf)),
  );
  const isUnique = sets.every(({ size }, row) => size === values[row]!.length);
  const areRows = table?.values.every(([list]) =>
    (list as Sample[]).every((row) => row instanceof Map),
  );
  return table && areRows && isUnique && rowsOf(table)[0] > 0 ? [{ leaf, table, sets }] : [];
}

/** The fewest and the most that the schema gives. */
function rowsOf({ column, keys }: Path): readonly [number, number] {
  const code = codeAt(column.code, keys);
  return (
    (code?.type === "array" &&
      code.repeat &&
      code.repeat.type !== "loop" &&
      boundsOf(code.repeat)) || [0, 0]
  );
}

function linkKey(leaf: Path, keys: readonly TableKey[]): boolean {
  const holds = ({ leaf: key, sets }: TableKey) =>
    key.column !== leaf.column &&
    leaf.values.every((some, row) =>
      some.every((value) => isBlank(value) || sets[row]!.has(identityOf(value))),
    );
  const [best] = keys
    .filter(holds)
    .map((key) => ({ key, evidence: evidenceFor(leaf, key) }))
    .filter(({ evidence }) => evidence > 0)
    .sort((a, b) => b.evidence - a.evidence);
  if (!best) return false;
  const { table, leaf: key } = best.key;
  // One row for each of the other table's, as a profile for each user.
  const [fewest, most] = rowsOf({ ...leaf, keys: leaf.keys.slice(0, -1) });
  const isOneToOne =
    leaf.arrays === 1 &&
    leaf.keys.length > 0 &&
    fewest > ENOUGH_RESULTS &&
    most <= rowsOf(table)[0] &&
    differentValues(leaf) === filled(leaf).length;
  return link(leaf, table, (rows) =>
    member(isOneToOne ? at(rows, call("index")) : call("pick", rows), key.keys.at(-1)!),
  );
}

/** Small numbers are among any table's ids by chance, so then the keys have to agree too. */
function evidenceFor(leaf: Path, { leaf: key, table }: TableKey): number {
  const [phrase, owner, keyPhrase] = [phraseAt(leaf), phraseAt(table), phraseAt(key)];
  const ownTable = phraseOf(leaf.keys.at(-2) ?? leaf.column.key);
  const isOwn = (name: string, of: string) => name === "id" || name.startsWith(`${of} `);
  const names = (name: string) => ` ${name} `.includes(` ${owner} `);
  if (names(phrase) && (phrase === owner || TABLE_KEY.test(phrase)))
    return 4 + Number(isOwn(keyPhrase, owner));
  if (phrase === "id" && names(ownTable)) return 4;
  if (leaf.keys.length > 0 && isOwn(phrase, ownTable) && TABLE_KEY.test(phrase)) return 0;
  if (PERSON_KEY.test(phrase) && PERSON_KEY.test(owner) && isOwn(keyPhrase, owner)) return 3;
  if (phrase === keyPhrase) return 2;
  const areTelling = filled(leaf).every(
    (value) => typeof value === "string" || numberOf(value) > 2 * filled(key).length,
  );
  const isId = roleOf(phrase, "") === "id";
  if (areTelling && (isId || differentValues(leaf) >= ENOUGH_RESULTS)) return 1;
  return isId &&
    isOwn(keyPhrase, owner) &&
    differentValues(leaf) >= Math.max(0.6 * filled(key).length, ENOUGH_RESULTS)
    ? 0.5
    : 0;
}

/** A field of this object whose values are too particular to turn up elsewhere by chance. */
function isSource(path: Path): boolean {
  const { column, keys, arrays } = path;
  if (
    keys.length + arrays > 0 ||
    !isAlwaysFilled(column) ||
    isChoice(column.code) ||
    isDate(column.code)
  )
    return false;
  const isLong = (value: Sample) => textOf(value).length >= 5 && Number(textOf(value)) !== 0;
  return (
    differentValues(path) >= (column.field.role === "id" ? 2 : ENOUGH_RESULTS) ||
    filled(path).every(isLong)
  );
}

/** A line's key to the row that it is in may be mistyped once. */
function agrees(leaf: Path, source: Path): boolean {
  const isOwnersKey = leaf.arrays > 0 && phraseAt(source) === "id" && / id$/.test(phraseAt(leaf));
  let exceptions =
    isOwnersKey && filled(leaf).length > ENOUGH_RESULTS && differentValues(leaf) >= ENOUGH_RESULTS
      ? 1
      : 0;
  return leaf.values.every(
    (some, row) =>
      some.every(
        (value) => isBlank(value) || identityOf(value) === identityOf(source.values[row]![0]!),
      ) || exceptions-- > 0,
  );
}

function linkCopy(leaf: Path, sources: readonly Path[], columns: readonly Column[]): boolean {
  const isNested = leaf.keys.length + leaf.arrays > 0;
  const copies = (source: Path) =>
    (isNested || columns.indexOf(source.column) < columns.indexOf(leaf.column)) &&
    (leaf.arrays === 0 ||
      source.column.field.role === "id" ||
      filled(leaf).length > leaf.values.length) &&
    agrees(leaf, source);
  const source = sources.find(copies);
  if (!source) return false;
  // A customer's email goes with their name, and it is the order's that is the copy.
  const isOriginal =
    isNested && leaf.arrays === 0 && codeAt(leaf.column.code, leaf.keys)?.type === "member";
  const isAlways = leaf.values.every(([value]) => !isBlank(value));
  return isOriginal && isAlways
    ? link(source, leaf, (value) => value)
    : link(leaf, source, (value) => value);
}

function isOwnId(path: Path, sources: readonly Path[]): boolean {
  const { column, keys, arrays } = path;
  if (keys.length + arrays > 0 || !isAlwaysFilled(column)) return false;
  const { phrase } = column.field;
  // In one or two rows, a short number may be in a path by chance.
  if (/\bnumber$/.test(phrase) && filled(path).every((value) => textOf(value).length > 2))
    return true;
  return (
    sources.includes(path) &&
    (TABLE_KEY.test(phrase) || /\b(?:token|login|user ?name|handle)$/.test(phrase))
  );
}

/** A URL or a path with the row's id as one of its segments, or the id after a `#`. */
function linkMention(leaf: Path, ids: readonly Path[]): void {
  const [first] = filled(leaf);
  if (typeof first !== "string" || !/^#|\//.test(first)) return;
  const segmentsOf = (value: Sample) =>
    textOf(value)
      .replace(/\?.*|\/$/, "")
      .replace(/\.(?:json|xml|html?|pdf)$/, "")
      .split("/")
      .reverse();
  for (const id of ids) {
    const inEach = (has: (value: Sample, id: string) => boolean) =>
      leaf.values.every((some, row) =>
        some.every((value) => isBlank(value) || has(value, textOf(id.values[row]![0]!))),
      );
    if (
      inEach((value, text) => value === `#${text}`) &&
      link(leaf, id, (value) => template("#", value))
    )
      return;
    const back = segmentsOf(first).findIndex((_, n) =>
      inEach((value, text) => segmentsOf(value)[n] === text),
    );
    const inPath = (value: Code, own: Code) => {
      if (own.type !== "template") return undefined;
      const slash = own.parts.flatMap((part, n) => (part === "/" ? n : [])).at(-1 - back);
      const isMade = slash !== undefined && typeof own.parts[slash + 1] === "object";
      return isMade ? { ...own, parts: own.parts.with(slash + 1, value) } : undefined;
    };
    if (back >= 0 && link(leaf, id, inPath)) return;
  }
}

/** A manager or a parent among the rows of the same table. */
function linkParents(draft: Draft): void {
  const parents = draft.loose.filter(
    (column) =>
      column.field.lists > 0 && PARENT_KEY.test(column.field.phrase) && !isAlwaysFilled(column),
  );
  for (const parent of parents) {
    const wanted = filledValues(parent).map(identityOf);
    const id = draft.loose.find((column) => {
      if (
        !TABLE_KEY.test(column.field.phrase) ||
        !isAlwaysFilled(column) ||
        isChoice(mainCode(column))
      )
        return false;
      const ids = new Set(column.values.map(identityOf));
      return (
        ids.size === column.values.length &&
        wanted.length > 0 &&
        wanted.every((value) => ids.has(value))
      );
    });
    if (id) tie(parent, call("earlier", reference(id.key)), [id]);
  }
}
