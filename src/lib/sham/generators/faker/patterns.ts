import type { Faker } from "@faker-js/faker";

type Part = () => unknown;

const TAG = /(\{\{[a-z].*?\}\})/s;

/**
 * Locales build names, streets and products from patterns such as `{{person.firstName}} Street`.
 * faker parses one each time it is used; after this, it parses each once.
 */
export function compilePatterns(faker: Faker): void {
  const { fake: interpret, arrayElement } = faker.helpers;
  const compiled = new Map<string, Part[]>();

  function compileTag(tag: string): Part {
    const path = tag.slice(2, -2).split(".");
    const method = lookUp(faker, path);
    if (typeof method === "function") return method as Part;
    const data = lookUp(faker.rawDefinitions, path);
    return Array.isArray(data) ? () => fake(String(arrayElement(data))) : () => interpret(tag);
  }

  function fake(patterns: string | readonly string[]): string {
    const pattern = typeof patterns === "string" ? patterns : arrayElement(patterns);
    let parts = compiled.get(pattern);
    if (!parts) {
      if (!TAG.test(pattern)) return pattern;
      parts = pattern
        .split(TAG)
        .flatMap((text, i) => (i % 2 ? compileTag(text) : text ? () => text : []));
      compiled.set(pattern, parts);
    }
    let text = "";
    for (const part of parts) text += part();
    return text;
  }

  faker.helpers.fake = fake;
}

function lookUp(root: unknown, path: readonly string[]): unknown {
  return path.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], root);
}
