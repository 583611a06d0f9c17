import { highlightCode } from "@lezer/highlight";
import type { ReactNode } from "react";
import { sham } from "../../editor/language.ts";
import { highlightStyle } from "../../editor/theme.ts";

/** Source in the editor's colours. */
export function ShamCode({ source }: { source: string }) {
  const pieces: ReactNode[] = [];
  highlightCode(
    source,
    sham.language.parser.parse(source),
    highlightStyle,
    (text, className) =>
      pieces.push(
        className ? (
          <span key={pieces.length} className={className}>
            {text}
          </span>
        ) : (
          text
        ),
      ),
    () => pieces.push("\n"),
  );
  return <code>{pieces}</code>;
}
