// Small grammars for streets, products and prose. A rule lists its alternatives between `|` or on lines of
// their own. Within one, `(a|b)` is a choice, `{rule}` is another rule, and `{1-99}` is a number.

import type { Random } from "../../random/random.ts";

export type Rules = Readonly<Record<string, string>>;
export type Phrase = (random: Random) => string;

type Part = string | Phrase;

export class Grammar {
  private readonly compiled = new Map<string, Part>();

  constructor(private readonly rules: Rules) {}

  phrase(text: string): Phrase {
    const part = this.compile(text);
    return typeof part === "string" ? () => part : part;
  }

  private compile(text: string): Part {
    const tokens = text
      .trim()
      .split(/\s*(\n)\s*|([(|)]|\{.*?\})/)
      .filter(Boolean);
    return this.choice(tokens.reverse());
  }

  /** Takes tokens from the end of the list, up to a closing bracket. */
  private choice(tokens: string[]): Part {
    const sequences: Part[][] = [[]];
    for (let token; (token = tokens.pop()) !== undefined && token !== ")";) {
      if (token === "|" || token === "\n") sequences.push([]);
      else if (token === "(") sequences.at(-1)!.push(this.choice(tokens));
      else sequences.at(-1)!.push(token[0] === "{" ? this.rule(token.slice(1, -1)) : token);
    }
    const options = sequences.map(joined);
    return options.length === 1 ? options[0]! : (random) => say(random.pick(options), random);
  }

  private rule(name: string): Part {
    const [, min, max] = /^(\d+)-(\d+)$/.exec(name)?.map(Number) ?? [];
    if (min !== undefined) return (random) => String(random.int(min, max!));
    if (!this.compiled.has(name)) this.compiled.set(name, this.compile(this.rules[name]!));
    return this.compiled.get(name)!;
  }
}

function joined(parts: readonly Part[]): Part {
  if (parts.every((part) => typeof part === "string")) return parts.join("");
  if (parts.length === 1) return parts[0]!;
  return (random) => {
    let text = "";
    for (const part of parts) text += say(part, random);
    return text;
  };
}

function say(part: Part, random: Random): string {
  return typeof part === "string" ? part : part(random);
}

export function capitalized(text: string): string {
  return text[0]!.toUpperCase() + text.slice(1);
}
