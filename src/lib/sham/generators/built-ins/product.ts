import { lazy } from "../../data/memo.ts";
import { shapeOf } from "../../data/shape.ts";
import type { Random } from "../../random/random.ts";
import { CATEGORIES, type Category } from "../tables/products.ts";
import { record, TEXT, type BuiltIn } from "./define.ts";
import { digits } from "./drawing.ts";
import { capitalized, Grammar } from "./grammar.ts";

const PRODUCT_RECORD = record({
  name: TEXT,
  category: TEXT,
  description: TEXT,
  price: shapeOf("decimal"),
  sku: TEXT,
});

const kinds = lazy(() => CATEGORIES.flatMap(kindsIn));

export const PRODUCT: BuiltIn = {
  name: "product",
  summary: `Something that a shop sells, in English: ${PRODUCT_RECORD.fields}, which fit each other.`,
  result: PRODUCT_RECORD.shape,
  generate(random) {
    const { category, brands, varieties, sizes, features, promise, skuStart } =
      random.pick(kinds());
    const [variety, size] = [random.pick(varieties), random.pick(sizes)];
    return PRODUCT_RECORD.of([
      `${random.pick(brands)} ${variety.title}${size.label}`,
      category,
      `${variety.opening} ${random.pick(features)}. ${promise(random)}`,
      shelfPrice(random, size.lowest, size.highest),
      skuStart + digits(random, 6),
    ]);
  },
};

function kindsIn(category: Category) {
  const brands = category.brands.split("|");
  const promise = new Grammar({}).phrase(category.promise);
  return category.kinds
    .trim()
    .split("\n")
    .map((line) => {
      const [kind, varieties, sizes, prices, features] = line.split("; ") as [string, ...string[]];
      const [lowest, highest] = prices!.split("-").map(Number) as [number, number];
      return {
        category: category.name,
        brands,
        promise,
        varieties: varieties!.split("|").map((variety) => ({
          title: `${variety} ${kind}`.replace(/(?<=^|[ -])[a-z]/g, capitalized),
          opening: capitalized(`${variety} ${kind}`),
        })),
        // Each size has its own part of the span of prices.
        sizes: sizes!.split("|").map((size, i, { length }) => ({
          label: size && `, ${size}`,
          lowest: Math.ceil(lowest + ((highest - lowest) * i) / length),
          highest: Math.floor(lowest + ((highest - lowest) * (i + 1)) / length),
        })),
        features: features!.split("|"),
        skuStart: `${category.code}-${kind.replace(/\W/g, "").slice(0, 3).toUpperCase()}-`,
      };
    });
}

/** Just under a round amount, as shops have it. */
function shelfPrice(random: Random, lowest: number, highest: number): number {
  const amount = random.int(lowest, highest);
  const step = amount < 30 ? 1 : amount < 100 ? 5 : 10;
  const cents = Math.ceil(amount / step) * step * 100;
  return (cents - (amount < 15 && random.below(3) === 0 ? 51 : 1)) / 100;
}
