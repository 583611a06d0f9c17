import type { Constants, LocaleCheck } from "../../generators/generator.ts";
import { mistakeInCode } from "../../generators/locales.ts";
import { Fault, type Problem, type Span } from "../../syntax/diagnostics.ts";
import { Choice } from "../choice.ts";
import { Reference } from "../fields.ts";
import { Framed } from "../framed.ts";
import type { Node } from "../node.ts";
import type { Place } from "../scope.ts";
import { Report } from "./report.ts";

const NOT_CONSTANT =
  'Expected the code of a locale, such as "de", or a choice of codes, such as oneOf("de", "ja"). The schema has to show which locales to load.';

interface CheckedCall {
  readonly span: Span;
  readonly place: Place;
  readonly check: LocaleCheck;
  readonly written: Constants;
}

/** The locales that a schema names, and the calls that have to be checked against those they run in. */
export class LocaleUses {
  readonly named = new Set<string>();
  private readonly calls: CheckedCall[] = [];
  private readonly definitionCalls: { name: string; place: Place }[] = [];

  /** The place of a value whose locale `code` gives. */
  within(code: Node, place: Place, report: Report): Place {
    const locales = new Set<string>();
    for (const outcome of outcomesOf(code)) {
      if (typeof outcome?.constant !== "string") {
        if (report.isSound) report.error(code.span, NOT_CONSTANT);
        continue;
      }
      const mistake = mistakeInCode(outcome.constant);
      if (mistake) report.error(outcome.span, mistake);
      else locales.add(outcome.constant);
    }
    for (const locale of locales) this.named.add(locale);
    return { ...place, locales: [...locales] };
  }

  noteCall(span: Span, check: LocaleCheck, args: readonly Node[], place: Place): void {
    this.calls.push({ span, place, check, written: args.map(({ constant }) => constant) });
  }

  noteDefinitionCall(name: string, place: Place): void {
    this.definitionCalls.push({ name, place });
  }

  /** The errors and warnings of a run in one locale. */
  problemsIn(runLocale: string): Problem[] {
    const report = new Report();
    const localesAt = this.resolve(runLocale);
    for (const { span, place, check, written } of this.calls) {
      for (const locale of localesAt(place)) {
        try {
          const warning = check(locale, written);
          if (warning) report.warn(span, warning);
        } catch (fault) {
          if (!(fault instanceof Fault)) throw fault;
          report.error(span, fault.message);
        }
      }
    }
    return report.problems;
  }

  /** A definition runs in every locale that it is called in. */
  private resolve(runLocale: string): (place: Place) => Iterable<string> {
    const reached = new Map<string, Set<string>>();
    const callees = new Map<string, string[]>();
    const pending: [definition: string, locale: string][] = [];
    for (const { name, place } of this.definitionCalls) {
      if (place.locales || !place.definition)
        for (const locale of place.locales ?? [runLocale]) pending.push([name, locale]);
      else if (callees.has(place.definition)) callees.get(place.definition)!.push(name);
      else callees.set(place.definition, [name]);
    }
    for (const [name, locale] of pending) {
      const locales = reached.get(name) ?? new Set();
      if (locales.has(locale)) continue;
      reached.set(name, locales.add(locale));
      for (const callee of callees.get(name) ?? []) pending.push([callee, locale]);
    }
    return ({ locales, definition }) =>
      locales ?? (definition ? (reached.get(definition) ?? []) : [runLocale]);
  }
}

/** The nodes whose value `node` can have, through choices, references and definitions. */
function outcomesOf(node: Node): (Node | undefined)[] {
  const seen = new Set<Node | undefined>([node]);
  const outcomes: (Node | undefined)[] = [];
  for (const next of seen) {
    if (next instanceof Choice) next.branches.forEach((branch) => seen.add(branch));
    else if (next instanceof Reference) seen.add(next.slot.node);
    else if (next instanceof Framed) seen.add(next.body);
    else outcomes.push(next);
  }
  return outcomes;
}
