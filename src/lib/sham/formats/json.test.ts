import { expect, test } from "vitest";
import { parse } from "../schema.ts";

test("generated text is escaped as JSON.stringify does, wherever the special character falls", () => {
  const schema = parse(String.raw`/[a!#\[\]é€ ]{0,9}["\\\x00\x1f\x7f]?[a ]{0,5}/`);
  const options = { seed: 1, count: 3000 };
  const written = Buffer.concat([...schema.render(options)]).toString();
  expect(written).toBe(`${JSON.stringify([...schema.documents(options)])}\n`);
});
