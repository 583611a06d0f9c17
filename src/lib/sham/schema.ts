import type { Value } from "./data/convert.ts";
import { createWriter } from "./formats/create.ts";
import { noticesOf } from "./formats/notices.ts";
import { tableNames } from "./formats/tables.ts";
import type { RunDescription, Writer } from "./formats/writer.ts";
import { ENGLISH, loadedLocale } from "./generators/locales.ts";
import { createRegistry, type ParseOptions } from "./registry/custom.ts";
import { compile } from "./nodes/compile.ts";
import { bodyOf } from "./nodes/definition-call.ts";
import type { Node } from "./nodes/node.ts";
import { ObjectNode } from "./nodes/object.ts";
import { Runner } from "./nodes/run.ts";
import {
  resolveOptions,
  type GenerateOptions,
  type RenderOptions,
  type ResolvedOptions,
  type RunOptions,
  type Size,
} from "./options.ts";
import { fewestElements } from "./proof/fewest.ts";
import { proverFor } from "./proof/prover.ts";
import { shareOf } from "./shares/part.ts";
import { PartWriter } from "./shares/part-writer.ts";
import { Fault, locate, ShamError, toShamError, type Diagnostic } from "./syntax/diagnostics.ts";
import { parseTree, type Syntax } from "./syntax/parser.ts";
import type { Definition, Expression } from "./syntax/tree.ts";

/** A parsed schema, which can generate any number of times. Every failure is a `ShamError`. */
export interface Schema<T = Value> {
  /** The syntax tree of its value. */
  readonly tree: Expression;
  /** The definitions before the value. */
  readonly definitions: readonly Definition[];
  /** What `check` reports for this schema. */
  readonly warnings: readonly Diagnostic[];
  /** The errors and warnings of a run in a locale, which may lack what the schema asks of it. */
  check(options?: Pick<GenerateOptions, "locale">): Diagnostic[];
  /** The codes that `inLocale` names. Each has to be given to `loadLocale` before a run. */
  readonly locales: readonly string[];
  /** The names that the `table` option takes; none where a run is one unnamed table. */
  readonly tables: readonly string[];
  /** One document, as plain JavaScript data. */
  generate(options?: GenerateOptions): T;
  /** Documents, each made when it is asked for. */
  documents(options?: RunOptions): Iterable<T>;
  /** A run's bytes, in chunks that are made on demand and may be kept. A chunk may be empty. */
  render(options?: RenderOptions): Iterable<Uint8Array<ArrayBuffer>>;
  /** Roughly how much `render` would write, from a sample of each long array. */
  estimate(options?: RenderOptions): Size;
  /** Sentences of advice, where `render` may not write what these options were meant to give. */
  notices(options?: RenderOptions): string[];
}

/**
 * Reads and checks a schema. Throws a `ShamError` with every diagnostic if it has an error.
 * `T` is the type of its documents, as `sham --types` prints it. It is taken on trust.
 */
export function parse<T = Value>(source: string, options?: ParseOptions): Schema<NoInfer<T>>;
export function parse(source: string, options?: ParseOptions): Schema;
export function parse(source: string, options: ParseOptions = {}): Schema {
  return schemaOf(compileSchema(source, options));
}

export function schemaOf(compiled: CompiledSchema): Schema {
  const { source, tree, definitions, root, warnings, locales, checkIn } = compiled;
  const guarded = <T>(work: () => T): T => locatingFaults(source, work);
  const restartable = <T>(start: () => Iterable<T>): Iterable<T> => ({
    *[Symbol.iterator]() {
      try {
        yield* start();
      } catch (cause) {
        throw located(source, cause);
      }
    },
  });

  const resolve = (runOptions: RenderOptions = {}) => guarded(() => resolveOptions(runOptions));
  const prepare = (runOptions?: RenderOptions) => {
    const resolved = resolve(runOptions);
    if (resolved.locale) refuseErrors(checkIn(resolved.locale.code));
    guarded(() => locales.forEach(loadedLocale));
    return resolved;
  };
  const documents = (runOptions?: RunOptions) => {
    const resolved = prepare(runOptions);
    return restartable(() => new Runner(root, resolved).documents());
  };
  return {
    tree,
    definitions,
    warnings,
    check: ({ locale } = {}) => [...checkIn((resolve({ locale }).locale ?? ENGLISH).code)],
    locales,
    get tables() {
      return guarded(() => tableNames(root.shape));
    },
    documents,
    generate: ({ seed, now, locale } = {}) => [...documents({ seed, now, locale })][0] as Value,
    render(renderOptions) {
      const resolved = prepare(renderOptions);
      return restartable(() => {
        const { runner, writer } = beginRender(root, resolved);
        return runner.chunks(writer);
      });
    },
    estimate(renderOptions) {
      const resolved = prepare(renderOptions);
      return guarded(() => {
        const { runner, writer } = beginRender(root, resolved);
        return runner.estimate(writer);
      });
    },
    notices: (renderOptions) => guarded(() => noticesOf(root.shape, resolve(renderOptions))),
  };
}

/** The errors and warnings of any text, in source order. It never throws. */
export function check(
  source: string,
  options?: ParseOptions & Pick<GenerateOptions, "locale">,
): Diagnostic[] {
  try {
    return parse(source, options).check(options);
  } catch (cause) {
    if (cause instanceof ShamError) return [...cause.diagnostics];
    throw cause;
  }
}

/**
 * Parses a schema and generates one document.
 * `T` is the document's type, as `sham --types` prints it. It is taken on trust.
 */
export function generate<T = Value>(
  source: string,
  options?: ParseOptions & GenerateOptions,
): NoInfer<T>;
export function generate(source: string, options?: ParseOptions & GenerateOptions): Value;
export function generate(source: string, options: ParseOptions & GenerateOptions = {}): Value {
  return parse(source, options).generate(options);
}

/** A schema without errors, as the playground's own views take it. */
export interface CompiledSchema extends Syntax {
  readonly source: string;
  readonly root: Node;
  readonly warnings: readonly Diagnostic[];
  readonly locales: readonly string[];
  /** Its errors and warnings in the locale of this code. */
  readonly checkIn: (locale: string) => readonly Diagnostic[];
}

export function compileSchema(source: string, options: ParseOptions = {}): CompiledSchema {
  if (typeof source !== "string")
    throw toShamError("", new Fault("Expected the schema to be a string."));
  const { problems, ...syntax } = parseTree(source);
  const registry = locatingFaults(source, () => createRegistry(options));
  const { root, problems: found, localeUses } = compile(source, syntax, registry);
  const checked = new Map<string, Diagnostic[]>();
  const checkIn = (locale: string) => {
    if (!checked.has(locale))
      checked.set(
        locale,
        locate(source, [...problems, ...found, ...localeUses.problemsIn(locale)]),
      );
    return checked.get(locale)!;
  };
  const warnings = refuseErrors(checkIn(ENGLISH.code));
  return { source, ...syntax, root, warnings, locales: [...localeUses.named], checkIn };
}

/** Gives back diagnostics that are all warnings. */
export function refuseErrors(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (diagnostics.some(({ severity }) => severity === "error")) throw new ShamError(diagnostics);
  return diagnostics;
}

export function describeRun(root: Node, options: ResolvedOptions): RunDescription {
  return {
    ...options,
    shape: root.shape,
    prove: proverFor(root, options.skip),
    fewestElements: (keys) => fewestElements(root, keys),
    wrapsOneObject: wrapsOneObject(root),
  };
}

export function writerFor(root: Node, options: ResolvedOptions): Writer {
  return createWriter(describeRun(root, options));
}

/** What makes a run, or the part of it that the options ask for, and what writes it. */
export function beginRender(
  root: Node,
  options: ResolvedOptions,
): { runner: Runner; writer: Writer } {
  const { part } = options;
  if (!part) return { runner: new Runner(root, options), writer: writerFor(root, options) };
  const { skip, count, description, tables } = shareOf(part, options, describeRun(root, options));
  const writer = createWriter(description);
  return {
    runner: new Runner(root, { ...options, skip, count }),
    writer: tables.length > 0 ? new PartWriter(writer, part, tables) : writer,
  };
}

/** Turns a `Fault` of the work into a `ShamError`. */
export function locatingFaults<T>(source: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw located(source, cause);
  }
}

function located(source: string, cause: unknown): unknown {
  return cause instanceof Fault ? toShamError(source, cause) : cause;
}

function wrapsOneObject(top: Node): boolean {
  const root = bodyOf(top);
  return (
    root instanceof ObjectNode &&
    root.visible.length === 1 &&
    bodyOf(root.visible[0]!.node!) instanceof ObjectNode
  );
}
