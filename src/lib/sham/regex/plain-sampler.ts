// Samples patterns without assertions, where every part can be drawn on its own.

import { Encoded, type TextSource } from "../data/bytes.ts";
import {
  complement,
  firstNonEmpty,
  intersect,
  memberAt,
  sizeOf,
  SURROGATES,
  type CharSet,
} from "./char-set.ts";
import { mostDrawn, type Term } from "./terms.ts";

const ENCODABLE = complement(SURROGATES);

/** Fixed text, a source of random text, or `undefined` where nothing matches. */
type Piece = string | TextSource | undefined;

export function encodable(set: CharSet): CharSet {
  return intersect(set, ENCODABLE);
}

/** Draws `count` members of a set that is not empty. */
function drawFrom(set: CharSet, count = 1): TextSource {
  const size = sizeOf(set);
  if (set.at(-1)! > 0x80) {
    return (random, out) => {
      for (let i = 0; i < count; i++)
        out.text(String.fromCodePoint(memberAt(set, random.below(size))));
    };
  }
  const table = Array.from({ length: size }, (_, position) => memberAt(set, position));
  return (random, out) => {
    out.reserve(count);
    const { bytes, length } = out;
    for (let i = 0; i < count; i++) bytes[length + i] = table[random.below(size)]!;
    out.length = length + count;
  };
}

export function plainSampler(term: Term): TextSource | undefined {
  const piece = toPiece(term);
  return piece === undefined ? undefined : toSource(piece);
}

function toSource(piece: string | TextSource): TextSource {
  if (typeof piece !== "string") return piece;
  const encoded = new Encoded(piece);
  return (_, out) => out.encoded(encoded);
}

function toPiece(term: Term): Piece {
  switch (term.kind) {
    case "class": {
      const set = drawable(term);
      if (set.length === 0) return undefined;
      return sizeOf(set) === 1 ? String.fromCodePoint(set[0]!) : drawFrom(set);
    }
    case "sequence":
      return joinPieces(term.terms.map(toPiece));
    case "choice": {
      const sources = term.terms.map(plainSampler).filter((source) => source !== undefined);
      return sources.length === 0 ? undefined : (random, out) => random.pick(sources)(random, out);
    }
    case "repeat": {
      const [min, max] = [term.min, mostDrawn(term)];
      const source = plainSampler(term.term);
      if (!source) return min === 0 ? "" : undefined;
      if (min === max && term.term.kind === "class") return drawFrom(drawable(term.term), min);
      return (random, out) => {
        for (let count = random.int(min, max); count > 0; count--) source(random, out);
      };
    }
    default:
      return undefined;
  }
}

function drawable({ preferred, members }: Term & { kind: "class" }): CharSet {
  return firstNonEmpty(encodable(preferred), encodable(members));
}

function joinPieces(pieces: readonly Piece[]): Piece {
  const joined: (string | TextSource)[] = [];
  for (const piece of pieces) {
    if (piece === undefined) return undefined;
    if (typeof piece === "string" && typeof joined.at(-1) === "string")
      joined.push(joined.pop() + piece);
    else joined.push(piece);
  }
  if (joined.length <= 1) return joined[0] ?? "";
  const sources = joined.map(toSource);
  return (random, out) => {
    for (const source of sources) source(random, out);
  };
}
