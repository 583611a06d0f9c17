import { EncodedTable, NOT_PLAIN, plain, type TextSource } from "../data/bytes.ts";
import { intersect, range, soleMember, union } from "./char-set.ts";
import {
  byteTable,
  codePointPicker,
  drawCount,
  runSource,
  stencilSource,
  writeCodePoint,
  type Cell,
} from "./draw.ts";
import { remember } from "../data/memo.ts";
import { childrenOf, contains, type Term, type TermOf } from "./tree.ts";

/** A character with a fixed count up to this is spelt out in a stencil, and a choice this long in a table. */
const MAX_UNROLLED = 32;

const NOT_PLAIN_SET = union([...NOT_PLAIN].map((character) => range(character.charCodeAt(0))));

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
  if (options.every((pieces) => pieces.length <= MAX_UNROLLED && pieces.every(isText))) {
    const texts = new EncodedTable(options.map((pieces) => pieces.join("")));
    return (random, out) => out.entry(texts, random.below(count));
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

function mayNotBePlain(term: Term): boolean {
  return term.kind === "char" && intersect(term.preferred, NOT_PLAIN_SET).length > 0;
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

  return plain(join(piecesOf(tree)), !contains(tree, mayNotBePlain));
}
