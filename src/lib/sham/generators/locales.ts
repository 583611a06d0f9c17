import type { LocaleDefinition } from "@faker-js/faker";
import { faker as english } from "@faker-js/faker/locale/en";
import { Fault, toShamError } from "../syntax/diagnostics.ts";
import { nearest } from "../syntax/suggest.ts";
import { LOCALE_MODULES } from "./faker/locale-modules.ts";
import { LOCALES } from "./locale-names.ts";

/** A language and region for names, places and words. `loadLocale` gives one. */
export class Locale {
  constructor(
    /** As faker spells it: `de`, `pt_BR`. */
    readonly code: string,
    /** @internal With English wherever the locale has nothing of its own. */
    readonly definitions: LocaleDefinition,
  ) {}
}

export const ENGLISH = new Locale("en", english.rawDefinitions);

const loaded = new Map([[ENGLISH.code, ENGLISH]]);

/** Loads one of faker's locales, such as `de` or `pt_BR`. Rejects with a `ShamError` if it is unknown. */
export async function loadLocale(code: string): Promise<Locale> {
  if (!loaded.has(code)) {
    const mistake = mistakeInCode(String(code));
    if (mistake) throw toShamError("", new Fault(mistake));
    const { faker } = await LOCALE_MODULES[code]!();
    if (!loaded.has(code)) loaded.set(code, new Locale(code, faker.rawDefinitions));
  }
  return loaded.get(code)!;
}

/** For `inLocale`, which cannot wait for one. */
export function loadedLocale(code: string): Locale {
  const locale = loaded.get(code);
  if (locale) return locale;
  throw new Fault(
    `The locale ${code} is not loaded. Before the run, call await Promise.all(schema.locales.map(loadLocale)).`,
  );
}

/** Remembers what `make` gives for each locale. */
export function perLocale<T>(make: (locale: Locale) => T): (locale: Locale) => T {
  const made = new WeakMap<Locale, T>();
  let last: { locale: Locale; value: T } | undefined;
  return (locale) => {
    if (last?.locale !== locale) {
      if (!made.has(locale)) made.set(locale, make(locale));
      last = { locale, value: made.get(locale)! };
    }
    return last.value;
  };
}

/** What to say of a code that is not a locale's. */
export function mistakeInCode(code: string): string | undefined {
  if (code === ENGLISH.code || Object.hasOwn(LOCALE_MODULES, code)) return undefined;
  const codes = LOCALES.map((locale) => locale.code);
  const spelt = code.replaceAll("-", "_").toLowerCase();
  const meant =
    codes.find((known) => known.toLowerCase() === spelt) ??
    codes.find((known) => known === spelt.split("_")[0]) ??
    (code.length > 2 ? nearest(code, codes) : undefined);
  const advice = meant ? `Did you mean "${meant}"?` : `The locales are ${codes.join(", ")}.`;
  return `Unknown locale ${JSON.stringify(code)}. ${advice}`;
}
