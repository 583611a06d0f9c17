import type { Span } from "../lib/sham/syntax/diagnostics.ts";

/** Turns a span of `source` into the editor's positions, where a CRLF counts as one character. */
export function spanMapper(source: string): (span: Span) => Span {
  const returns = Array.from(source.matchAll(/\r\n/g), ({ index }) => index);
  const toPosition = (offset: number) =>
    Math.min(offset, source.length) - (returns.findLastIndex((at) => at < offset) + 1);
  return ({ from, to }) => ({ from: toPosition(from), to: toPosition(to) });
}
