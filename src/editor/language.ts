import { indentUnit, Language, LanguageSupport } from "@codemirror/language";
import { Parser, type Input, type PartialParse, type Tree, type TreeFragment } from "@lezer/common";
import { Lexer } from "../lib/sham/syntax/lexer.ts";
import { bracketClosing } from "./bracket-closing.ts";
import { lineBreaks } from "./line-breaks.ts";
import { languageData } from "./node-types.ts";
import { TreeBuilder } from "./tree-builder.ts";

/** CodeMirror looks at the clock between steps, and leaves the rest of a long text for idle time. */
const TOKENS_PER_STEP = 500;

class TokenParse implements PartialParse {
  parsedPos = 0;
  stoppedAt: number | null = null;
  private readonly lexer: Lexer;
  private readonly builder = new TreeBuilder();

  constructor(
    private readonly input: Input,
    private readonly unchanged: readonly TreeFragment[],
  ) {
    this.lexer = new Lexer(input.read(0, input.length));
  }

  advance(): Tree | null {
    for (let count = 0; count < TOKENS_PER_STEP; count++) {
      if (this.parsedPos >= (this.stoppedAt ?? Infinity))
        return this.builder.finish(this.parsedPos);
      const token = this.lexer.next();
      this.parsedPos = token?.to ?? this.input.length;
      if (!token) return this.builder.finish(this.parsedPos);
      this.builder.add(token);
      if (token.type === "," && this.lexer.isAtFreshStart) this.skipUnchanged();
    }
    return null;
  }

  stopAt(position: number): void {
    this.stoppedAt = position;
  }

  /** So that a keystroke in a long schema reads only the text around it. */
  private skipUnchanged(): void {
    this.builder.endStretch(this.parsedPos);
    for (let stretch; (stretch = this.findStretch()); this.parsedPos += stretch.length)
      this.builder.reuse(stretch, this.parsedPos);
    this.lexer.skipTo(this.parsedPos);
  }

  private findStretch(): Tree | undefined {
    const at = this.parsedPos;
    const fragment = this.unchanged.find(({ from, to }) => from <= at && at < to);
    if (!fragment) return undefined;
    const from = at + fragment.offset;
    let node = fragment.tree.resolve(from, 1);
    while (node.name !== "Stretch" && node.parent?.from === from) node = node.parent;
    const isSame =
      node.name === "Stretch" && node.from === from && node.parent?.name === this.builder.context;
    return (isSame && node.to - fragment.offset <= fragment.to && node.tree) || undefined;
  }
}

class TokenParser extends Parser {
  createParse(input: Input, unchanged: readonly TreeFragment[]): PartialParse {
    return new TokenParse(input, unchanged);
  }
}

/** The Sham mode. It reads with the core's lexer, so that the two never disagree. */
export const sham = new LanguageSupport(new Language(languageData, new TokenParser(), [], "sham"), [
  indentUnit.of("    "),
  bracketClosing,
  lineBreaks,
]);
