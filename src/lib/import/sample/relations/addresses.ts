// Where a shared address lies: in the sample's countries, and in its few regions.

import { listed } from "../../../sham/syntax/names.ts";
import { binary, call, field, literal, object, reference, type Code } from "../../build/code.ts";
import { USUAL_COUNTRY } from "../../meaning/guesses.ts";
import { textOf } from "../scalars.ts";
import { countryName, countryNamed, countryOfPlaces, hasPostcode } from "../countries.ts";
import { isChoice, weighted } from "../rates.ts";
import { draw, MOST_STAND_INS, type Drawn } from "../stand-ins.ts";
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
  const [member] = members.get(country!) ?? [];
  const isSpeltAlike = (name: string) =>
    name === (member === "country" ? countryName(name) : countryNamed(name));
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
  if (
    postcode &&
    share(textsOf(postcode), (text) => codes.some((code) => hasPostcode(code, text))) < 0.5
  ) {
    kept.push(postcode);
    members.delete(postcode);
  }
  if (region && isChoice(mainCode(region))) {
    const places = names.size > 1 ? undefined : inRegions(address, region, textsOf(city));
    if (places) address.value = places;
    else if (names.size <= 1) {
      kept.push(region);
      members.delete(region);
    }
  }
  return kept;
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

/** A choice of cities in the sample's regions, about as many as it has. Nothing for unknown regions. */
function inRegions(
  address: SharedRecord,
  region: Column,
  cities: readonly string[],
): Code | undefined {
  const member = address.members.get(region)![0]!;
  const real = new Set(cities);
  const byRegion = groupBy(draw(address.value, PLACES), (place) => place[member]);
  const counts = tally(filledValues(region).map(textOf));
  if (![...counts.keys()].every((name) => byRegion.has(name))) return undefined;
  const each = Math.max(Math.round(Math.min(real.size, MOST_STAND_INS) / counts.size), 1);
  const parts = [...new Set([...address.members.values()].flat())];
  const street = call("street");
  const written = (place: Drawn) =>
    object(
      parts.map((part) => field(part, part === "street" ? street : place[part]!)),
      { isInline: true },
    );
  return weighted(
    [...counts].flatMap(([name, count]) => {
      const all = [...groupBy(byRegion.get(name)!, (place) => String(place.city)).values()].map(
        ([place]) => place!,
      );
      const chosen = all
        .sort((a, b) => Number(real.has(String(a.city))) - Number(real.has(String(b.city))))
        .slice(0, each);
      return chosen.map((place) => [written(place), Math.ceil(count / chosen.length)] as const);
    }),
  );
}
