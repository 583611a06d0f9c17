import { expect, test } from "vitest";
import { many } from "../testing/run.ts";
import { dishes } from "./recipe.ts";

test("every dish is whole, and names its own variety", () => {
  for (const dish of dishes()) {
    expect(JSON.stringify(dish)).not.toMatch(/\*|null|undefined/);
    expect(dish.category).toMatch(/^(?:Breakfast|Lunch|Dinner|Snack|Dessert|Drink)$/);
    expect(new Set(dish.ingredients).size, dish.name).toBe(dish.ingredients.length);
  }
  const tacos = dishes().find(({ name }) => name === "Black Bean Tacos");
  expect(tacos.ingredients).toContain("Black beans");
  expect(tacos.instructions[0]).toBe("Season the black beans with the cumin and chili powder.");
  expect(tacos.tags).toEqual(["Mexican", "Dinner", "Vegetarian", "Quick"]);
  expect(dishes().find(({ name }) => name === "Fish Tacos").tags).not.toContain("Vegetarian");
});

test("there are over 120 dishes under over 600 names", () => {
  expect(dishes().length).toBeGreaterThan(120);
  expect(new Set(many("recipe().name", 8000)).size).toBeGreaterThan(600);
});
