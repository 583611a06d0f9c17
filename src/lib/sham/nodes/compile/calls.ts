import { Fault, replacement } from "../../syntax/diagnostics.ts";
import { LOOP_ADVICE } from "../../syntax/first-tries.ts";
import { KEYWORDS, quoted } from "../../syntax/names.ts";
import { nearest } from "../../syntax/suggest.ts";
import type { CallExpression } from "../../syntax/tree.ts";
import { bindArguments, checkArgumentCount, functionNode } from "../call.ts";
import type { Form } from "../forms/form.ts";
import { mistaken } from "../leaves.ts";
import type { Node } from "../node.ts";
import { visibleSlots, type Place, type Slot } from "../scope.ts";
import type { Compiler } from "./compiler.ts";
import { compileRecalled } from "./references.ts";

const FOREIGN_NAMES = new Map(["None", "nil", "undefined"].map((name) => [name, "null"]));
const FOREIGN_LOOPS = new Set(["for", "each", "forEach", "map", "filter"]);

export function compileCall(compiler: Compiler, call: CallExpression, place: Place): Node {
  const { definitions, registry, localeUses } = compiler;
  const isDefined = definitions.has(call.name);
  const generator = isDefined ? undefined : registry.get(call.name);
  if (generator && "compile" in generator) return compileForm(compiler, call, generator, place);
  warnOfBareNames(compiler, call, place);
  const args = call.args.map(({ value }) => compiler.value(value, place));
  const weights = compileWeights(compiler, call, place);
  if (!generator && !isDefined) throw unknownGenerator(compiler, call, place);
  refuseWeights(weights);
  if (!generator) {
    localeUses.noteDefinitionCall(call.name, place);
    return definitions.call(call, args, place);
  }
  checkArgumentCount(call, generator);
  if (generator.checkLocale) localeUses.noteCall(call, generator.checkLocale, args, place);
  return functionNode(call, generator, args);
}

function compileForm(compiler: Compiler, call: CallExpression, form: Form, place: Place): Node {
  let inner = form.transparent ? place : { ...place, certain: false };
  const first = form.looksBack ? call.args[0]?.value : undefined;
  const recalled = first && compileRecalled(compiler, first, inner, call.name);
  if (first && !recalled) return mistaken(call);
  const args = call.args.map(({ value }, position) => {
    if (value === first) return recalled!.node;
    const arg = form.chooses ? compiler.optionalValue(value, inner) : compiler.value(value, inner);
    if (form.setsLocale && position === 0)
      inner = compiler.localeUses.within(arg, inner, compiler.report);
    return arg;
  });
  const weights = compileWeights(compiler, call, inner);
  if (!form.takesWeights) refuseWeights(weights);
  checkArgumentCount(call, form);
  const bound = bindArguments(call, form, args).args;
  const node = form.compile({
    span: call,
    nameSpan: call.nameSpan,
    args: bound,
    weights,
    place,
    recalled: recalled?.slot,
  });
  return node.madeBy({ name: form.name, args: bound, recalled: recalled?.slot });
}

function compileWeights(compiler: Compiler, { args }: CallExpression, place: Place): Node[] {
  return args.flatMap(({ weight }) => (weight ? [compiler.value(weight, place)] : []));
}

function refuseWeights([weight]: readonly Node[]): void {
  if (weight) throw new Fault('Only oneOf takes weights after ":".', weight.span);
}

/** In `{ name: name, email: email(name) }`, the second `name` is another person's. */
function warnOfBareNames(
  { report, registry, definitions }: Compiler,
  call: CallExpression,
  place: Place,
): void {
  for (const { value } of call.args) {
    if (value.type !== "call" || value.to !== value.nameSpan.to) continue;
    const { name } = value;
    const [slot] = visibleSlots(place, 0, name);
    const isBeside =
      slot &&
      (slot.scope === place.holder?.scope || slot.kind === "parameter" || slot.kind === "variable");
    if (!isBeside || !(registry.has(name) || definitions.has(name))) continue;
    const message = `${name} makes a new value here. To read the ${slot.kind === "spread" ? "field" : slot.kind} of that name, write $${name}; for a new value, ${name}().`;
    report.warn(value, message, replacement(value, `$${name}`));
  }
}

function unknownGenerator(
  compiler: Compiler,
  { name, nameSpan, args }: CallExpression,
  place: Place,
): Fault {
  const unknown = `Unknown generator ${quoted(name)}.`;
  if (FOREIGN_LOOPS.has(name) && args.length > 0)
    return new Fault(`${unknown} ${LOOP_ADVICE}`, nameSpan);
  const [field] = visibleSlots(place, 0, name.split(".")[0]);
  const meant = field
    ? asReference(name, field)
    : (FOREIGN_NAMES.get(name) ?? nearestGenerator(compiler, name));
  const advice = meant ? `Did you mean ${meant}?` : "If it is text, put it in quotes.";
  return new Fault(`${unknown} ${advice}`, nameSpan, {
    fix: replacement(nameSpan, meant ?? `"${name}"`),
  });
}

function nearestGenerator({ registry, definitions }: Compiler, name: string): string | undefined {
  // In `faker.person.firstName`, the name that was read is `faker.person`.
  if (name.startsWith("faker.")) return name.slice("faker.".length);
  const [record = "", key] = name.split(".");
  const generator = registry.get(record);
  const result = generator && "result" in generator ? generator.result : undefined;
  const hasKey = key && typeof result === "object" && result.fields?.has(key);
  if (hasKey || (key && definitions.has(record))) return `${record}().${key}`;
  return nearest(name, [...definitions.names, ...registry.keys(), ...KEYWORDS]);
}

/** `users.id` is nearly always meant as a key to one row, and `$users.id` would give them all. */
function asReference(name: string, { field }: Slot): string {
  const [table, column] = name.split(".");
  return column && field.value?.type === "array" ? `pick($${table}).${column}` : `$${name}`;
}
