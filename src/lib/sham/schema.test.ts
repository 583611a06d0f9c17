import { expect, test } from "vitest";
import { defaultGenerators, generate, parse, ShamError } from "../index.ts";
import { failure, one } from "./testing/run.ts";

test("a registered generator gets randomness and plain arguments", () => {
  const generators = {
    "shop.sku": (random, { prefix }) => `${prefix}${random.int(7, 7)}`,
    name: () => new Date(0),
  };
  expect(generate('[shop.sku({prefix: "A"}), `{name}`]', { generators })).toEqual([
    "A7",
    "1970-01-01T00:00:00.000Z",
  ]);
});

test("an empty registry can borrow built-ins", () => {
  const options = { defaults: false, generators: { id: defaultGenerators.get("seq") } };
  expect(generate("[(2), id]", options)).toEqual([1, 2]);
  expect(() => parse("name", options)).toThrow(/Unknown generator "name"/);
});

test.each([
  [() => NaN, /found NaN/],
  [async () => 1, /found a promise/],
  [() => JSON.parse("{"), /^broken failed: /],
])("a registered generator's failure is a ShamError", (broken, message) => {
  const run = () => generate("broken", { generators: { broken } });
  expect(run).toThrow(ShamError);
  expect(run).toThrow(message);
});

test.each([
  [{ count: -1 }, "Expected count to be a whole number from 0 to 1,000,000,000, found -1."],
  [{ seed: 1.5 }, "Expected seed to be an integer or text, found 1.5."],
  [
    { format: "toml" },
    'Expected format to be json, xml, ndjson, csv, sql, yaml, xlsx or parquet, found "toml".',
  ],
  [{ locale: "de" }, 'Expected locale to be what loadLocale gives, found "de".'],
  [
    { now: "2026-02-30" },
    'Expected now to be a date such as 2026-01-01 or 2026-01-01T12:00:00Z, found "2026-02-30".',
  ],
])("the options %j are refused", (options, message) => {
  expect(failure("1", options)).toEqual(["", message]);
});

test("a seed is its text, and a run without one is fresh", () => {
  expect(one("uuid", { seed: 0 })).toBe(one("uuid", { seed: "0" }));
  expect(generate("uuid")).not.toBe(generate("uuid"));
});

test("runs of one schema don't disturb each other", () => {
  const documents = parse("[seq, uuid]").documents({ seed: 1, count: 3 });
  const [a, b] = [documents[Symbol.iterator](), documents[Symbol.iterator]()];
  for (const document of documents)
    expect([a.next().value, b.next().value]).toEqual([document, document]);
});
