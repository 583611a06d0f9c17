// Finds what a `$ref` points to, within the one document.

import { childPointer, isRecord, member, type Fields } from "./json.ts";

export interface Target {
  readonly value: unknown;
  readonly pointer: string;
}

/** Stands in for the document's address, so that relative `$id`s and references can meet. */
const OWN_ADDRESS = "contract://document/";
/** Keywords that hold data, in which `$id` means nothing. */
const DATA = new Set(["const", "default", "enum", "example", "examples"]);
/** Keywords whose keys are names, and not keywords. */
const MAPS = new Set(["$defs", "definitions", "patternProperties", "properties", "schemas"]);

function absolute(address: string, base: string): string {
  if (address === "") return base;
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function split(reference: string): [address: string, fragment: string] {
  const at = reference.indexOf("#");
  return at < 0 ? [reference, ""] : [reference.slice(0, at), decoded(reference.slice(at + 1))];
}

function follow(from: Target | undefined, path: string): Target | undefined {
  if (!from) return undefined;
  let { value } = from;
  for (const step of path.split("/").slice(1))
    value = member(value, step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return value === undefined ? undefined : { value, pointer: from.pointer + path };
}

export class References {
  private readonly bases = new Map<object, string>();
  /** Resources under their address, and anchors under `address#name`. */
  private readonly targets = new Map<string, Target>();
  private readonly root: Target;

  constructor(contract: Fields) {
    this.root = { value: contract, pointer: "#" };
    this.targets.set(OWN_ADDRESS, this.root);
    const queue = [{ ...this.root, base: OWN_ADDRESS, isMap: false }];
    for (const { value, pointer, base: outer, isMap } of queue) {
      if (typeof value !== "object" || value === null || this.bases.has(value)) continue;
      const base = isRecord(value) && !isMap ? this.register(value, pointer, outer) : outer;
      this.bases.set(value, base);
      for (const [key, part] of Object.entries(value)) {
        if (typeof part !== "object" || (!isMap && DATA.has(key))) continue;
        const isPartMap = !isMap && MAPS.has(key);
        queue.push({ value: part, pointer: childPointer(pointer, key), base, isMap: isPartMap });
      }
    }
  }

  /** The target of a reference that stands in `holder`, or why it has none. */
  resolve(reference: string, holder: object): Target | "remote" | "missing" {
    const [relative, fragment] = split(reference);
    const address = absolute(relative, this.bases.get(holder) ?? OWN_ADDRESS);
    const resource = this.targets.get(address);
    if (!resource) return "remote";
    if (fragment !== "" && !fragment.startsWith("/"))
      return this.targets.get(`${address}#${fragment}`) ?? "missing";
    // Many contracts give their parts an `$id`, and still mean the whole document by `#`.
    return follow(resource, fragment) ?? follow(this.root, fragment) ?? "missing";
  }

  /** Records a schema's `$id` and anchors, and gives the address that holds inside it. */
  private register(fields: Fields, pointer: string, outer: string): string {
    const id = fields.$id ?? fields.id;
    const [relative, fragment] = typeof id === "string" ? split(id) : ["", ""];
    const base = absolute(relative, outer);
    const anchors = [fragment, fields.$anchor, fields.$dynamicAnchor]
      .filter((name) => typeof name === "string" && name !== "")
      .map((name) => `${base}#${name}`);
    for (const address of [base, ...anchors])
      if (!this.targets.has(address)) this.targets.set(address, { value: fields, pointer });
    return base;
  }
}
