import { expect, test } from "vitest";
import { toRenderOptions } from "../../lib/settings.ts";
import { check, formatSchema, parse } from "../../lib/index.ts";
import { EXAMPLES } from "./examples.ts";
import { newDraft } from "./starter.ts";

test.each(EXAMPLES)(
  "$name is commented, formatted, and generates",
  ({ name, source, settings }) => {
    expect(source).toMatch(/^\/\/ /);
    expect(check(source)).toEqual([]);
    expect(formatSchema(source)).toBe(source);
    const options = toRenderOptions(newDraft(name, source, settings).settings);
    const outputs = ["a", "b", "c"].map((seed) =>
      Buffer.concat([...parse(source).render({ ...options, seed })]).toString(),
    );
    expect(new Set(outputs).size).toBe(3);
  },
);
