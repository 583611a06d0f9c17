import { lazy } from "../../data/memo.ts";
import { shapeOf } from "../../data/shape.ts";
import {
  ADDRESS_RULES,
  ADDRESS_STYLES,
  REGIONAL_STREETS,
  type AddressStyle,
} from "../tables/address-styles.ts";
import { CITIES } from "../tables/cities.ts";
import { ByCountry, COUNTRY } from "./countries.ts";
import { record, TEXT, type BuiltIn } from "./define.ts";
import { codesIn, weighted } from "./drawing.ts";
import { Grammar, type Phrase } from "./grammar.ts";

/** In Latin letters, and then in the country's own script if it has one. */
type Spellings = readonly string[];

interface Region {
  readonly name: Spellings;
  readonly code: string;
  readonly timeZone: string;
  readonly street: readonly Phrase[];
}

interface City {
  readonly name: Spellings;
  readonly region: Region;
  readonly population: number;
  readonly areas: () => readonly Area[];
}

/** Where the postcodes with one leading part lie, in hundredths of a degree. */
interface Area {
  readonly leading: string;
  readonly latitude: number;
  readonly longitude: number;
}

/** How far an address lies from the centre of its area, in ten-thousandths of a degree: about 600 m. */
const SCATTER = 60;

const ADDRESS_RECORD = record({
  street: TEXT,
  city: TEXT,
  region: TEXT,
  regionCode: TEXT,
  postcode: TEXT,
  country: TEXT,
  countryCode: TEXT,
  latitude: shapeOf("decimal"),
  longitude: shapeOf("decimal"),
  timeZone: TEXT,
});

const grammar = new Grammar(ADDRESS_RULES);

const countries = new ByCountry("address", ADDRESS_STYLES, (style, code) => ({
  code,
  name: style.country,
  city: weighted(citiesOf(code, style), ({ population }) => population),
  postcodeAfter: Array.from({ length: style.postcode.length + 1 }, (_, length) =>
    grammar.phrase(
      style.postcode
        .slice(length)
        .map((rule) => `(${rule})`)
        .join("") + (style.ending ?? ""),
    ),
  ),
}));

export const ADDRESS: BuiltIn = {
  name: "address",
  parameters: [COUNTRY],
  summary: `A made-up street in a real city: ${ADDRESS_RECORD.fields}, which agree. The country is a code such as "DE", and by default the locale's. The places are from GeoNames (CC BY 4.0).`,
  example: 'address("GB")',
  result: ADDRESS_RECORD.shape,
  validate: countries.validate,
  checkLocale: countries.checkLocale,
  generate(random, [code], { locale }) {
    const country = countries.get(code, locale);
    const { name, region, areas } = country.city(random);
    const { leading, latitude, longitude } = random.pick(areas());
    const script = locale.code === "ja" ? -1 : 0;
    const rest = country.postcodeAfter[leading.length] ?? country.postcodeAfter.at(-1)!;
    return ADDRESS_RECORD.of([
      region.street.at(script)!(random),
      name.at(script)!,
      region.name.at(script)!,
      region.code,
      leading + rest(random),
      country.name,
      country.code,
      (latitude * 100 + random.int(-SCATTER, SCATTER)) / 10_000,
      (longitude * 100 + random.int(-SCATTER, SCATTER)) / 10_000,
      region.timeZone,
    ]);
  },
};

function citiesOf(country: string, { street, nativeStreet }: AddressStyle): City[] {
  const streets = (nativeStreet ? [street, nativeStreet] : [street]).map((rule) =>
    grammar.phrase(rule),
  );
  return CITIES[country]!.split("#")
    .slice(1)
    .flatMap((section) => {
      const [heading, ...lines] = section.trim().split("\n");
      const [name, code, timeZone] = heading!.split("|") as [string, string, string];
      const own = REGIONAL_STREETS[`${country}-${code}`];
      const region = {
        name: name.split("/"),
        code,
        timeZone,
        street: own ? [grammar.phrase(own)] : streets,
      };
      return lines.map((line) => cityOf(line, region));
    });
}

function cityOf(line: string, region: Region): City {
  const [name, population, latitude, longitude, postcodes] = line.split("|");
  const areas = lazy(() =>
    postcodes!.split(" ").flatMap((area) => {
      const [range, north = 0, east = 0] = area.split(",");
      return codesIn(range!).map((leading) => ({
        leading,
        latitude: Number(latitude) + Number(north),
        longitude: Number(longitude) + Number(east),
      }));
    }),
  );
  return { name: name!.split("/"), region, population: Number(population), areas };
}
