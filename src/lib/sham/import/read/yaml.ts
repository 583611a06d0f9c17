import { isAlias, isMap, isScalar, isSeq, parseDocument, type Alias, type Node } from "yaml";
import { LIMITS, withCommas } from "../../limits.ts";
import { Fault, type Span } from "../../syntax/diagnostics.ts";
import { quoted } from "../../syntax/names.ts";
import { tooDeep } from "./sample.ts";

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
      ? { value: node.value, size: 1, height: 0 }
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
    return String(build(key).value);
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
  refuseDeepNesting(text);
  // The library's check for repeated keys takes quadratic time.
  const { contents, errors } = parseDocument(text, {
    uniqueKeys: false,
    prettyErrors: false,
    schema: "core",
    resolveKnownTags: false,
  });
  const [first] = errors;
  if (!first) return contents;
  const span = { from: first.pos[0], to: Math.min(first.pos[1], text.length) };
  if (first.code === "RESOURCE_EXHAUSTION") throw tooDeep(span);
  if (first.code === "MULTIPLE_DOCS")
    throw new Fault("This YAML has several documents. Import one at a time.", span);
  throw new Fault(`This YAML is broken: ${first.message}.`, span);
}

/** The library's parser recurses as it closes blocks, and many of them fit on one line. */
function refuseDeepNesting(text: string): void {
  const opening = new RegExp(`(?:[-?:][ \\t]|[[{]){${LIMITS.depth + 1}}`).exec(text);
  if (opening) throw tooDeep({ from: opening.index, to: opening.index + opening[0].length });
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
  const escape = (key: string) =>
    key.replaceAll("~", "~0").replaceAll("/", "~1").replaceAll("%", "%25");
  return ["#", ...path.map(escape)].join("/");
}

function spanOf({ range }: Node): Span {
  return { from: range?.[0] ?? 0, to: range?.[1] ?? 0 };
}
