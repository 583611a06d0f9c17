import type { Faker } from "@faker-js/faker";

type Filler = () => string;
/** A function, or else the texts that it would draw one of. */
type Part = (() => unknown) | readonly string[];

const TAG = /(\{\{[a-z].*?\}\})/s;
/** Methods that only draw from one of the locale's lists. */
const LISTS: Readonly<Record<string, string>> = {
  "commerce.productAdjective": "commerce.product_name.adjective",
  "commerce.productMaterial": "commerce.product_name.material",
  "commerce.product": "commerce.product_name.product",
};
/** A pattern with no more outcomes than this keeps those that it has made. */
const MAX_KEPT = 2 ** 15;

/**
 * Locales build names, streets and products from patterns such as `{{person.firstName}} Street`.
 * faker parses one each time it is used; after this, it parses each once.
 */
export function compilePatterns(faker: Faker, drawPosition: (length: number) => number): void {
  const { fake: interpret, arrayElement } = faker.helpers;
  const compiled = new Map<string, Filler>();
  let lastPattern = "";
  let lastFill: Filler = () => "";

  function compileTag(tag: string): Part {
    const name = tag.slice(2, -2);
    const list = Object.hasOwn(LISTS, name) && lookUp(faker.rawDefinitions, LISTS[name]!);
    if (Array.isArray(list) && list.length > 0) return list;
    const method = lookUp(faker, name);
    if (typeof method === "function") return method as Part;
    const data = lookUp(faker.rawDefinitions, name);
    return Array.isArray(data) ? () => fake(String(arrayElement(data))) : () => interpret(tag);
  }

  function compile(pattern: string): Filler {
    const parts = pattern
      .split(TAG)
      .flatMap((text, i) => (i % 2 ? [compileTag(text)] : text ? [[text]] : []));
    if (parts.every((part) => typeof part !== "function")) {
      const outcomes = parts.reduce((product, { length }) => product * length, 1);
      if (outcomes <= MAX_KEPT) return keeping(parts, outcomes);
    }
    return () => {
      let text = "";
      for (const part of parts)
        text += typeof part === "function" ? part() : part[drawPosition(part.length)];
      return text;
    };
  }

  function keeping(lists: readonly (readonly string[])[], outcomes: number): Filler {
    const texts = new Array<string | undefined>(outcomes);
    const positions = lists.map(() => 0);
    const spell = () => lists.map((list, i) => list[positions[i]!]).join("");
    return () => {
      let outcome = 0;
      for (let i = 0; i < lists.length; i++) {
        const { length } = lists[i]!;
        outcome = outcome * length + (positions[i] = drawPosition(length));
      }
      return (texts[outcome] ??= spell());
    };
  }

  function fake(patterns: string | readonly string[]): string {
    const pattern = typeof patterns === "string" ? patterns : arrayElement(patterns);
    if (pattern === lastPattern) return lastFill();
    let fill = compiled.get(pattern);
    if (!fill) {
      if (!TAG.test(pattern)) return pattern;
      compiled.set(pattern, (fill = compile(pattern)));
    }
    lastPattern = pattern;
    return (lastFill = fill)();
  }

  faker.helpers.fake = fake;
}

function lookUp(root: unknown, path: string): unknown {
  return path
    .split(".")
    .reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], root);
}
