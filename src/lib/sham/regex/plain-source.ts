import { Encoded, type TextSource } from "../data/bytes.ts";
import { soleMember } from "./char-set.ts";
import {
  byteTable,
  codePointPicker,
  drawCount,
  runSource,
  stencilSource,
  writeCodePoint,
  type Cell,
} from "./draw.ts";
import { remember } from "./memo.ts";
import { childrenOf, type Term, type TermOf } from "./tree.ts";

/** A character with a fixed count up to this is spelt out in a stencil. */
const MAX_UNROLLED = 32;

type Piece = Cell | TextSource;

function isText(piece: Piece): piece is string {
  return typeof piece === "string";
}

/** Joins pieces into one source, with one stencil for each stretch of cells. */
function join(pieces: readonly Piece[]): TextSource {
  const groups: (Cell[] | TextSource)[] = [];
  for (const piece of pieces) {
    const last = groups.at(-1);
    if (typeof piece === "function") groups.push(piece);
    else if (Array.isArray(last)) last.push(piece);
    else groups.push([piece]);
  }
  const sources = groups.map((group) => (Array.isArray(group) ? stencilSource(group) : group));
  if (sources.length === 1) return sources[0]!;
  return (random, out) => {
    for (let i = 0; i < sources.length; i++) sources[i]!(random, out);
  };
}

function charPiece({ preferred }: TermOf<"char">): Piece {
  const sole = soleMember(preferred);
  if (sole !== undefined) return String.fromCodePoint(sole);
  const table = byteTable(preferred);
  if (table) return table;
  const pick = codePointPicker(preferred);
  return (random, out) => writeCodePoint(out, pick(random));
}

function choiceSource(options: readonly Piece[][]): TextSource {
  const count = options.length;
  if (options.every((pieces) => pieces.every(isText))) {
    const texts = options.map((pieces) => new Encoded(pieces.join("")));
    return (random, out) => out.encoded(texts[random.below(count)]!);
  }
  const sources = options.map(join);
  return (random, out) => sources[random.below(count)]!(random, out);
}

function repeatPieces({ term, min, max }: TermOf<"repeat">, body: Piece[]): Piece[] {
  const first = body[0]!;
  if (term.kind === "char") {
    if (min === max && max <= MAX_UNROLLED) return new Array<Piece>(max).fill(first);
    if (first instanceof Uint8Array) return [runSource(first, min, max)];
  }
  const source = join(body);
  return [
    (random, out) => {
      for (let left = drawCount(random, min, max); left > 0; left--) source(random, out);
    },
  ];
}

/** The source for a simplified pattern without anchors, where every choice is free. */
export function plainSource(tree: Term): TextSource {
  const chars = new Map<Term, Piece>();

  function piecesOf(term: Term): Piece[] {
    switch (term.kind) {
      case "char":
        return [remember(chars, term, () => charPiece(term))];
      case "choice":
        return [choiceSource(term.terms.map(piecesOf))];
      case "repeat":
        return repeatPieces(term, piecesOf(term.term));
      default:
        return childrenOf(term).flatMap(piecesOf);
    }
  }

  return join(piecesOf(tree));
}
