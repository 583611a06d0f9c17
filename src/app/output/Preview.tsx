import { memo, useEffect, useLayoutEffect, useRef, useState, type CSSProperties } from "react";
import type { Fold } from "../../lib/help/fold/marks.ts";
import type { Format } from "../../lib/sham/formats/options.ts";
import type { Output } from "../../worker/preview/job.ts";
import { anchorOf, interleave, toBlocks, type Block, type ShownMark } from "./blocks.ts";
import { highlight } from "./highlight.ts";

/** Compact output is wrapped; other output keeps its lines. */
const LONG_LINE = /^.{200}/m;
/** Wrapped text is laid out all at once, so a lot of it is wrapped only where it has to be. */
const MUCH_TEXT = 100_000;
const ENDLESS_LINE = /^.{2000}/m;
/** In pixels: room above a followed field for a file's heading and header row. */
const ABOVE_ANCHOR = 64;
/** A field that starts in this upper share of the view is in sight as it is. */
const IN_SIGHT = 0.6;

interface Props {
  output?: Output;
  /** The field to bring into view. */
  followed?: readonly string[];
  onOpen: (fold: Fold) => void;
}

export function Preview({ output, followed, onOpen }: Props) {
  const element = useRef<HTMLPreElement>(null);
  const text = output?.text ?? "";
  const anchor = output && followed && anchorOf(output, followed);
  const anchorName = JSON.stringify(anchor?.path);
  useLayoutEffect(() => showAnchor(element.current!), [followed, anchorName, output?.format]);
  useLayoutEffect(() => refocusFold(element.current!), [output]);
  return (
    <pre
      ref={element}
      className="preview"
      data-wrap={(text.length > MUCH_TEXT ? ENDLESS_LINE : LONG_LINE).test(text)}
      data-format={output?.format}
      role="region"
      aria-label="Preview"
      tabIndex={0}
    >
      {output &&
        toBlocks(output, anchor).map((block, i) => (
          <BlockView key={i} {...block} format={output.format} isNearTop={i < 3} onOpen={onOpen} />
        ))}
    </pre>
  );
}

function showAnchor(preview: HTMLElement): void {
  const anchor = preview.querySelector(".anchor");
  if (!anchor) return;
  const top = anchor.getBoundingClientRect().top - preview.getBoundingClientRect().top;
  if (top < 0 || top > IN_SIGHT * preview.clientHeight) preview.scrollTop += top - ABOVE_ANCHOR;
}

/** An opened marker is drawn anew further down, so the preview holds the focus for it meanwhile. */
function lendFocus(marker: HTMLElement): void {
  const preview = marker.closest("pre")!;
  preview.dataset.opening = marker.dataset.fold;
  preview.focus({ preventScroll: true });
}

function refocusFold(preview: HTMLElement): void {
  const { opening } = preview.dataset;
  if (opening === undefined) return;
  delete preview.dataset.opening;
  if (document.activeElement !== preview) return;
  const marker = preview.querySelector<HTMLElement>(`[data-fold="${CSS.escape(opening)}"]`);
  marker?.focus({ preventScroll: true });
}

/** All the text is in the page, to select and search, but only what is in view is coloured. */
const BlockView = memo(function BlockView({
  text,
  marks,
  format,
  isNearTop,
  onOpen,
}: Block & Pick<Props, "onOpen"> & { format: Format; isNearTop: boolean }) {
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
  const ownLines = marks.filter(({ type, indent }) => type !== "anchor" && indent !== undefined);
  const size = { "--lines": countLines(text), "--marks": ownLines.length } as CSSProperties;
  return (
    <span ref={element} style={size}>
      {interleave(isInView ? highlight(text, format) : [{ text }], marks).map((part, i) =>
        "type" in part ? (
          <MarkView
            key={part.type === "fold" ? part.id + part.name : i}
            mark={part}
            onOpen={onOpen}
          />
        ) : part.color ? (
          <span key={i} className={part.color}>
            {part.text}
          </span>
        ) : (
          part.text
        ),
      )}
    </span>
  );
});

function MarkView({ mark, onOpen }: Pick<Props, "onOpen"> & { mark: ShownMark }) {
  if (mark.type === "anchor") return <span className="anchor" />;
  if (mark.type === "heading") return <b className="file">{mark.table}.csv</b>;
  return (
    <button
      className={mark.indent === undefined ? "fold" : "fold own-line"}
      style={mark.indent ? { marginLeft: `${mark.indent}ch` } : undefined}
      title="Show more"
      data-fold={mark.id}
      onClick={({ currentTarget }) => {
        lendFocus(currentTarget);
        onOpen(mark);
      }}
    >
      <span>{describe(mark)}</span>
    </button>
  );
}

function describe({ more, isEstimate, name, isDocuments }: Fold): string {
  const number = more.toLocaleString("en", { maximumSignificantDigits: isEstimate ? 2 : 21 });
  const amount = !isEstimate ? `${number} more` : more > 0 ? `about ${number} more` : "more";
  if (isDocuments) return `${amount} ${more === 1 ? "document" : "documents"}`;
  return name ? `${amount} in ${name}` : amount;
}

function countLines(text: string): number {
  let lines = 1;
  for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0 && at < text.length;) lines++;
  return lines;
}
