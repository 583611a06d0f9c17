import type { FunctionGenerator, GeneratorInfo, Parameter } from "../../generators/generator.ts";
import type { Span } from "../../syntax/diagnostics.ts";
import type { Node } from "../node.ts";
import type { Place } from "../scope.ts";

/** A call to a form, whose arguments have been counted and checked against its parameters. */
export interface FormCall {
  readonly span: Span;
  readonly nameSpan: Span;
  /** With the defaults filled in. */
  readonly args: readonly Node[];
  /** The weights written after `:`. */
  readonly weights: readonly Node[];
  readonly place: Place;
}

/** A generator that decides when its arguments are generated, or that keeps state, such as `if`. */
export interface Form extends GeneratorInfo {
  /** Its value is one of its arguments, so an `optional` there leaves its own field out. */
  readonly chooses?: boolean;
  readonly takesWeights?: boolean;
  readonly compile: (call: FormCall) => Node;
}

export type Generator = FunctionGenerator | Form;

export type Registry = ReadonlyMap<string, Generator>;

export const VALUE: Parameter = { name: "value" };
