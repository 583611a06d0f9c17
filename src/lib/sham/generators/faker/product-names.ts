// faker's `commerce.productName`, with the same draws, as bytes. In every locale it is one pattern of lists.

import { EncodedTable, isPlainText, plain } from "../../data/bytes.ts";
import { perLocale } from "../locales.ts";

export const productNamesIn = perLocale(({ definitions }) => {
  const { pattern, adjective, material, product } = definitions.commerce!.product_name!;
  const lists = { productAdjective: adjective, productMaterial: material, product };
  const parts = Array.from(
    pattern[0]!.matchAll(/([^{]*)\{\{commerce\.(\w+)\}\}([^{]*)/g),
    ([, before, name, after]) =>
      lists[name as keyof typeof lists].map((word) => before + word + after),
  );
  const tables = parts.map((texts) => new EncodedTable(texts));
  return plain(
    (random, out) => {
      for (let i = 0; i < tables.length; i++) {
        const { length } = parts[i]!;
        out.entry(tables[i]!, length > 1 ? (random.float() * length) | 0 : 0);
      }
    },
    isPlainText(parts.flat().join("")),
  );
});
