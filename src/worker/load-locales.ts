import { loadLocale, type Locale } from "../lib/sham/generators/locales.ts";
import { compile } from "../lib/sham/nodes/compile.ts";
import { defaultGenerators } from "../lib/sham/registry/built-in.ts";
import { parseTree } from "../lib/sham/syntax/parser.ts";

/** Loads those that a schema names, and gives the run's own. */
export async function loadLocales(code: string, source = ""): Promise<Locale> {
  const [own] = await Promise.all([code, ...localesNamedIn(source)].map(loadLocale));
  return own!;
}

/** Also where the text has mistakes, so that help works while it is being typed. */
function localesNamedIn(source: string): Iterable<string> {
  if (!source.includes("inLocale")) return [];
  return compile(source, parseTree(source), defaultGenerators).localeUses.named;
}
