import { LIMITS, withCommas } from "../limits.ts";
import { Fault, locate, ShamError, toShamError } from "./diagnostics.ts";
import { outline, type Item, type List, type Piece } from "./outline.ts";
import { parseTree } from "./parser.ts";

const COLUMNS = 100;
const INDENT = "    ";
/** Brackets this narrow stay on one line, and so may the items around a hugged one. */
const NARROW = 40;
/** From this many plain values on, a list fills its lines instead of taking one for each. */
const MANY = 8;
const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "[": "]", "(": ")" };

/**
 * Lays a schema out, keeping its meaning, its comments and the spelling of every literal. An object
 * with a line break after its `{` stays on several lines. Throws a `ShamError` for a syntax error.
 */
export function formatSchema(source: string): string {
  if (typeof source !== "string")
    throw toShamError("", new Fault("Expected the schema to be a string."));
  const written = parseTree(source);
  if (written.problems.some(({ severity }) => severity === "error"))
    throw new ShamError(locate(source, written.problems));
  const text = source.replace(/\r\n?/g, "\n");
  const { definitions, tree } = text === source ? written : parseTree(text);
  return new Printer().print(
    outline(
      text,
      [...definitions, tree].map(({ from }) => from),
    ),
  );
}

class Printer {
  private text = "";
  private column = 0;
  private readonly widths = new Map<List, number>();

  print(root: List): string {
    // Only before a regex or a minus does a definition need its semicolon.
    this.printLines(root, 0, ({ pieces: [first] }) =>
      first!.type === "regex" || first!.text === "-" ? ";" : "",
    );
    return `${this.text.slice(1)}\n`;
  }

  /** `reserved` is the width of what has to follow on the same line. */
  private printItem({ pieces }: Item, depth: number, reserved: number): void {
    pieces.forEach((piece, i) => {
      if (isLineComment(pieces[i - 1])) this.startLine(depth + 1);
      else if (isSpaced(pieces, i)) this.write(" ");
      if (piece.list) this.printBrackets(piece, depth, i === pieces.length - 1 ? reserved : 0);
      else this.write(piece.text);
    });
  }

  private printBrackets(opener: Piece, depth: number, reserved: number): void {
    const list = opener.list!;
    const width = this.widthOf(opener);
    const fits = width <= NARROW || this.column + width + reserved <= COLUMNS;
    this.write(opener.text);
    if (fits) {
      const padding = opener.type === "{" && list.items.length > 0 ? " " : "";
      this.write(padding);
      this.printInline(list.items, depth, -Infinity);
      this.write(padding);
    } else if (this.hugs(opener, depth)) {
      this.printInline(list.items, depth, reserved + 1);
    } else {
      if (this.fills(opener)) this.printFilled(list.items, depth + 1);
      else this.printLines(list, depth + 1);
      this.startLine(depth);
    }
    this.write(CLOSERS[opener.text]!);
  }

  private printInline(items: readonly Item[], depth: number, reserved: number): void {
    const widths = items.map((item) => this.itemWidth(item));
    // Only an item that is not narrow can break, and a hugged one has only narrow ones after it.
    const following = (i: number) =>
      reserved > 0 ? widths.slice(i + 1).reduce((sum, width) => sum + width + 2, 0) : 0;
    items.forEach((item, i) => {
      if (i > 0) this.write(", ");
      this.printItem(item, depth, reserved + following(i));
    });
  }

  private printFilled(items: readonly Item[], depth: number): void {
    items.forEach((item, i) => {
      if (i === 0 || this.column + this.itemWidth(item) + 2 > COLUMNS) this.startLine(depth);
      else this.write(" ");
      this.printItem(item, depth, 1);
      if (i < items.length - 1) this.write(",");
    });
  }

  private printLines(
    { items, below }: List,
    depth: number,
    separatorBefore: (next: Item) => string = () => ",",
  ): void {
    let isFirst = true;
    const startLineFor = ({ gap }: Piece) => {
      if (!isFirst && gap.indexOf("\n") !== gap.lastIndexOf("\n")) this.write("\n");
      isFirst = false;
      this.startLine(depth);
    };
    const printComment = (comment: Piece) => {
      startLineFor(comment);
      this.write(comment.text);
    };
    items.forEach((item, i) => {
      item.above.forEach(printComment);
      startLineFor(item.pieces[0]!);
      this.printItem(item, depth, 1);
      if (i < items.length - 1) this.write(separatorBefore(items[i + 1]!));
      for (const { text } of item.beside) this.write(` ${text}`);
    });
    below.forEach(printComment);
  }

  /** Whether only one item breaks, as in `[(3), {` and `optional({`, with the rest close around it. */
  private hugs({ type, list }: Piece, depth: number): boolean {
    const { items } = list!;
    const isCounted = type === "[" && items[0]?.pieces[0]!.type === "(";
    if (!(type === "(" || isCounted) || hasComments(list!)) return false;
    const widest = items.reduce((a, b) => (this.itemWidth(b) > this.itemWidth(a) ? b : a));
    const around = this.inlineWidth(items.filter((item) => item !== widest));
    const inner = widest.pieces.findLast(({ list }) => list);
    // A call within a call reads better whole, on a line of its own.
    const fitsAlone = (depth + 1) * INDENT.length + this.itemWidth(widest) < COLUMNS;
    if (type === "(" && inner?.type === "(" && fitsAlone) return false;
    return around <= NARROW && this.widthOf(inner) > NARROW;
  }

  private fills({ type, list }: Piece): boolean {
    const isPlain = (item: Item) =>
      this.itemWidth(item) <= NARROW && !item.pieces.some(({ list }) => list);
    const { items } = list!;
    return type !== "{" && items.length >= MANY && !hasComments(list!) && items.every(isPlain);
  }

  /** On one line; infinite for what cannot be. */
  private widthOf(piece: Piece | undefined): number {
    if (!piece) return 0;
    const { list, type, text } = piece;
    if (!list) return isLineComment(piece) || text.includes("\n") ? Infinity : text.length;
    if (!this.widths.has(list)) {
      const first = type === "{" ? list.items[0]?.pieces[0] : undefined;
      const breaks = hasComments(list) || first?.gap.includes("\n");
      this.widths.set(list, breaks ? Infinity : this.inlineWidth(list.items) + (first ? 4 : 2));
    }
    return this.widths.get(list)!;
  }

  private inlineWidth(items: readonly Item[]): number {
    return items.reduce((sum, item, i) => sum + this.itemWidth(item) + (i > 0 ? 2 : 0), 0);
  }

  private itemWidth({ pieces }: Item): number {
    return pieces.reduce((sum, piece, i) => sum + this.widthOf(piece) + +isSpaced(pieces, i), 0);
  }

  private startLine(depth: number): void {
    this.write(`\n${INDENT.repeat(depth)}`);
  }

  private write(text: string): void {
    const lastBreak = text.lastIndexOf("\n");
    this.column = lastBreak < 0 ? this.column + text.length : text.length - lastBreak - 1;
    this.text += text;
    if (this.text.length <= LIMITS.schemaLength) return;
    const message = `Formatted, the schema would have more than ${withCommas(LIMITS.schemaLength)} characters, which is the limit.`;
    throw toShamError("", new Fault(message));
  }
}

function hasComments({ items, below }: List): boolean {
  return below.length > 0 || items.some(({ above, beside }) => above.length + beside.length > 0);
}

function isLineComment(piece: Piece | undefined): boolean {
  return piece?.type === "comment" && piece.text.startsWith("//");
}

/** Whether a space goes before the piece at `i`. */
function isSpaced(pieces: readonly Piece[], i: number): boolean {
  const [previous, { type, gap }] = [pieces[i - 1], pieces[i]!];
  if (!previous) return false;
  if (type === "comment" || previous.type === "comment" || previous.type === ":") return true;
  if (previous.type === "operator") {
    let before = i - 2;
    while (pieces[before]?.type === "comment") before--;
    const isUnary = before < 0 || ["operator", ":", "..."].includes(pieces[before]!.type);
    // `- 1.0` is worked out, whereas `-1.0` is written as it was typed.
    return !isUnary || (type === "number" && gap !== "" && previous.text === "-");
  }
  if (previous.type === "identifier" && type === "identifier") return true;
  // A dot right after a number would become part of it.
  return type === "operator" || (type === "." && previous.type === "number");
}
