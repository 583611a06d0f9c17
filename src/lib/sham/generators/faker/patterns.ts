import type { Faker } from "@faker-js/faker";

type Filler = () => string;

const TAG = /(\{\{[a-z].*?\}\})/s;

/**
 * Locales build names, streets and products from patterns such as `{{person.firstName}} Street`.
 * faker parses one each time it is used; after this, it parses each once.
 */
export function compilePatterns(faker: Faker): void {
  const { fake: interpret, arrayElement } = faker.helpers;
  const compiled = new Map<string, Filler>();

  function compileTag(tag: string): () => unknown {
    const name = tag.slice(2, -2);
    const method = lookUp(faker, name);
    if (typeof method === "function") return method as () => unknown;
    const data = lookUp(faker.rawDefinitions, name);
    return Array.isArray(data) ? () => fake(String(arrayElement(data))) : () => interpret(tag);
  }

  function compile(pattern: string): Filler {
    const parts = pattern.split(TAG).map((text, i) => (i % 2 ? compileTag(text) : text));
    return () => {
      let text = "";
      for (const part of parts) text += typeof part === "string" ? part : part();
      return text;
    };
  }

  function fake(patterns: string | readonly string[]): string {
    const pattern = typeof patterns === "string" ? patterns : arrayElement(patterns);
    let fill = compiled.get(pattern);
    if (!fill) {
      if (!TAG.test(pattern)) return pattern;
      compiled.set(pattern, (fill = compile(pattern)));
    }
    return fill();
  }

  faker.helpers.fake = fake;
}

function lookUp(root: unknown, path: string): unknown {
  return path
    .split(".")
    .reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], root);
}
