import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../schema.ts";
import * as spell from "./spell.ts";

const awkward = fc.constantFrom(..."`{}\\/\"'$[]()*.^ \r\n\t\0\u2028é🚀a");

test("spelt text generates itself", () => {
  fc.assert(
    fc.property(fc.string({ unit: awkward, minLength: 1 }), (text) => {
      const source = `${spell.spellComment(text)}
        { ${spell.spellString(text)}: 1, "all": [
          ${spell.spellReference(text)},
          \`${spell.spellTemplateText(text)}\`,
          /${spell.spellRegexText(text)}/
        ] }`;
      expect(generate(source)).toEqual({ [text]: 1, all: [1, text, text] });
    }),
  );
});
