import { indentUnit, Language, LanguageSupport } from "@codemirror/language";
import { Parser, type Input, type PartialParse, type Tree } from "@lezer/common";
import { Lexer } from "../lib/sham/syntax/lexer.ts";
import { bracketClosing } from "./bracket-closing.ts";
import { languageData } from "./node-types.ts";
import { TreeBuilder } from "./tree-builder.ts";

/** CodeMirror looks at the clock between steps, and leaves the rest of a long text for idle time. */
const TOKENS_PER_STEP = 500;

class TokenParse implements PartialParse {
  parsedPos = 0;
  stoppedAt: number | null = null;
  private readonly lexer: Lexer;
  private readonly builder = new TreeBuilder();

  constructor(private readonly input: Input) {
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
    }
    return null;
  }

  stopAt(position: number): void {
    this.stoppedAt = position;
  }
}

class TokenParser extends Parser {
  createParse(input: Input): PartialParse {
    return new TokenParse(input);
  }
}

/** The Sham mode. It reads with the core's lexer, so that the two never disagree. */
export const sham = new LanguageSupport(new Language(languageData, new TokenParser(), [], "sham"), [
  indentUnit.of("    "),
  bracketClosing,
]);
