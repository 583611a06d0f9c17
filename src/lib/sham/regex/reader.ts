import { Fault } from "../syntax/diagnostics.ts";

export interface Flags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
}

/** Ends a reading in Go's flavour at something that only JavaScript has. */
export class JavaScriptOnly extends Error {
  constructor(readonly feature: string) {
    super(feature);
  }
}

/** A place in a pattern's text, with the flavour and the flags that hold there. */
export class Reader {
  at = 0;

  constructor(
    readonly text: string,
    public flags: Flags,
    /** The piece of the pattern that makes it JavaScript's. Without one, it is Go's. */
    private readonly javaScriptFeature?: string,
  ) {}

  get isJavaScript(): boolean {
    return this.javaScriptFeature !== undefined;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  take(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at += text.length;
    return found;
  }

  /** Takes what a sticky expression matches here. */
  match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.text);
    if (found) this.at = sticky.lastIndex;
    return found;
  }

  codePoint(): number {
    const code = this.text.codePointAt(this.at)!;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  since(from: number): string {
    return this.text.slice(from, this.at);
  }

  /** The text read since `from`, cut to fit in a message. */
  quote(from: number): string {
    const text = this.since(from);
    return `\`${text.length > 40 ? `${text.slice(0, 40)}…` : text}\``;
  }

  fault(from: number, message: string, to = this.at): Fault {
    return new Fault(message, { from, to });
  }

  /** Declares that only JavaScript has what was read since `from`. */
  needJavaScript(from: number): void {
    if (!this.isJavaScript) throw new JavaScriptOnly(this.quote(from));
  }

  /** Declares that JavaScript would take what was read since `from` for plain characters. */
  needGo(from: number, instead: string): void {
    if (!this.isJavaScript) return;
    throw this.fault(
      from,
      `${this.quote(from)} is Go's syntax, but ${this.javaScriptFeature} makes this a JavaScript pattern. Write ${instead} instead.`,
    );
  }
}
