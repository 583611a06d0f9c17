import { faker } from "@faker-js/faker/locale/en";
import { lazy } from "../../sham/data/memo.ts";
import { dishes } from "../../sham/generators/built-ins/recipe.ts";
import { phraseOf } from "./words.ts";

const foods = lazy(() => {
  const { fruit, vegetable, ingredient, meat } = faker.rawDefinitions.food ?? {};
  const own = dishes().flatMap(({ ingredients }) => ingredients);
  return new Set(
    [fruit, vegetable, ingredient, meat, own].flatMap((list) => list ?? []).map(phraseOf),
  );
});

export function isFood(text: string): boolean {
  return foods().has(phraseOf(text));
}

/** As in `2 ripe tomatoes, chopped`. */
export function mentionsFood(text: string): boolean {
  return isFood(text) || text.split(/\P{L}+/u, 20).some(isFood);
}
