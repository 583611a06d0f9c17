import { describe, expect, test } from "vitest";
import { parse } from "../../index.ts";
import { text } from "../testing/run.ts";
import { DIALECTS, TEXT_FORMATS } from "./options.ts";

const SOURCE = String.raw`[(2), {
  "@id": seq, "name": name, "code": /[A-Z]'\d{2}/, "price": (0.99, 9.99), "on": boolean,
  "seen": {"day": date, "at": timestamp}, "tags": [(1,2), word], "none": null,
  "note": "=a\\b <\"é\">"
}]`;

// Seeded output is a promise to users: these files never change.
test.each([
  ...TEXT_FORMATS.filter((format) => format !== "sql").map(
    (format) => [format, { format }] as const,
  ),
  ...DIALECTS.map((dialect) => [`${dialect}.sql`, { format: "sql", dialect }] as const),
])("seeded %s stays the same", async (name, options) => {
  await expect(JSON.stringify(text(SOURCE, options).split(/(?<=\n)/), null, 2)).toMatchFileSnapshot(
    `testing/golden/${name}.snap`,
  );
});

describe.each(TEXT_FORMATS)("%s", (format) => {
  test.each([
    '[(1000000000), {"a": 1}]',
    '{"a": {"b": [[(1000000000), "x"]]}}',
    '{"a": {"@b": [(1000000000), 1], "c": 1}}',
  ])("streams %s", (source) => {
    let bytes = 0;
    for (const chunk of parse(source).render({ format })) {
      expect(chunk.length).toBeLessThan(1_000_000);
      if ((bytes += chunk.length) > 2_000_000) break;
    }
    expect(bytes).toBeGreaterThan(2_000_000);
  });
});
