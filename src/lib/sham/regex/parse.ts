import { LIMITS } from "../limits.ts";
import { EVERYTHING, NEWLINE, complement, range } from "./char-set.ts";
import { JAVASCRIPT_LINE_ENDS, listed, named } from "./classes.ts";
import { remember } from "../data/memo.ts";
import { parseClass, parseNamedClass } from "./parse-class.ts";
import { parseEscapedChar } from "./parse-escape.ts";
import { JavaScriptOnly, Reader, type Flags } from "./reader.ts";
import { EMPTY, anchor, capture, char, choice, look, reference, repeat, sequence } from "./tree.ts";
import type { Counts, Term } from "./tree.ts";

export interface ParsedPattern {
  readonly tree: Term;
  readonly isJavaScript: boolean;
}

const GO_MAX_COUNT = 1000;
/** `*` and `+` stop at 9, and `{n,}` at 8 more than n. */
const OPEN_MAX = 9;
const OPEN_EXTRA = 8;
const SIGNS: Record<string, Omit<Counts, "lazy">> = {
  "*": { min: 0, max: OPEN_MAX, open: true },
  "+": { min: 1, max: OPEN_MAX, open: true },
  "?": { min: 0, max: 1, open: false },
};
/** To Go, braces with a leading zero are plain text. */
const GO_COUNTS = /\{(0|[1-9]\d*)(,(0|[1-9]\d*)?)?\}/y;
const JAVASCRIPT_COUNTS = /\{(\d+)(,(\d+)?)?\}/y;

const ANY = char(named(EVERYTHING));
const GO_DOT = char(named(complement(NEWLINE)));
const JAVASCRIPT_DOT = char(named(complement(JAVASCRIPT_LINE_ENDS)));

function withFlags(flags: Flags, on: string, off = ""): Flags {
  const set = (letter: string, now: boolean) =>
    !off.includes(letter) && (now || on.includes(letter));
  return {
    ignoreCase: set("i", flags.ignoreCase),
    multiline: set("m", flags.multiline),
    dotAll: set("s", flags.dotAll),
  };
}

class Parser {
  private depth = 0;
  private groupCount = 0;
  private readonly groupNames = new Map<string, number>();
  private readonly groupLengths = new Map<number, number>();
  /** The first back-reference to a group that had not opened yet. */
  private dangling?: { name: string; from: number; to: number };
  /** Equal literals and classes are one term, so that they share their tables later. */
  private readonly chars = new Map<string, Term>();

  constructor(private readonly reader: Reader) {}

  pattern(): ParsedPattern {
    const { reader } = this;
    const tree = this.alternatives();
    if (reader.take(")")) {
      throw reader.fault(
        reader.at - 1,
        "This `)` closes no group. The character is written `\\)`.",
      );
    }
    if (this.dangling) {
      const { name, from, to } = this.dangling;
      const message = this.groupNamed(name)
        ? "This back-reference comes before its group."
        : "This back-reference names a group that the pattern does not have.";
      throw reader.fault(from, message, to);
    }
    return { tree, isJavaScript: reader.isJavaScript };
  }

  private alternatives(): Term {
    const options = [this.sequence()];
    while (this.reader.take("|")) options.push(this.sequence());
    return choice(options);
  }

  private sequence(): Term {
    const { reader } = this;
    const terms: Term[] = [];
    let repeated = false;
    while (!reader.done && !reader.sees("|") && !reader.sees(")")) {
      const from = reader.at;
      const counts = this.counts();
      if (!counts) {
        for (const term of this.atoms()) {
          terms.push(term);
          repeated = false;
        }
        continue;
      }
      const last = terms.pop();
      if (!last)
        throw reader.fault(from, `Expected something to repeat before ${reader.quote(from)}.`);
      if (repeated) {
        const message = `${reader.quote(from)} follows another repeat. Put the first in a group, as in \`(a+)*\`.`;
        throw reader.fault(from, message);
      }
      terms.push(repeat(last, counts));
      repeated = true;
    }
    return sequence(terms);
  }

  private counts(): Counts | undefined {
    const { reader } = this;
    const from = reader.at;
    const sign = reader.match(/[*+?]/y);
    if (sign) return { ...SIGNS[sign[0]]!, lazy: reader.take("?") };
    const found = reader.match(reader.isJavaScript ? JAVASCRIPT_COUNTS : GO_COUNTS);
    if (!found) return undefined;
    const min = Number(found[1]);
    const max = Number(found[3] ?? min);
    if (max < min) throw reader.fault(from, `The counts in ${reader.quote(from)} run backwards.`);
    if (max > GO_MAX_COUNT) reader.needJavaScript(from);
    const open = found[2] === ",";
    return { min, max: open ? min + OPEN_EXTRA : max, open, lazy: reader.take("?") };
  }

  /** Most syntax is one term, but `(?i)` is none and `\Q…\E` is one for each character. */
  private atoms(): Term[] {
    const { reader } = this;
    const { multiline, dotAll } = reader.flags;
    const from = reader.at;
    if (reader.take("(")) return this.group(from);
    if (reader.sees("\\")) return this.escape(from);
    if (reader.take("^")) return [anchor(multiline ? "lineStart" : "textStart")];
    if (reader.take("$")) return [anchor(multiline ? "lineEnd" : "textEnd")];
    if (reader.take(".")) return [dotAll ? ANY : reader.isJavaScript ? JAVASCRIPT_DOT : GO_DOT];
    if (!reader.sees("[")) return [this.literal(reader.codePoint())];
    const build = parseClass(reader);
    return [this.shared(reader.since(from), () => char(build()))];
  }

  private escape(from: number): Term[] {
    const { reader } = this;
    if (reader.take("\\b")) return [anchor("boundary", reader.flags.ignoreCase)];
    if (reader.take("\\B")) return [anchor("inside", reader.flags.ignoreCase)];
    if (reader.take("\\A")) {
      reader.needGo(from, "`^`");
      return [anchor("textStart")];
    }
    if (reader.take("\\z")) {
      reader.needGo(from, "`$`");
      return [anchor("textEnd")];
    }
    if (reader.take("\\Q")) {
      reader.needGo(from, "a backslash before each special character");
      const quoted = reader.match(/(.*?)(?:\\E|$)/sy)![1]!;
      return Array.from(quoted, (letter) => this.literal(letter.codePointAt(0)!));
    }
    // To Go, two or more octal digits are a character.
    const found =
      reader.match(/\\k<([^>]+)>/y) ??
      reader.match(reader.isJavaScript ? /\\([1-9]\d*)/y : /\\([89]|[1-7](?![0-7]))/y);
    if (found) return [this.reference(from, found[1]!)];
    const parsed = parseNamedClass(reader);
    return [
      parsed
        ? this.shared(reader.since(from), () => char(parsed))
        : this.literal(parseEscapedChar(reader)),
    ];
  }

  private reference(from: number, name: string): Term {
    const { reader } = this;
    reader.needJavaScript(from);
    const group = this.groupNamed(name);
    if (!group) this.dangling ??= { name, from, to: reader.at };
    const maxLength = this.groupLengths.get(group);
    // Inside its own group, a back-reference matches the empty string.
    return maxLength === undefined ? EMPTY : reference(group, reader.flags.ignoreCase, maxLength);
  }

  /** The number of the group with this name or number, or 0 if none has opened yet. */
  private groupNamed(name: string): number {
    const number = /^\d+$/.test(name) ? Number(name) : Infinity;
    return number <= this.groupCount ? number : (this.groupNames.get(name) ?? 0);
  }

  private group(from: number): Term[] {
    const { reader } = this;
    if (reader.match(/\?<?[=!]/y)) {
      reader.needJavaScript(from);
      const opener = reader.since(from);
      return [look(this.body(from), opener)];
    }
    if (reader.match(/\?P?</y)) return [this.capture(from, this.groupName(from))];
    if (!reader.take("?")) return [this.capture(from)];

    const found = reader.match(/([imsU]*)(?:-([imsU]+))?([:)])/y);
    if (!found) {
      reader.match(/[imsU-]*.?/suy);
      const message = `Unknown group ${reader.quote(from)}. Expected \`(?:\`, \`(?<name>\`, look-around or the flags \`i\`, \`m\`, \`s\` and \`U\`.`;
      throw reader.fault(from, message);
    }
    const flags = withFlags(reader.flags, found[1]!, found[2]);
    if (found[3] === ":") return [this.body(from, flags)];
    reader.flags = flags;
    return [];
  }

  private groupName(from: number): string {
    const { reader } = this;
    const name = reader.match(/([\w$\x80-\uffff]+)>/y)?.[1];
    if (name === undefined) {
      const message = `Expected a name of letters, digits and \`_\`, then \`>\`, after ${reader.quote(from)}.`;
      throw reader.fault(from, message);
    }
    if (this.groupNames.has(name)) {
      throw reader.fault(from, `${reader.quote(from)} has the name of an earlier group.`);
    }
    return name;
  }

  private capture(from: number, name?: string): Term {
    const group = ++this.groupCount;
    if (name !== undefined) this.groupNames.set(name, group);
    const term = this.body(from);
    this.groupLengths.set(group, term.maxLength);
    return capture(term, group);
  }

  private body(from: number, flags = this.reader.flags): Term {
    const { reader } = this;
    if (++this.depth > LIMITS.depth) {
      throw reader.fault(from, `Groups in a pattern may go at most ${LIMITS.depth} levels deep.`);
    }
    const outer = reader.flags;
    reader.flags = flags;
    const term = this.alternatives();
    if (!reader.take(")")) throw reader.fault(from, "Expected `)` to close this `(`.", from + 1);
    reader.flags = outer;
    this.depth--;
    return term;
  }

  private literal(code: number): Term {
    return this.shared(code, () => char(listed(range(code), this.reader.flags.ignoreCase)));
  }

  private shared(spelling: string | number, make: () => Term): Term {
    return remember(this.chars, `${this.reader.flags.ignoreCase} ${spelling}`, make);
  }
}

/** Reads a pattern in Go's flavour, or in JavaScript's if it uses something that only that has. */
export function parsePattern(pattern: string, letters: string): ParsedPattern {
  const flags = withFlags({ ignoreCase: false, multiline: false, dotAll: false }, letters);
  try {
    return new Parser(new Reader(pattern, flags)).pattern();
  } catch (error) {
    if (!(error instanceof JavaScriptOnly)) throw error;
    return new Parser(new Reader(pattern, flags, error.feature)).pattern();
  }
}
