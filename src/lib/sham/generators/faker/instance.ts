// One faker for each locale, which draws from our random stream and reads the run's clock.

import type { Faker } from "@faker-js/faker";
import { faker as english } from "@faker-js/faker/locale/en";
import { LIMITS, withCommas } from "../../limits.ts";
import type { Random } from "../../random/random.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import type { Environment } from "../generator.ts";
import { perLocale, type Locale } from "../locales.ts";
import { missingData } from "./missing-data.ts";
import { compilePatterns } from "./patterns.ts";
import { mendPostcodes } from "./postcodes.ts";
import { makeReproducible } from "./reproducible.ts";

// The package's root exports the class too, but loads every locale.
const FakerClass = english.constructor as typeof Faker;

const instanceFor = perLocale((locale) => {
  const call = { random: undefined as Random | undefined, now: 0, draws: 0 };
  const next = () => {
    if (++call.draws <= LIMITS.fakerDraws) return call.random!.float();
    throw new Fault(
      `One faker call may make at most ${withCommas(LIMITS.fakerDraws)} random draws. Ask it for less.`,
    );
  };
  const faker = new FakerClass({ locale: locale.definitions, randomizer: { next, seed() {} } });
  faker.setDefaultRefDate(() => new Date(call.now));
  Object.defineProperty(faker, "definitions", { value: resolveDefinitions(locale) });
  // The draw that faker itself makes, without the checks of `number.int` on the way.
  const drawPosition = (length: number) => (length > 1 ? Math.floor(next() * length) : 0);
  const { arrayElement } = faker.helpers;
  faker.helpers.arrayElement = (list) =>
    list.length > 0 ? list[drawPosition(list.length)]! : arrayElement(list);
  compilePatterns(faker);
  makeReproducible(faker);
  mendPostcodes(faker, locale.code);
  return { faker, call };
});

/** The locale's faker, ready for one call. */
export function fakerFor(random: Random, { locale, now }: Environment): Faker {
  const { faker, call } = instanceFor(locale);
  call.random = random;
  call.now = now;
  call.draws = 0;
  return faker;
}

/** Plain objects in place of faker's proxies, which are slow. Only a look-up that fails meets a proxy. */
function resolveDefinitions({ code, definitions }: Locale): Faker["definitions"] {
  const categories = Object.entries(definitions).map(([category, entries = {}]) => {
    const refuseLookUp = (_: object, key: string | symbol) => {
      throw missingData(`${category}.${String(key)}`, code, entries[String(key)] === null);
    };
    const present = Object.entries(entries).filter(
      ([, entry]) => entry !== null && entry !== undefined,
    );
    const fallback = new Proxy({}, { get: refuseLookUp });
    return [category, Object.setPrototypeOf(Object.fromEntries(present), fallback)];
  });
  return Object.fromEntries([...categories, ["raw", definitions]]);
}
