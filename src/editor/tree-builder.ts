import { DefaultBufferLength, Tree } from "@lezer/common";
import { LIMITS } from "../lib/sham/limits.ts";
import { VALUE_ENDS } from "../lib/sham/syntax/lexer.ts";
import type { Token, TokenType } from "../lib/sham/syntax/tokens.ts";
import { NODE_IDS, nodeSet, type NodeName } from "./node-types.ts";

interface Group {
  name: NodeName;
  readonly closer: TokenType;
  readonly from: number;
  /** Where its first child is in the buffer. */
  readonly start: number;
  /** The stretch of items that has been read since the last one was wrapped up. */
  stretch?: Pick<Group, "from" | "start">;
}

const GROUPS: Partial<Record<TokenType, Pick<Group, "name" | "closer">>> = {
  "{": { name: "Object", closer: "}" },
  "[": { name: "Array", closer: "]" },
  "(": { name: "Range", closer: ")" },
  templateStart: { name: "Template", closer: "templateEnd" },
  holeStart: { name: "Hole", closer: "holeEnd" },
};
const CLOSERS = new Set(Object.values(GROUPS).map(({ closer }) => closer));
const KEY_TYPES = new Set<TokenType | undefined>(["string", "identifier", "keyword"]);

/** Lezer's buffer holds each node, after its children, as type, start, end and size. */
const NODE_SIZE = 4;
/** In place of a size, it makes the type a position in the list of reused trees. */
const REUSED = -1;

/** Nests tokens by their brackets: all the structure that colours, indentation and folding need. */
export class TreeBuilder {
  private readonly buffer: number[] = [];
  private readonly reused: Tree[] = [];
  private readonly open: Group[] = [];
  /** The last token other than a comment, and its place in the buffer. */
  private previous?: TokenType;
  private previousAt = 0;
  /** The name that the last token's node was given. */
  private previousName?: NodeName;
  /** What a dot after the last name continues. */
  private path: "identifier" | "reference" = "reference";
  /** How much of `def name` the last tokens were. */
  private heading?: "def" | "name";

  add(token: Token): void {
    const { type, from, to } = token;
    if (type === "comment") return this.push(type, from, to);
    // A colon shows a key even where the comma before it is missing.
    if (type === ":" && this.inObject && KEY_TYPES.has(this.previous))
      this.buffer[this.previousAt] = NODE_IDS.Key;
    // `def` is an ordinary name unless another follows it.
    const isDefined = this.heading === "def" && type === "identifier";
    if (isDefined) this.buffer[this.previousAt] = NODE_IDS.keyword;

    const closed = CLOSERS.has(type) ? this.unwindTo(type, from) : undefined;
    this.openGroup(type, from);
    this.previousName = this.isLoopWord(token) ? "keyword" : this.nameOf(type);
    if (this.previousName === "keyword" && token.text === "in") this.open.at(-1)!.name = "Loop";
    const mayDefine = this.open.length === 0 && token.text === "def" && this.previous !== ".";
    this.heading = isDefined ? "name" : mayDefine ? "def" : undefined;
    this.previous = type;
    this.previousAt = this.buffer.length;
    this.push(this.previousName, from, to);
    if (closed) this.push(closed.name, closed.from, to, closed.start);
  }

  /** The name of the innermost open group. */
  get context(): NodeName | undefined {
    return this.open.at(-1)?.name;
  }

  /** At a fresh start: wraps up the items before it, once Lezer would keep them as a tree of their own. */
  endStretch(at: number): void {
    const group = this.open.at(-1);
    if (group?.name !== "Object" && group?.name !== "Array") return;
    const { stretch } = group;
    if (stretch && at - stretch.from <= DefaultBufferLength) return;
    if (stretch) this.push("Stretch", stretch.from, at, stretch.start);
    group.stretch = { from: at, start: this.buffer.length };
  }

  /** Adds a stretch from an earlier tree. */
  reuse(stretch: Tree, from: number): void {
    this.buffer.push(this.reused.push(stretch) - 1, from, from + stretch.length, REUSED);
    this.open.at(-1)!.stretch = { from: from + stretch.length, start: this.buffer.length };
  }

  finish(length: number): Tree {
    while (this.open.length > 0) this.abandonGroup(length);
    const { buffer, reused } = this;
    return Tree.build({ buffer, reused, nodeSet, topID: NODE_IDS.Schema, length });
  }

  private get inObject(): boolean {
    return this.context === "Object";
  }

  /** `in` and `where` are keywords only after a value, in the head of a repeat. */
  private isLoopWord({ text }: Token): boolean {
    if (text === "in") return this.context === "Range" && this.previous === "reference";
    return text === "where" && this.context === "Loop" && VALUE_ENDS.has(this.previous);
  }

  private nameOf(type: TokenType): NodeName {
    const { previous } = this;
    if (type === ".") {
      const inGenerator = this.previousName === "identifier";
      return (this.path = inGenerator ? "identifier" : "reference");
    }
    if (!KEY_TYPES.has(type)) return type;
    if (previous === ".") return this.path;
    if (previous !== "{" && previous !== "(" && previous !== ",") return type;
    return this.inObject ? "Key" : this.context === "Parameters" ? "reference" : type;
  }

  private openGroup(type: TokenType, from: number): void {
    const group = GROUPS[type];
    // Lezer walks trees recursively, and deeper nesting is an error anyway.
    if (!group || this.open.length > LIMITS.depth) return;
    const isCall =
      type === "(" && this.previous === "identifier" && this.previousName !== "keyword";
    const name = !isCall ? group.name : this.heading === "name" ? "Parameters" : "Arguments";
    this.open.push({ name, closer: group.closer, from, start: this.buffer.length });
  }

  /** Takes the group that `closer` ends, if there is one, and gives up on those left open in it. */
  private unwindTo(closer: TokenType, at: number): Group | undefined {
    const index = this.open.findLastIndex(
      (group) =>
        group.closer === closer ||
        // A stray bracket in a hole closes nothing outside its template.
        group.name === "Template",
    );
    if (this.open[index]?.closer !== closer) {
      // After an edit elsewhere it might close something, so it is never reused.
      for (const group of this.open) group.stretch = undefined;
      return undefined;
    }
    while (this.open.length > index + 1) this.abandonGroup(at);
    return this.open.pop();
  }

  private abandonGroup(at: number): void {
    const { name, from, start } = this.open.pop()!;
    this.push("Unclosed", at, at);
    this.push(name, from, at, start);
  }

  private push(name: NodeName, from: number, to: number, start = this.buffer.length): void {
    this.buffer.push(NODE_IDS[name], from, to, this.buffer.length + NODE_SIZE - start);
  }
}
