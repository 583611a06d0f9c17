// The fields of one person, address or product, as parts of one hidden record.

import { call, numeral, reference, regex, template, type Code } from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { guessValues } from "../../meaning/guess.ts";
import {
  ADDRESS,
  PERSON,
  PRODUCT,
  recordArgs,
  type Guess,
  type RecordName,
} from "../../meaning/guesses.ts";
import { shareRecords, valueOf, type Part } from "../../meaning/values.ts";
import { numberOf, Numeral } from "../../read/sample.ts";
import { isBlank, textOf } from "../scalars.ts";
import { areFew } from "../stand-ins.ts";
import { decimalsOf } from "../ranges.ts";
import { isChoice } from "../rates.ts";
import { extent, mostlyMatch, spread } from "../../meaning/statistics.ts";
import { placeAddress, placeCity } from "./addresses.ts";
import { filledValues, mainCode, tie, type Column, type Draft } from "./draft.ts";
import { followProduct, hasProductDetails } from "./products.ts";
import { describeSex } from "./sexes.ts";

/** A hidden record, and the columns that read it. */
export interface SharedRecord {
  readonly record: RecordName;
  readonly name: string;
  value: Code;
  /** The record's fields that each column reads. */
  readonly members: Map<Column, string[]>;
}

/** One value that a record could give: a column, or a hole in its template. */
interface Offer extends Part {
  readonly column: Column;
  readonly hole?: Code;
  /** The column's value, made from the record's field. */
  readonly adapt: (member: Code) => Code;
}

/** The fields that tell one record from another. */
export const IDENTITY = /^(?:name|firstName|lastName|city)$/;

const PARTS: ReadonlyMap<string, Guess> = new Map(
  [PERSON, ADDRESS, PRODUCT]
    .flatMap((record) => Object.values<Guess>(record))
    .filter(({ kind }) => kind === "text")
    .map((guess) => [spell(valueOf(guess)), guess]),
);

export function findRecords(draft: Draft): SharedRecord[] {
  const offers = draft.loose.flatMap((column) => offersOf(column, draft));
  const share = (some: readonly Offer[]) =>
    shareRecords(new Map(some.map((offer) => [String(offers.indexOf(offer)), offer])));
  const strays = share(offers).flatMap(({ fields }) =>
    straysAmong(
      Array.from(fields.keys(), (at) => offers[Number(at)]!),
      draft,
    ),
  );
  const shared = share(offers.filter((offer) => !strays.includes(offer)));
  const records = shared.map(({ record, fields }) => {
    const own = [...fields.keys()]
      .map((at) => offers[Number(at)]!)
      .sort((a, b) => offers.indexOf(a) - offers.indexOf(b));
    const { whose } = own.find(({ part }) => IDENTITY.test(part!.member)) ?? own[0]!;
    const isCalled = whose && (record === "person" || whose.endsWith(record));
    const name = draft.name(isCalled ? whose : `${whose} ${record}`.trim());
    const members = new Map<Column, string[]>();
    for (const { column, part } of own)
      members.set(column, [...(members.get(column) ?? []), part!.member]);
    const found = { record, name, value: call(record, ...recordArgs(record)), members };
    const kept = record === "address" ? placeAddress(found) : [];
    for (const { column, hole, part, adapt } of own.filter(
      ({ column }) => !kept.includes(column),
    )) {
      const [code, value] = [mainCode(column), adapt(reference(name, part!.member))];
      tie(
        column,
        code.type === "template" && hole
          ? { ...code, parts: code.parts.map((one) => (one === hole ? value : one)) }
          : value,
      );
    }
    return found;
  });
  for (const column of draft.loose) placeCity(column);
  const products = records.filter(({ record }) => record === "product");
  if (products.length === 0) products.push(...loneProduct(draft));
  if (products.length === 1) followProduct(draft, products[0]!);
  return [...new Set([...records, ...products])];
}

/** Where a few names repeat, a sex or an age that changes under one of them is someone else's. */
function straysAmong(offers: readonly Offer[], { rows }: Draft): Offer[] {
  const names = offers.filter(({ part }) => IDENTITY.test(part!.member));
  if (names.length === 0) return [];
  const differentIn = (some: readonly Offer[], among: typeof rows) =>
    new Set(
      among.map((row) => some.map(({ column }) => textOf(row.get(column.key) ?? "")).join("\n")),
    ).size;
  return offers.filter((offer) => {
    if (!/^(?:sex|age|birthdate)$/.test(offer.part!.member)) return false;
    const filled = rows.filter((row) => !isBlank(row.get(offer.column.key)));
    const people = differentIn(names, filled);
    return areFew(people, filled.length) && differentIn([...names, offer], filled) > 1.25 * people;
  });
}

/** A product's name needs a record too, where its category or the like is beside it. */
function loneProduct(draft: Draft): SharedRecord[] {
  const [column, another] = draft.loose.filter(
    (one) => PARTS.get(spell(mainCode(one))) === PRODUCT.name,
  );
  if (!column || another || !hasProductDetails(draft)) return [];
  const name = draft.name("product");
  tie(column, reference(name, "name"));
  return [
    { record: "product", name, value: call("product"), members: new Map([[column, ["name"]]]) },
  ];
}

function offersOf(column: Column, draft: Draft): Offer[] {
  const { field } = column;
  const code = mainCode(column);
  const guesses = guessValues(field);
  const offer = ({ part }: Guess, more?: Partial<Offer>): Offer => {
    const whose =
      guesses.find((guess) => guess.part?.record === part!.record)?.whose ??
      (OWN_PLACE.test(field.phrase) ? "" : field.phrase);
    return { column, part, whose, adapt: (member) => member, ...more };
  };
  const known = PARTS.get(spell(code));
  if (known) return [offer(known)];
  const holes =
    code.type === "template" ? code.parts.filter((part) => typeof part !== "string") : [];
  const inHoles = holes.flatMap((hole) =>
    PARTS.has(spell(hole)) ? [offer(PARTS.get(spell(hole))!, { hole })] : [],
  );
  if (inHoles.length > 0) return inHoles;

  const values = filledValues(column);
  if (values.length === 0) return [];
  const sex = describeSex(column);
  if (sex)
    return [
      offer(PERSON.sex, {
        adapt: sex,
        whose: guesses.find(({ part }) => part?.member === "sex")?.whose ?? "",
      }),
    ];
  const guess = guesses.find(({ part }) => part);
  const adapt = guess && adapterFor(guess.part!.member, column, draft);
  if (!adapt) return [];
  const areCodes = mostlyMatch(spread(values, 50).map(textOf), /^[A-Z]{2,3}$/);
  return [offer((areCodes && CODES.get(guess.part!.member)) || guess, { adapt })];
}

const CODES = new Map([
  ["region", ADDRESS.regionCode],
  ["country", ADDRESS.countryCode],
]);
const OWN_PLACE = /^(?:line 1|location|village|suburb)$/;

/** For a value that was described by its own form or range, where a record's would do as well. */
function adapterFor(member: string, column: Column, draft: Draft): Offer["adapt"] | undefined {
  const code = mainCode(column);
  const values = filledValues(column);
  const texts = spread(values, 200).map(textOf);
  const same = (value: Code) => value;
  const areNumbers = values.every((value) => value instanceof Numeral);
  const has = (key: RegExp) => draft.columns.some(({ field }) => key.test(field.phrase));
  const areAdults = draft.columns.some(
    (other) =>
      other.field.phrase === "age" && filledValues(other).every((age) => numberOf(age) >= 18),
  );
  switch (member) {
    case "postcode":
      // Only a written-out choice of places can have postcodes that are numbers.
      if (areNumbers) return has(/\bcity\b/) ? same : undefined;
      return mostlyMatch(texts, /^\d{5}-\d{4}$/)
        ? (zip) => template(zip, "-", regex("\\d{4}"))
        : same;
    case "country":
    case "countryCode":
    case "region":
    case "regionCode":
      return isChoice(code) && has(/\bcity\b/) ? same : undefined;
    case "latitude":
    case "longitude":
      return areNumbers && has(/\bcity\b/) ? same : undefined;
    // An age and a birthday keep their own ranges, unless there are both to agree.
    case "age":
      return areNumbers && areAdults && has(/\b(?:birth\w*|dob)\b/) ? same : undefined;
    case "birthdate":
      if (!areAdults || code.type !== "call") return undefined;
      if (code.name === "formatDate") return (day) => ({ ...code, args: code.args.with(0, day) });
      return code.name === "date" ? same : undefined;
    case "price": {
      if (!areNumbers || decimalsOf(texts) !== 2) return undefined;
      // Only a wide range of prices has room for those of every product.
      const [least, most] = extent(values.map(numberOf));
      return least <= 20 && most >= 300
        ? (price) => call("clamp", price, numeral(least.toFixed(2)), numeral(most.toFixed(2)))
        : undefined;
    }
    default:
      return undefined;
  }
}
