// Where a shared address lies: in the sample's countries, and in its few regions.

import { listed } from "../../../sham/syntax/names.ts";
import {
  binary,
  call,
  field,
  literal,
  member,
  object,
  reference,
  type Code,
} from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { ADDRESS, USUAL_COUNTRY } from "../../meaning/guesses.ts";
import { valueOf } from "../../meaning/values.ts";
import { Numeral } from "../../read/sample.ts";
import { textOf, whenFilled } from "../scalars.ts";
import { countryName, countryNamed, countryOfPlaces, hasPostcode } from "../countries.ts";
import { isChoice, weighted } from "../rates.ts";
import { areFew, draw, MOST_STAND_INS, type Drawn } from "../stand-ins.ts";
import { groupBy, share, tally } from "../../meaning/statistics.ts";
import { filledValues, isAlwaysFilled, mainCode, type Column } from "./draft.ts";
import type { SharedRecord } from "./records.ts";

/** Enough to meet the cities of a small state. */
const PLACES = 5000;

/** Sets the record's value, and returns the columns that keep their own code. */
export function placeAddress(address: SharedRecord): Column[] {
  const { members } = address;
  const columnOf = (wanted: RegExp) =>
    [...members].find(([, parts]) => parts.length === 1 && wanted.test(parts[0]!))?.[0];
  const [country, region, city, postcode] = [/^country/, /^region/, /^city/, /^postcode/].map(
    columnOf,
  );
  const textsOf = (column?: Column) => (column ? filledValues(column).map(textOf) : []);
  // Of an address in one line.
  const lines = textsOf([...members].find(([, parts]) => parts.length > 2)?.[0]);
  const piecesOf = (at: number) => lines.map((line) => line.split(/, */).at(at) ?? "");
  const names = tally(textsOf(country));
  const known = [...names].filter(([name]) => countryNamed(name));
  const guessed =
    known.length > 0
      ? undefined
      : countryOfPlaces(
          city ? textsOf(city) : piecesOf(1),
          postcode ? textsOf(postcode) : piecesOf(-1),
        );
  const codes =
    known.length > 0 ? known.map(([name]) => countryNamed(name)!) : [guessed ?? USUAL_COUNTRY];
  const kept: Column[] = [];

  if (known.length > 0)
    address.value = call(
      "address",
      weighted(known.map(([name, count]) => [countryNamed(name)!, count])),
    );
  else if (guessed) address.value = call("address", guessed);
  const [part] = members.get(country!) ?? [];
  const isSpeltAlike = (name: string) =>
    name === (part === "country" ? countryName(name) : countryNamed(name));
  if (
    country &&
    isChoice(mainCode(country)) &&
    (names.size === 1 || ![...names.keys()].every(isSpeltAlike))
  ) {
    kept.push(country);
    if (known.length > 0 && names.size > 1)
      address.value = call(
        "address",
        codeOf(
          country,
          known.map(([name]) => name),
          names.size,
        ),
      );
    else members.delete(country);
    const unknown = [...names.keys()].filter((name) => !countryNamed(name));
    if (unknown.length > 0)
      country.field.survey.notes.add(
        `Sham has no cities for ${listed(unknown, "or")}, so those addresses are in another country.`,
      );
  }
  const keep = (column: Column) => {
    kept.push(column);
    members.delete(column);
  };
  const isNumeric = postcode !== undefined && filledValues(postcode)[0] instanceof Numeral;
  if (
    postcode &&
    ((isNumeric && names.size > 1) ||
      share(textsOf(postcode), (text) => codes.some((code) => hasPostcode(code, text))) < 0.5)
  )
    keep(postcode);
  if (names.size > 1) return kept;
  const choose = (by?: Column) => choosePlaces(address, by, textsOf(city), isNumeric);
  const hasRegions = region && isChoice(mainCode(region));
  const inRegions = hasRegions ? choose(region) : undefined;
  if (hasRegions && !inRegions) keep(region);
  address.value = inRegions ?? (isNumeric && members.has(postcode) ? choose()! : address.value);
  return kept;
}

/** A city with no address around it still lies in the country of the sample's. */
export function placeCity(column: Column): void {
  const { value, replacedBy } = whenFilled(column.code);
  if (spell(value) !== spell(valueOf(ADDRESS.city))) return;
  const country = countryOfPlaces(filledValues(column).map(textOf), []);
  if (country) column.code = replacedBy(member(call("address", country), "city"));
}

/** The code of the country that a column has chosen. */
function codeOf(country: Column, names: readonly string[], count: number): Code {
  const chosen = reference(country.key);
  const areAll = names.length === count && isAlwaysFilled(country);
  if (areAll && names.every((name) => countryNamed(name) === name)) return chosen;
  return names
    .slice(0, areAll ? -1 : undefined)
    .reduceRight(
      (otherwise, name) => call("if", binary(chosen, "==", name), countryNamed(name)!, otherwise),
      literal(areAll ? countryNamed(names.at(-1)!)! : USUAL_COUNTRY),
    );
}

/** A choice of about as many cities as the sample has, in its regions. Nothing for unknown regions. */
function choosePlaces(
  address: SharedRecord,
  region: Column | undefined,
  cities: readonly string[],
  hasNumericPostcodes: boolean,
): Code | undefined {
  const real = new Set(cities);
  const byRegion = groupBy(draw(address.value, region ? PLACES : PLACES / 10), (place) =>
    region ? place[address.members.get(region)![0]!] : "",
  );
  const counts = tally(region ? filledValues(region).map(textOf) : [""]);
  if (![...counts.keys()].every((name) => byRegion.has(name))) return undefined;
  const wanted =
    region || areFew(real.size, cities.length)
      ? Math.min(real.size, MOST_STAND_INS)
      : MOST_STAND_INS;
  const each = Math.max(Math.round(wanted / counts.size), 1);
  const parts = [...new Set([...address.members.values()].flat())];
  const valueAt = (place: Drawn, part: string) => {
    if (part === "street") return member(address.value, part);
    return part === "postcode" && hasNumericPostcodes ? Number(place[part]) : place[part]!;
  };
  // A postcode that is a number has lost its first zero.
  const flawsOf = ({ city, postcode }: Drawn) =>
    Number(real.has(String(city))) +
    Number(hasNumericPostcodes && String(postcode).startsWith("0"));
  const written = (place: Drawn) =>
    object(
      parts.map((part) => field(part, valueAt(place, part))),
      { isInline: true },
    );
  return weighted(
    [...counts].flatMap(([name, count]) => {
      const all = [...groupBy(byRegion.get(name)!, (place) => String(place.city)).values()].map(
        ([place]) => place!,
      );
      const chosen = all.sort((a, b) => flawsOf(a) - flawsOf(b)).slice(0, each);
      return chosen.map((place) => [written(place), Math.ceil(count / chosen.length)] as const);
    }),
  );
}
