// The reverse of the XML writer: attributes are "@name", text beside them is "#text", and an
// element that repeats is an array.

import { SaxesParser } from "saxes";
import { LIMITS } from "../../sham/limits.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { cellReaders, type CellReader } from "./cells.ts";
import { restOfLine, tooDeep, type Reading, type Sample, type SampleObject } from "./sample.ts";

const TEXT = "#text";
/** The names that the writer gives to the root and to an array's elements. */
const DEFAULT_ROOT = "data";
const ITEM = "item";

/** All the elements or attributes at one path, which must be read alike. */
class Path {
  readonly children = new Map<string, Path>();
  readonly cells: string[] = [];
  repeats = false;
  read: CellReader = (cell) => cell;

  constructor(readonly name: string) {}
}

interface Element {
  readonly path: Path;
  /** Attributes too. */
  children?: Map<Path, Element[]>;
  text: string;
}

export function readXml(text: string, start: number): Reading {
  const { top, paths } = parseElements(text, start);
  const notes: string[] = [];
  cellReaders(paths, notes).forEach((read, at) => (paths[at]!.read = read));
  return { sample: withoutDefaultRoot(toSample(top) as SampleObject), notes };
}

function parseElements(text: string, start: number): { top: Element; paths: Path[] } {
  const top: Element = { path: new Path(""), text: "" };
  const paths: Path[] = [];
  const open = [top];
  // Unwrapped output has several elements at the top, and nothing that declares a document.
  const parser = new SaxesParser({
    fragment: !/^(?:<\?xml|[^]{0,2000}<!DOCTYPE)/.test(text.slice(start)),
  });
  const here = () => {
    const to = Math.min(start + parser.position, text.length);
    return { from: Math.max(to - 1, 0), to };
  };

  function addChild(parent: Element, name: string): Element {
    let path = parent.path.children.get(name);
    if (!path) {
      parent.path.children.set(name, (path = new Path(name)));
      paths.push(path);
    }
    const child = { path, text: "" };
    const siblings = (parent.children ??= new Map()).get(path);
    if (siblings) siblings.push(child);
    else parent.children.set(path, [child]);
    path.repeats ||= siblings !== undefined;
    return child;
  }
  function finish(element: Element, content: string): void {
    element.text = content.trim();
    element.path.cells.push(element.text);
  }
  function addText(content: string): void {
    if (open.length > 1) open.at(-1)!.text += content;
    else if (content.trim() !== "")
      throw new Fault("This XML is broken: there is text outside its elements.", here());
  }

  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > LIMITS.depth) throw tooDeep(here());
    const element = addChild(open.at(-1)!, name);
    for (const [key, value] of Object.entries(attributes))
      finish(addChild(element, `@${key}`), value);
    open.push(element);
  });
  parser.on("closetag", () => {
    const element = open.pop()!;
    finish(element, element.text);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 200);
    throw new Fault(`This XML is broken: ${cause}.`, here());
  });
  parser.write(text.slice(start)).close();
  if (!top.children) throw new Fault("This XML has no elements.", restOfLine(text, start));
  return { top, paths };
}

function toSample({ path, children, text }: Element): Sample {
  const content = text === "" ? "" : (path.read(text) ?? "");
  if (path.children.size === 0) return content;
  const fields: SampleObject = new Map();
  for (const [child, elements] of children ?? [])
    fields.set(child.name, child.repeats ? elements.map(toSample) : toSample(elements[0]!));
  if (text !== "") fields.set(TEXT, content);
  return fields;
}

/** Takes off the root that the writer would add, and keeps any other. */
function withoutDefaultRoot(top: SampleObject): Sample {
  const [name, root] = onlyField(top) ?? [];
  if (name === undefined) return top;
  if (Array.isArray(root)) return name === ITEM ? root : top;
  if (!(root instanceof Map)) return new Map([[name, new Map([[TEXT, root!]])]]);
  if (name !== DEFAULT_ROOT) return top;
  const [innerName, inner] = onlyField(root) ?? [];
  if (innerName === ITEM) return Array.isArray(inner) ? inner : [inner!];
  // A lone object would be written as the root in its place.
  return inner instanceof Map ? top : root;
}

function onlyField(object: SampleObject): [string, Sample] | undefined {
  return object.size === 1 ? [...object][0] : undefined;
}
