/** A stretch of source text, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** An edit that mends a mistake: replace the span with `insert`. */
export interface Fix extends Span {
  readonly title: string;
  readonly insert: string;
}

/** A mistake at a span, before its line and column are worked out. */
export interface Problem extends Span {
  readonly message: string;
  readonly severity: "error" | "warning";
  readonly fix?: Fix;
}

/** An error or a warning about a place in the source. */
export interface Diagnostic extends Problem {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
}

/** A faulty schema, wrong settings or a failed run: the one exception that Sham throws. */
export class ShamError extends Error {
  override readonly name = "ShamError";
  /** Every error and warning, in source order. A wrong setting has an empty span at 0. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], options?: ErrorOptions) {
    const first = diagnostics.find(({ severity }) => severity === "error");
    const place = first && first.to > 0 ? ` (line ${first.line}, column ${first.column})` : "";
    super(`${first?.message ?? "The schema is faulty."}${place}`, options);
    this.diagnostics = diagnostics;
  }
}

/**
 * A failure in code that does not have the source at hand. The nearest expression gives it a span
 * if it has none, and the public interface turns it into a `ShamError`.
 */
export class Fault extends Error {
  readonly fix?: Fix;

  constructor(
    message: string,
    readonly span?: Span,
    options?: ErrorOptions & { fix?: Fix },
  ) {
    super(message, options);
    this.fix = options?.fix;
  }
}

/** The span alone, without whatever else its token or expression holds. */
export function spanOf({ from, to }: Span): Span {
  return { from, to };
}

export function error({ from, to }: Span, message: string, fix?: Fix): Problem {
  return { severity: "error", message, from, to, ...(fix && { fix }) };
}

export function warning(span: Span, message: string, fix?: Fix): Problem {
  return { ...error(span, message, fix), severity: "warning" };
}

export function replacement({ from, to }: Span, insert: string, title?: string): Fix {
  return { title: title ?? `Change to ${insert}`, from, to, insert };
}

/** Sorts problems into source order and gives each its line and column. */
export function locate(source: string, problems: readonly Problem[]): Diagnostic[] {
  let line = 1;
  let lineStart = source.startsWith("\uFEFF") ? 1 : 0;
  let scanned = 0;
  return problems
    .toSorted((a, b) => a.from - b.from)
    .map((problem) => {
      for (; scanned < problem.from; scanned++) {
        const char = source[scanned];
        if (char === "\n" || (char === "\r" && source[scanned + 1] !== "\n")) {
          line++;
          lineStart = scanned + 1;
        }
      }
      return { ...problem, line, column: Math.max(problem.from - lineStart, 0) + 1 };
    });
}

/** The `ShamError` for one failure in `source`. */
export function toShamError(source: string, fault: Fault): ShamError {
  const diagnostics = locate(source, [error(fault.span ?? { from: 0, to: 0 }, fault.message)]);
  return new ShamError(diagnostics, fault.cause === undefined ? undefined : { cause: fault.cause });
}
