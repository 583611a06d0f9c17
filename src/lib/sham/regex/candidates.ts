import RandExp from "randexp";
import { types, type Group, type Token, type Tokens } from "ret";
import type { Random } from "../random/random.ts";
import { subtract, type CharSet } from "./char-set.ts";
import { readable } from "./classes.ts";
import { codePointPicker } from "./draw.ts";
import { remember } from "../data/memo.ts";
import type { Term } from "./tree.ts";

/** The usual way to draw, or one of the ways to stray from it when look-around refuses its strings. */
export type Style = "usual" | "longer" | "withLookAhead" | "anyMember";

/** How much further an open repeat goes in the longer style. */
const LONGER_BY = 64;
/** Terms that one candidate in another style may visit, as the pattern's size does not bound it. */
const MAX_STRAY_STEPS = 10_000;

function group(stack: Token[]): Group {
  return { type: types.GROUP, remember: false, stack };
}

function oneOf(options: Token[]): Group {
  return { type: types.GROUP, remember: false, options: options.map((option) => [option]) };
}

/**
 * Has randexp make strings that may match. It gets tokens instead of text, as its own reading has
 * no look-behind or `\p`, keeps classes to ASCII, and numbers groups in the order that it meets them.
 */
export class Candidates extends RandExp {
  private readonly pickers = new Map<Tokens, (random: Random) => number>();
  private readonly sets = new Map<CharSet, Token>();
  private readonly root: Token;
  private random!: Random;
  private readonly maxSteps: number;
  /** The work that the latest candidate took. */
  steps = 0;

  constructor(
    tree: Term,
    private readonly style: Style,
  ) {
    super("");
    this.maxSteps = style === "usual" ? Infinity : MAX_STRAY_STEPS;
    this.root = this.tokenOf(tree);
  }

  next(random: Random): string {
    this.random = random;
    this.steps = 0;
    return this._gen(this.root, []);
  }

  override randInt(min: number, max: number): number {
    return this.random.int(min, max);
  }

  override _gen(token: Tokens, groups: (string | null)[]): string {
    if (this.steps >= this.maxSteps) return "";
    const pick = this.pickers.get(token);
    const text = pick ? String.fromCodePoint(pick(this.random)) : super._gen(token, groups);
    this.steps += token.type === types.REFERENCE ? text.length + 1 : 1;
    return text;
  }

  private setToken(set: CharSet): Token {
    return remember(this.sets, set, () => {
      const token: Token = { type: types.SET, set: [], not: false };
      if (set.length > 0) this.pickers.set(token, codePointPicker(set));
      return token;
    });
  }

  private tokenOf(term: Term): Token {
    const { style } = this;
    switch (term.kind) {
      case "char": {
        const usual = this.setToken(term.preferred);
        const others =
          style === "anyMember" ? readable(subtract(term.members, term.preferred)) : [];
        return others.length > 0 ? oneOf([usual, this.setToken(others)]) : usual;
      }
      case "sequence":
        return group(term.terms.map((part) => this.tokenOf(part)));
      case "choice":
        return oneOf(term.terms.map((option) => this.tokenOf(option)));
      case "repeat": {
        const extra = term.open && style === "longer" ? LONGER_BY : 0;
        const min = Math.min(term.min, this.maxSteps);
        const max = Math.min(term.max + extra, this.maxSteps);
        return { type: types.REPETITION, min, max, value: this.tokenOf(term.term) };
      }
      case "capture": {
        const numbered = { remember: true, groupNumber: term.group - 1 };
        return { ...group([this.tokenOf(term.term)]), ...numbered };
      }
      case "reference":
        return { type: types.REFERENCE, value: term.group };
      case "look":
        return style === "withLookAhead" && term.opener === "(?="
          ? oneOf([this.tokenOf(term.term), group([])])
          : group([]);
      case "anchor":
        return group([]);
    }
  }
}
