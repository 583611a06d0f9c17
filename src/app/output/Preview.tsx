import { memo, useEffect, useRef, useState, type CSSProperties } from "react";
import type { Format } from "../../lib/sham/formats/options.ts";
import type { Output } from "../../worker/preview/job.ts";
import { highlight } from "./highlight.ts";

/** Twenty lines at a time; a very long line is split between two JSON or XML values. */
const BLOCKS = /(?:[^\n]{0,2000}\n){1,20}|[^\n]{2000,}?(?:\},|>)|[^\n]+/g;
/** Compact output is wrapped; other output keeps its lines. */
const LONG_LINE = /^.{200}/m;

export function Preview({ output }: { output?: Output }) {
  return (
    <pre
      className="preview"
      data-wrap={LONG_LINE.test(output?.text ?? "")}
      role="region"
      aria-label="Preview"
      tabIndex={0}
    >
      {output?.text.match(BLOCKS)?.map((text, i) => (
        <Block key={i} text={text} format={output.format} isNearTop={i < 3} />
      ))}
    </pre>
  );
}

/** All the text is in the page, to select and search, but only what is in view is coloured. */
const Block = memo(function Block({
  text,
  format,
  isNearTop,
}: {
  text: string;
  format: Format;
  isNearTop: boolean;
}) {
  const element = useRef<HTMLSpanElement>(null);
  const [isInView, setInView] = useState(isNearTop);
  useEffect(() => {
    const block = element.current!;
    const observer = new IntersectionObserver(
      (entries) => {
        // Colouring replaces text nodes, which would lose a selection.
        const selection = getSelection();
        if (selection?.type === "Range" && selection.containsNode(block, true)) return;
        setInView(entries.at(-1)!.isIntersecting);
      },
      { root: block.parentElement, rootMargin: "200px" },
    );
    observer.observe(block);
    return () => observer.disconnect();
  }, []);
  return (
    <span ref={element} style={{ "--lines": countLines(text) } as CSSProperties}>
      {isInView
        ? highlight(text, format).map(({ text, color }, i) =>
            color ? (
              <span key={i} className={color}>
                {text}
              </span>
            ) : (
              text
            ),
          )
        : text}
    </span>
  );
});

function countLines(text: string): number {
  let lines = 1;
  for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0 && at < text.length;) lines++;
  return lines;
}
