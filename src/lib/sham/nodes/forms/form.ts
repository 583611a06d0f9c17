import type { FunctionGenerator, GeneratorInfo, Parameter } from "../../generators/generator.ts";
import type { Span } from "../../syntax/diagnostics.ts";
import type { Node } from "../node.ts";
import type { Place, Slot } from "../scope.ts";

/** A call to a form, whose arguments have been counted and checked against its parameters. */
export interface FormCall {
  /** The same object in every instance of a definition, so it names the place that keeps state. */
  readonly span: Span;
  readonly nameSpan: Span;
  /** With the defaults filled in. */
  readonly args: readonly Node[];
  /** The weights written after `:`. */
  readonly weights: readonly Node[];
  readonly place: Place;
  /** For a form that looks back: the field that its first argument names. */
  readonly recalled?: Slot;
}

/** A generator that decides when its arguments are generated, or that keeps state, such as `if`. */
export interface Form extends GeneratorInfo {
  /** Its value is one of its arguments, so an `optional` there leaves its own field out. */
  readonly chooses?: boolean;
  /** It generates each argument exactly once, as if it were not there. */
  readonly transparent?: boolean;
  /** Its value depends on those made before. */
  readonly remembers?: boolean;
  /** Its first argument names a field, and has the shape of that field but not its value. */
  readonly looksBack?: boolean;
  /** Its first argument gives the locale of the others. */
  readonly setsLocale?: boolean;
  /** Given which of its arguments can be made without recursion, whether it can be. Default: if all can. */
  readonly canEnd?: (args: readonly boolean[]) => boolean;
  readonly takesWeights?: boolean;
  readonly compile: (call: FormCall) => Node;
}

export type Generator = FunctionGenerator | Form;

export type Registry = ReadonlyMap<string, Generator>;

export const VALUE: Parameter = { name: "value" };
