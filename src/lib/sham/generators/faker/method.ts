// What the catalogue records of faker's methods.

/** One form that a value may take. A `record` is an object with any keys. */
export type Alternative =
  | "number"
  | "bigint"
  | "text"
  | "boolean"
  | "date"
  | "record"
  | { readonly choices: readonly (string | number)[] }
  | { readonly element: Type; readonly length?: number }
  | { readonly fields: Readonly<Record<string, Type>>; readonly required: readonly string[] };

export type Type = readonly Alternative[];

export interface FakerMethod {
  /** As in `finance.iban`. */
  readonly name: string;
  readonly summary: string;
  readonly parameters?: readonly {
    readonly name: string;
    readonly type: Type;
    readonly optional: boolean;
  }[];
  /** Arguments that show it in use. */
  readonly example?: string;
  /** Text, if left out. */
  readonly result?: Type;
  /** The result without arguments, where that is narrower. */
  readonly bareResult?: Type;
}
