import type { Span } from "../lib/sham/syntax/diagnostics.ts";

/** Turns a span of `source` into the editor's positions, where a CRLF counts as one character. */
export function spanMapper(source: string): (span: Span) => Span {
  const returns = Array.from(source.matchAll(/\r\n/g), ({ index }) => index);
  const toPosition = (offset: number) =>
    Math.min(offset, source.length) - (returns.findLastIndex((at) => at < offset) + 1);
  return ({ from, to }) => ({ from: toPosition(from), to: toPosition(to) });
}

/** Where a position of `before` is in `after`, which differs only in white space and commas. */
export function followLayout(before: string, position: number, after: string): number {
  const isLayout = (char: string) => /[\s,]/.test(char);
  let left = 0;
  for (let at = 0; at < position; at++) if (!isLayout(before[at]!)) left++;
  let at = 0;
  for (; left > 0 && at < after.length; at++) if (!isLayout(after[at]!)) left--;
  return at;
}
