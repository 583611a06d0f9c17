import { beforeAll, describe, expect, test } from "vitest";
import { check, loadLocale, parse, ShamError } from "../../../index.ts";
import { many, marks, one, text } from "../../testing/run.ts";

const scriptOf = (name) =>
  ["Greek", "Cyrillic", "Latin"].find((script) => RegExp(`\\p{sc=${script}}`, "u").test(name));
const messages = (diagnostics) =>
  diagnostics.map(({ severity, message }) => `${severity}: ${message}`);

beforeAll(() => Promise.all(["de", "el", "ru"].map(loadLocale)));

test("a value is what it would be in a run of that locale", async () => {
  const value = "{who: person, home: address, flats: [(70), optional(company)], id: seq}";
  const locale = await loadLocale("de");
  for (const format of ["json", "xml", "csv", "sql"])
    expect(text(`inLocale("de", [(3), ${value}])`, { format })).toBe(
      text(`[(3), ${value}]`, { format, locale }),
    );
  expect(one(`inLocale("de", ${value})`)).toEqual(one(value, { locale }));
});

test.each([
  ['[name, inLocale("ru", name), name]', ["Latin", "Cyrillic", "Latin"]],
  ['inLocale("ru", [name, inLocale("el", name), name])', ["Cyrillic", "Greek", "Cyrillic"]],
  ['{a: inLocale("ru", [$b, name]), b: name}.a', ["Latin", "Cyrillic"]],
  ['def n = name; [n, inLocale("el", n)]', ["Latin", "Greek"]],
  ['def both(x) = inLocale("el", [$x, name]); both(name)', ["Latin", "Greek"]],
  [
    '{$all: inLocale("ru", [(1000000), name]), some: [pick($all), name]}.some',
    ["Cyrillic", "Latin"],
  ],
  ['{...inLocale("ru", person), all: [$name, name()]}.all', ["Cyrillic", "Latin"]],
])("%s is in the scripts %j", (source, scripts) =>
  expect(one(source).map(scriptOf)).toEqual(scripts),
);

test("a field can choose the locale of those beside it", () => {
  const rows = many('{code: oneOf("ru": 2, "el": 1), name: inLocale($code, name)}');
  expect(new Set(rows.map(({ code, name }) => `${code} ${scriptOf(name)}`))).toEqual(
    new Set(["ru Cyrillic", "el Greek"]),
  );
});

test("the choice of locale is independent of the value's own", () => {
  const values = many('inLocale(oneOf("ru", "el"), [name, oneOf(1, 2)])');
  expect(new Set(values.map(([name, number]) => scriptOf(name) + number)).size).toBe(4);
});

test("a field can be left out within it, and counters go on", () => {
  expect(
    one('[(2), inLocale("de", {a: inLocale("ru", optional(1, 1)), n: [index, seq]})]'),
  ).toEqual([{ n: [0, 1] }, { n: [1, 2] }]);
});

test("a schema lists its locales, and runs once they are loaded", async () => {
  const schema = parse(
    'def code = if(boolean, "fi", "sv"); [inLocale(code, city), inLocale("fi", 1)]',
  );
  expect(schema.locales).toEqual(["fi", "sv"]);
  expect(() => schema.render()).toThrow(
    /The locale fi is not loaded.*schema.locales.map\(loadLocale\)/,
  );
  await Promise.all(schema.locales.map(loadLocale));
  expect(schema.generate()).toEqual([expect.any(String), 1]);
});

test.each([
  ['inLocale("de_DE", name)', '"de_DE"', /Did you mean "de"/],
  ['inLocale(oneOf("de", "xx"), name)', '"xx"', /Unknown locale "xx"/],
  ["inLocale(word, name)", "word", /has to show which locales/],
  ['inLocale(nullable("de"), name)', 'nullable("de")', /has to show which locales/],
  ["inLocale(1, name)", "1", /code of a locale/],
  ["inLocale(de, name)", "de", /Unknown generator/],
  ['inLocale("de")', 'inLocale("de")', /Expected 2 arguments/],
  ['inLocale("el", {a: [(2), state]})', "state", /The locale el has no states of its own/],
  ['def a = b; def b = address; [a, inLocale("pl", a)]', "address", /no data for PL/],
])("%s has one diagnostic", (source, marked, message) => {
  expect(marks(source)).toEqual([[marked, expect.stringMatching(message)]]);
});

describe("the run's locale", () => {
  test("can lack a country, which is an error before any output", async () => {
    const locale = await loadLocale("ru");
    const schema = parse("[(3), if(index < 2, 1, address)]");
    expect(schema.warnings).toEqual([]);
    expect(messages(schema.check({ locale }))).toEqual([
      expect.stringMatching(/^error: address has no data for RU.*The countries are AU, BR/),
    ]);
    for (const start of [schema.render, schema.documents, schema.estimate])
      expect(() => start({ locale })).toThrow(ShamError);
  });

  test.each(['address("US")', 'inLocale("de", address)', 'def a = iban; inLocale("de", [a, a])'])(
    "does not matter to %s",
    async (source) => expect(check(source, { locale: await loadLocale("ru") })).toEqual([]),
  );

  test("can fall back to English, which is a warning", async () => {
    expect(messages(check("[name, state]", { locale: await loadLocale("el") }))).toEqual([
      "warning: The locale el has no states of its own, so state gives those of the US.",
    ]);
  });

  test("has to be a loaded one for check too, which still does not throw", () => {
    expect(messages(check("1", { locale: "el" }))).toEqual([
      expect.stringContaining("what loadLocale gives"),
    ]);
  });
});
