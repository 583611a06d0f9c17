import type { Problem } from "../syntax/diagnostics.ts";
import type { Syntax } from "../syntax/parser.ts";
import { Compiler, type Observer } from "./compile/compiler.ts";
import { Foresight } from "./compile/foresight.ts";
import type { LocaleUses } from "./compile/locale-uses.ts";
import type { Registry } from "./forms/form.ts";
import type { Node } from "./node.ts";

/** Checks a syntax tree and turns it into nodes. With an error among the problems, they must not be run. */
export function compile(
  source: string,
  syntax: Syntax,
  registry: Registry,
  observe?: Observer,
): { root: Node; problems: Problem[]; localeUses: LocaleUses } {
  const foresight = new Foresight();
  for (;;) {
    const observed: Parameters<Observer>[] = [];
    const compiler = new Compiler(
      source,
      syntax,
      registry,
      foresight,
      observe && ((...part) => observed.push(part)),
    );
    const root = compiler.schema();
    if (foresight.revise()) continue;
    for (const part of observed) observe?.(...part);
    return { root, problems: compiler.report.problems, localeUses: compiler.localeUses };
  }
}
