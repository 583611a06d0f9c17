import { lazy } from "../../data/memo.ts";
import { arrayShape, shapeOf } from "../../data/shape.ts";
import { DISHES, NOT_VEGETARIAN, STYLES } from "../tables/recipes.ts";
import { record, TEXT, type BuiltIn } from "./define.ts";
import { capitalized } from "./grammar.ts";

const QUICK_MINUTES = 30;

const RECIPE_RECORD = record({
  name: TEXT,
  description: TEXT,
  cuisine: TEXT,
  category: TEXT,
  tags: arrayShape(TEXT),
  ingredients: arrayShape(TEXT),
  instructions: arrayShape(TEXT),
  prepMinutes: shapeOf("integer"),
  cookMinutes: shapeOf("integer"),
  calories: shapeOf("integer"),
});

/** Every variety of every dish. */
export const dishes = lazy(() => DISHES.trim().split("\n\n").flatMap(varietiesOf));

export const RECIPE: BuiltIn = {
  name: "recipe",
  summary: `A dish and how to cook it, in English: ${RECIPE_RECORD.fields}, which fit each other.`,
  result: RECIPE_RECORD.shape,
  generate(random) {
    const dish = random.pick(dishes());
    return RECIPE_RECORD.of([
      random.pick(STYLES) + dish.name,
      dish.description,
      dish.cuisine,
      dish.category,
      dish.tags,
      dish.ingredients,
      dish.instructions,
      dish.prepMinutes,
      dish.cookMinutes,
      Math.round((dish.calories * random.int(90, 110)) / 1000) * 10,
    ]);
  },
};

function varietiesOf(dish: string) {
  const [heading, varieties, description, list, ...steps] = dish.split("\n");
  const [name, cuisine, category, ...figures] = heading!.split("; ") as [string, string, string];
  const [prepMinutes, cookMinutes, calories] = figures.map(Number) as [number, number, number];
  return varieties!.split("|").map((variety) => {
    const [title, ingredient = title] = variety.split(":") as [string, string?];
    const filled = (text: string) => capitalized(text.replaceAll("*", ingredient));
    return {
      name: name.replace("*", title.split(" ").map(capitalized).join(" ")),
      description: filled(description!),
      cuisine,
      category,
      tags: [
        cuisine,
        category,
        ...(NOT_VEGETARIAN.test(`${list} ${ingredient}`) ? [] : ["Vegetarian"]),
        ...(prepMinutes + cookMinutes <= QUICK_MINUTES ? ["Quick"] : []),
      ],
      ingredients: list!.split("|").map(filled),
      instructions: steps.map(filled),
      prepMinutes,
      cookMinutes,
      calories,
    };
  });
}
