import { loadedLocale } from "../../generators/locales.ts";
import { childHigh, childLow, hashText } from "../../random/keys.ts";
import type { Span } from "../../syntax/diagnostics.ts";
import { Frame } from "../frame.ts";
import { Framed } from "../framed.ts";
import type { Node } from "../node.ts";
import { VALUE, type Form } from "./form.ts";

const CODE_SALT = hashText("inLocale code");

export const LOCALE_FORMS: readonly Form[] = [
  {
    name: "inLocale",
    category: "Other",
    parameters: [{ name: "code", types: ["text"] }, VALUE],
    summary:
      'The value in another locale, whatever the run\'s. The code is a constant such as "de", or a choice such as oneOf("de", "ja").',
    example: 'inLocale("en", state)',
    chooses: true,
    transparent: true,
    setsLocale: true,
    compile: ({ span, args: [code, value] }) => new InLocale(span, code!, value!),
  },
];

/** The value gets the call's own key, so that in the run's locale it is what it would be alone. */
class InLocale extends Framed {
  constructor(
    span: Span,
    private readonly code: Node,
    readonly body: Node,
  ) {
    super(span, body.shape, body.weight, [code, body]);
    this.choices = body.choices;
    this.constant = body.constant;
  }

  protected enter(outer: Frame, high: number, low: number): Frame {
    const frame = new Frame(outer.run, outer, this, high, low, outer.position, outer.store);
    const codeHigh = childHigh(high, low, CODE_SALT.high);
    const code = this.code.value(outer, codeHigh, childLow(codeHigh, low, CODE_SALT.low)) as string;
    frame.environment = { now: outer.environment.now, locale: loadedLocale(code) };
    return frame;
  }
}
