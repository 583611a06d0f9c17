import { expect, test } from "vitest";
import { many, text } from "../testing/run.ts";
import { Layout, Struct, Unspelt } from "./datum.ts";

test("a field is spelt when it is first read, and only that field", () => {
  const spelt = [];
  const unspelt = (word) => new Unspelt((_, out) => (spelt.push(word), out.text(word)), 1, 2);
  const row = new Struct(new Layout(["a", "b", "c"]), [unspelt("one"), unspelt("two"), 3]);
  expect([row.get("b"), row.at(1), spelt]).toEqual(["two", "two", ["two"]]);
  expect(row.values).toEqual(["one", "two", 3]);
});

test("a held text is the same written, read, compared and spread", () => {
  const source = String.raw`{
    rows: [(3), { who: name, what: commerce.productName, code: /["é\\]{4}/ }],
    who: $rows.who, copy: { ...$rows[1] }, same: $rows[1] == $copy
  }`;
  const [{ rows, who, copy, same }] = many(source, 1);
  expect([who, copy, same]).toEqual([rows.map((row) => row.who), rows[1], true]);
  expect(JSON.parse(text(source))).toEqual({ rows, who, copy, same });
});
