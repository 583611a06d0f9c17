import { shapeOf, UNKNOWN, type Shape } from "../../data/shape.ts";
import type { GeneratorInfo } from "../../generators/generator.ts";
import { LIMITS } from "../../limits.ts";
import { quoted } from "../../syntax/names.ts";
import type { Syntax } from "../../syntax/parser.ts";
import type { CallExpression, Definition, Expression } from "../../syntax/tree.ts";
import { checkArgumentCount } from "../call.ts";
import { DefinitionCall, type Instance, type Recursion } from "../definition-call.ts";
import { given, mistaken } from "../leaves.ts";
import { Memory, type Node } from "../node.ts";
import { ArrayScope, Slot, type Place } from "../scope.ts";
import { callGraph, type Vertex } from "./call-graph.ts";
import type { Compiler } from "./compiler.ts";
import { endlessIn } from "./endless.ts";

/** Beyond so many expressions, and two for each character, arguments' shapes are no longer told apart. */
const FREE_WORK = 50_000;

/**
 * Compiles a definition that is used once in place, so that it costs nothing. Any other is compiled
 * once for each list of argument shapes, so that its columns keep their types.
 */
export class Definitions {
  private readonly vertices: ReadonlyMap<string, Vertex>;
  private readonly instances = new Map<string, Instance>();
  private readonly shapeNumbers = new Map<Shape, number>();
  /** The definitions being compiled, and those that ever have been. */
  private readonly open = new Set<Vertex>();
  private readonly compiled = new Set<Vertex>();
  private isCheckingUnused = false;

  constructor(
    private readonly compiler: Compiler,
    { definitions, tree }: Syntax,
  ) {
    this.vertices = callGraph(definitions, tree, compiler.registry);
    this.checkNames(definitions);
    for (const vertex of this.vertices.values())
      if (vertex.circle?.[0] === vertex) this.checkEnd(vertex.circle);
  }

  get names(): Iterable<string> {
    return this.vertices.keys();
  }

  has(name: string): boolean {
    return this.vertices.has(name);
  }

  /** What an expression comes to, through calls of definitions. */
  resolve(expression: Expression): Expression {
    for (let hops = 0; expression.type === "call" && hops < LIMITS.depth; hops++) {
      const vertex = this.vertices.get(expression.name);
      if (!vertex) break;
      expression = vertex.definition.value;
    }
    return expression;
  }

  call(call: CallExpression, args: readonly Node[], place: Place): Node {
    const vertex = this.vertices.get(call.name)!;
    const { definition, circle } = vertex;
    if (definition.value.type === "invalid") return mistaken(call);
    checkArgumentCount(call, infoOf(definition));
    // A body that tests for `null` has branches that `null` does not fit.
    const shapes = args.map(({ shape }) => (shape === shapeOf("null") ? UNKNOWN : shape));
    if (vertex.uses === 1 && !circle && !this.isCheckingUnused) {
      const instance = this.instantiate(vertex, shapes, place);
      return definition.parameters.length === 0
        ? instance.body!
        : new DefinitionCall(call, instance, args, place);
    }
    const instance = this.sharedInstance(vertex, shapes);
    if (place.array) {
      place.array.needsFrames ||= instance.scope.needsFrames;
      place.array.looksBack ||= instance.scope.looksBack;
    }
    const isWithin =
      circle !== undefined && this.vertices.get(place.definition ?? "")?.circle === circle;
    return new DefinitionCall(
      call,
      instance,
      args,
      place,
      isWithin ? recursionOf(vertex, instance) : undefined,
    );
  }

  /** Reports the mistakes in definitions that nothing has called, and warns of them. */
  checkUnused(): void {
    const { report } = this.compiler;
    this.isCheckingUnused = true;
    for (const vertex of this.vertices.values()) {
      const { parameters } = vertex.definition;
      if (!this.compiled.has(vertex))
        this.sharedInstance(
          vertex,
          parameters.map(() => UNKNOWN),
        );
    }
    for (const { definition, uses } of this.vertices.values()) {
      if (uses === 0 && report.isSound)
        report.warn(definition.nameSpan, `The definition ${definition.name} is never used.`);
    }
  }

  private sharedInstance(vertex: Vertex, wanted: readonly Shape[]): Instance {
    const { compiler } = this;
    const nameOf = (shapes: readonly Shape[]) =>
      `${vertex.definition.name}(${shapes.map((shape) => this.numberOf(shape))})`;
    const isAffordable =
      !this.open.has(vertex) && compiler.work < FREE_WORK + 2 * compiler.source.length;
    const shapes =
      isAffordable || this.instances.has(nameOf(wanted)) ? wanted : wanted.map(() => UNKNOWN);
    return (
      this.instances.get(nameOf(shapes)) ??
      this.instantiate(vertex, shapes, undefined, nameOf(shapes))
    );
  }

  /** For one `caller`, or else for all who pass such arguments, under a `name`. */
  private instantiate(
    vertex: Vertex,
    shapes: readonly Shape[],
    caller?: Place,
    name?: string,
  ): Instance {
    const { compiler } = this;
    const { definition, circle } = vertex;
    const around = { definition: definition.name, isRecursive: circle !== undefined };
    const scope = new ArrayScope({
      ...around,
      array: caller?.array,
      shared: caller?.shared,
      certain: false,
    });
    if (!caller) Object.assign(scope.place, { array: scope, shared: scope });
    // A call within the circle has to ask before the body can tell.
    if (circle) Object.assign(scope, { needsFrames: true, looksBack: vertex.remembers });
    const instance: Instance = { name: definition.name, scope, isShared: !caller };
    if (name) this.instances.set(name, instance);

    const wasOpen = this.open.has(vertex);
    this.open.add(vertex);
    this.compiled.add(vertex);
    const slots = declareParameters(definition, shapes, scope);
    for (const slot of slots) compiler.field(slot);
    const place = {
      ...scope.place,
      scope: slots.length > 0 ? scope : undefined,
      certain: caller?.certain ?? false,
    };
    instance.body = compiler.optionalValue(definition.value, place);
    if (!wasOpen) this.open.delete(vertex);
    return instance;
  }

  private numberOf(shape: Shape): number {
    if (!this.shapeNumbers.has(shape)) this.shapeNumbers.set(shape, this.shapeNumbers.size);
    return this.shapeNumbers.get(shape)!;
  }

  private checkNames(definitions: readonly Definition[]): void {
    const { report } = this.compiler;
    const refuseRepeats = (
      named: readonly Pick<Definition, "name" | "nameSpan">[],
      kind: string,
    ) => {
      const seen = new Set<string>();
      for (const { name, nameSpan } of named) {
        if (seen.size === seen.add(name).size)
          report.error(nameSpan, `There is already a ${kind} named ${quoted(name)}.`);
      }
    };
    refuseRepeats(definitions, "definition");
    for (const { parameters, value } of definitions) {
      if (value.type === "invalid") report.hasGaps = true;
      refuseRepeats(parameters, "parameter");
      const late = parameters.find(
        (parameter, i) => !parameter.default && parameters[i - 1]?.default,
      );
      if (late)
        report.error(
          late.nameSpan,
          "A parameter without a default has to come before those with one.",
        );
    }
  }

  private checkEnd(circle: readonly Vertex[]): void {
    const { registry, report } = this.compiler;
    const [first] = endlessIn(circle, (name) => this.has(name), registry);
    if (!first) return;
    const { name, nameSpan } = first.definition;
    const advice = registry.has(name)
      ? `It hides the generator ${name}, so give it another name.`
      : `Give it a way out, as in [(0, 3 - depth), ${name}] or if(depth < 3, ${name}, null).`;
    report.error(nameSpan, `${name} always calls itself again, so it can never end. ${advice}`);
  }
}

/** Those that a call leaves out get their defaults. Their values come from both names. */
function declareParameters(
  { name, parameters }: Definition,
  shapes: readonly Shape[],
  scope: ArrayScope,
): Slot[] {
  return parameters.map((parameter, i) => {
    const binding = {
      key: parameter.name,
      keySpan: parameter.nameSpan,
      hidden: true,
      value: parameter.default,
    };
    const slot = new Slot(scope, binding, "parameter", `${name}(${parameter.name})`);
    const isOpen = !parameter.default || parameter.default.type === "null";
    if (shapes[i] || isOpen) slot.node = given(parameter, shapes[i] ?? UNKNOWN);
    scope.slots.set(parameter.name, slot);
    return slot;
  });
}

function recursionOf({ definition, remembers, leavesOut }: Vertex, instance: Instance): Recursion {
  const mayBeAbsent = leavesOut && ["call", "range"].includes(definition.value.type);
  const { kinds } = mayBeAbsent ? shapeOf("unknown", "absent") : UNKNOWN;
  const recursion = {
    name: definition.name,
    get shape() {
      return instance.body?.shape ?? UNKNOWN;
    },
  };
  return { shape: { kinds, recursion }, memory: remembers ? Memory.shared : Memory.none };
}

/** A definition as the registry would describe it. */
function infoOf({ name, parameters }: Definition): GeneratorInfo {
  return {
    name,
    category: "Definitions",
    parameters: parameters.map((parameter) => ({
      name: parameter.name,
      optional: parameter.default !== undefined,
    })),
    summary: "Defined in this schema.",
    example: name,
  };
}
