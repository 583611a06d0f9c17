import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  type Alias,
  type CST,
  type Node,
  type Scalar,
} from "yaml";
import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault, type Span } from "../../sham/syntax/diagnostics.ts";
import { quoted } from "../../sham/syntax/names.ts";
import { childPointer } from "./pointer.ts";
import { exactNumber, restOfLine, tooDeep } from "./sample.ts";

/** A value, and how large and deep it is once its aliases are spelt out. */
interface Built {
  readonly value: unknown;
  readonly size: number;
  readonly height: number;
}

interface Anchor {
  readonly path: readonly string[];
  /** Missing while the anchored value is still being read. */
  built?: Built;
}

/** One YAML document as plain data without cycles. Aliases share their value. */
export function readYaml(text: string): unknown {
  const anchors = new Map<string, Anchor>();
  const path: string[] = [];
  let aliasedSize = 0;

  function build(node: unknown): Built {
    if (isAlias(node)) return follow(node);
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return { value: null, size: 1, height: 0 };
    if (path.length > LIMITS.depth) throw tooDeep(spanOf(node));
    const anchor: Anchor | undefined = node.anchor ? { path: [...path] } : undefined;
    if (anchor) anchors.set(node.anchor!, anchor);
    const built = isScalar(node)
      ? { value: valueOf(node), size: 1, height: 0 }
      : isSeq(node)
        ? collection(
            node.items.map((item, at) => [String(at), item] as const),
            valuesOf,
          )
        : collection(
            node.items.map(({ key, value }) => [keyText(key), value] as const),
            objectOf,
          );
    if (anchor) anchor.built = built;
    return built;
  }

  function collection(
    children: readonly (readonly [string, unknown])[],
    assemble: (entries: [string, unknown][]) => unknown,
  ): Built {
    let size = 1;
    let height = 0;
    const entries = children.map(([key, node]): [string, unknown] => {
      path.push(key);
      const child = build(node);
      path.pop();
      size += child.size;
      height = Math.max(height, child.height);
      return [key, child.value];
    });
    return { value: assemble(entries), size, height: height + 1 };
  }

  function keyText(key: unknown): string {
    if (isMap(key) || isSeq(key))
      throw new Fault("This YAML is broken: a key must be plain text.", spanOf(key));
    const { value } = build(key);
    // `1.10` and `007` are names, however much they look like numbers.
    return isScalar(key) && key.source ? key.source : String(value);
  }

  function follow(alias: Alias): Built {
    const span = spanOf(alias);
    const anchor = anchors.get(alias.source);
    if (!anchor)
      throw new Fault(`This YAML is broken: no anchor is named ${quoted(alias.source)}.`, span);
    // An alias inside its own anchor is recursion, which a schema says with a reference.
    const { built = { value: { $ref: pointerTo(anchor.path) }, size: 2, height: 1 } } = anchor;
    if (path.length + built.height > LIMITS.depth) throw tooDeep(span);
    aliasedSize += built.size;
    if (aliasedSize <= LIMITS.schemaLength) return built;
    throw new Fault(
      `These aliases multiply past the size limit of a schema, ${withCommas(LIMITS.schemaLength)} characters.`,
      span,
    );
  }

  return build(parseContents(text)).value;
}

function parseContents(text: string): unknown {
  // The library's check for repeated keys takes quadratic time.
  const composer = new Composer({ uniqueKeys: false, schema: "core", resolveKnownTags: false });
  const [first, second] = composer.compose(tokensOf(text), true, text.length);
  const [mistake] = first!.errors;
  if (mistake) {
    const [from, to] = mistake.pos;
    checkSpaces(text.slice(0, restOfLine(text, to).to));
    throw new Fault(`This YAML is broken: ${mistake.message}.`, {
      from,
      to: Math.min(to, text.length),
    });
  }
  const extra = second?.contents;
  if (extra && !(isScalar(extra) && extra.value === null))
    throw new Fault("This YAML has several documents. Import one at a time.", spanOf(extra));
  return first!.contents;
}

/** Text copied from a web page has these, which YAML takes for letters. */
export function checkSpaces(text: string): void {
  const found = /^[ -]*\u00A0|^[^\s#:]* *[^\s#:]*:\u00A0/m.exec(text);
  if (!found) return;
  const from = found.index + found[0].length - 1;
  const message =
    "This YAML is broken: it has a no-break space (U+00A0) where it needs an ordinary space.";
  throw new Fault(message, { from, to: from + 1 });
}

/** The library recurses once a level, so the depth is watched while it parses. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and a scalar.
    if (parser.stack.length > LIMITS.depth + 2)
      throw tooDeep({ from: parser.offset - 1, to: parser.offset });
  }
  yield* parser.end();
}

function valueOf({ value, source }: Scalar): unknown {
  return typeof value === "number" && /^-?\d+$/.test(source!) ? exactNumber(source!) : value;
}

function valuesOf(entries: [string, unknown][]): unknown[] {
  return entries.map(([, value]) => value);
}

/** An object's own keys beat those merged in with `<<`, and an earlier merge beats a later one. */
function objectOf(entries: [string, unknown][]): object {
  const fields = new Map<string, unknown>();
  for (const [key, value] of entries) {
    if (key !== "<<" || typeof value !== "object") {
      fields.set(key, value);
      continue;
    }
    for (const source of [value].flat())
      for (const [name, merged] of Object.entries(source ?? {}))
        if (!fields.has(name)) fields.set(name, merged);
  }
  return Object.fromEntries(fields);
}

function pointerTo(path: readonly string[]): string {
  return path.reduce(childPointer, "#").replaceAll("%", "%25");
}

function spanOf({ range }: Node): Span {
  return { from: range?.[0] ?? 0, to: range?.[1] ?? 0 };
}
