import type { Diagnostic } from "../lib/sham/syntax/diagnostics.ts";
import type { Input } from "./input.ts";

/** How much of a long line is shown on each side of the mistake. */
const CONTEXT = 50;

/** Control characters in a schema from a stranger must not reach the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD");
}

export function printDiagnostics(input: Input, diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) process.stderr.write(formatDiagnostic(input, diagnostic));
}

/** `file:line:column`, the message, and the line with carets under the mistake. */
function formatDiagnostic(
  { name, source }: Input,
  { from, to, line, column, severity, message }: Diagnostic,
): string {
  if (to === 0 && source.trim() !== "") return printable(`sham: ${message}\n`);
  const start = from - Math.min(column - 1, CONTEXT);
  const before = (column - 1 > CONTEXT ? "…" : "") + source.slice(start, from);
  const after = source.slice(from, from + CONTEXT).split(/[\r\n]/)[0]!;
  const carets = "^".repeat(Math.max(Math.min(to - from, after.length), 1));
  return printable(
    `${name}:${line}:${column}: ${severity}: ${message}\n  ${before}${after}\n  ${before.replace(/[^\t]/gu, " ")}${carets}\n`,
  );
}

/** Advice that changes neither the output nor the exit status. */
export function printNote(note: string, about = "sham"): void {
  process.stderr.write(printable(`${about}: note: ${note}\n`));
}
