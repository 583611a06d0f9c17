// Finds what a `$ref` points to, in the contract or in one of its other files.

import { remember } from "../../sham/data/memo.ts";
import { addressOf, decoded, fileParser, isFilePath, pathOf, type Files } from "./files.ts";
import { childPointer } from "../read/pointer.ts";
import { isRecord, member, type Fields } from "./json.ts";
import { cited } from "./wording.ts";

export interface Target {
  readonly value: unknown;
  /** `#/$defs/a`, and in another file `a.json#/$defs/a`. */
  readonly pointer: string;
}

/** Keywords that hold data, in which `$id` means nothing. */
const DATA = new Set(["const", "default", "enum", "example", "examples"]);
/** Keywords whose keys are names, and not keywords. */
const MAPS = new Set("$defs definitions patternProperties properties responses schemas".split(" "));
/** References in a row on the way to one target, which also ends their circles. */
const MAX_HOPS = 20;
/** The name under which `$recursiveAnchor` is one more dynamic anchor. */
const RECURSIVE = "";

function absolute(address: string, base: string): string {
  if (address === "") return base;
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}

function split(reference: string): [address: string, fragment: string] {
  const at = reference.indexOf("#");
  return at < 0 ? [reference, ""] : [reference.slice(0, at), decoded(reference.slice(at + 1))];
}

/** Up to draft 7, an `$id` beside a `$ref` is ignored. Later drafts renamed `definitions`. */
function isEarlyDraft(document: unknown): boolean {
  const dialect = member(document, "$schema");
  if (typeof dialect === "string") return /draft-0[3-7]/.test(dialect);
  return member(document, "definitions") !== undefined && member(document, "$defs") === undefined;
}

export class References {
  /** For each object, the address that its references start from, and that of its file. */
  private readonly homes = new Map<unknown, { base: string; file: string }>();
  /** Resources under their address, and anchors under `address#name`. */
  private readonly targets = new Map<string, Target>();
  /** Each resource's dynamic anchors, by name. */
  private readonly anchors = new Map<string, Map<string, Target>>();
  /** The files that were asked for, and what is wrong with each. */
  private readonly failures = new Map<string, string | undefined>();
  private readonly parse: ReturnType<typeof fileParser>;
  private hops = 0;
  readonly root: Target;

  constructor(
    contract: Fields,
    private readonly files: Files,
  ) {
    this.root = { value: contract, pointer: "#" };
    this.parse = fileParser(files);
    this.failures.set(files.own, undefined);
    this.index(this.root, addressOf(files.own));
  }

  /** The target of a reference that stands in `holder`, or a clause that says why it has none. */
  resolve(reference: string, holder: object): Target | string {
    const [relative, fragment] = split(reference);
    const { base, file } = this.homes.get(holder) ?? this.homes.get(this.root.value)!;
    const resource = this.resourceAt(absolute(relative, base), absolute(relative, file));
    if (typeof resource === "string") return resource;
    const found =
      fragment !== "" && !fragment.startsWith("/")
        ? this.targets.get(`${this.homes.get(resource.value)?.base}#${fragment}`)
        : // Many contracts give their parts an `$id`, and still mean the whole document by `#`.
          (this.follow(resource, fragment) ??
          (relative ? undefined : this.follow(this.root, fragment)));
    return found ?? "leads nowhere";
  }

  /** What a part stands for if it is a reference, and otherwise itself; or why there is no such thing. */
  dereference(target: Target): Target | string {
    const reference = member(target.value, "$ref");
    if (typeof reference !== "string") return target;
    const next =
      ++this.hops > MAX_HOPS ? "leads to itself" : this.resolve(reference, target.value as object);
    const found =
      typeof next === "string" ? `$ref ${cited(reference)} ${next}.` : this.dereference(next);
    this.hops--;
    return found;
  }

  /** The dynamic anchors of the resource that a schema lies in. */
  dynamicAnchorsAround(schema: unknown): ReadonlyMap<string, Target> | undefined {
    return this.anchors.get(this.homes.get(schema)?.base ?? "");
  }

  /** The anchor by which an outer resource may override the target of a dynamic reference. */
  dynamicAnchorOf(reference: string, { value }: Target): string | undefined {
    const [, name] = split(reference);
    return this.dynamicAnchorsAround(value)?.get(name)?.value === value ? name : undefined;
  }

  /** `beside` is where the file lies if the `$id` around the reference is not where its own does. */
  private resourceAt(address: string, beside: string): Target | string {
    const find = (at: string) => {
      const failure = this.targets.has(at) ? undefined : this.load(pathOf(at));
      return failure ?? this.targets.get(at) ?? this.targets.get(addressOf(pathOf(at)));
    };
    const found = find(address) ?? find(beside);
    if (found) return found;
    for (const path of this.files.paths) if (!this.targets.has(address)) this.load(path);
    const absence = isFilePath(pathOf(beside))
      ? "is in a file that is missing, and files are never fetched"
      : "is in another document, which is never fetched";
    return this.targets.get(address) ?? absence;
  }

  private load(path: string): string | undefined {
    return remember(this.failures, path, () => {
      const parsed = this.parse(path);
      if (typeof parsed === "string") return `is in a file that cannot be read. ${parsed}`;
      if (parsed) this.index({ ...parsed, pointer: `${path}#` }, addressOf(path));
      return undefined;
    });
  }

  private follow(from: Target, path: string): Target | undefined {
    let at = from;
    for (const step of path.split("/").slice(1)) {
      const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
      // A whole section may lie in another file.
      const holder = member(at.value, key) === undefined ? this.dereference(at) : at;
      if (typeof holder === "string") return undefined;
      at = { value: member(holder.value, key), pointer: childPointer(holder.pointer, key) };
    }
    return at.value === undefined ? undefined : at;
  }

  private index(document: Target, file: string): void {
    const ignoresSiblings = isEarlyDraft(document.value);
    this.targets.set(file, document);
    const queue = [{ ...document, base: file, isMap: false, isData: false }];
    for (const { value, pointer, base: outer, isMap, isData } of queue) {
      if (typeof value !== "object" || value === null || this.homes.has(value)) continue;
      const isIgnored = ignoresSiblings && value !== document.value && "$ref" in value;
      const isSchema = isRecord(value) && !isMap && !isData && !isIgnored;
      const base = isSchema ? this.register(value, pointer, outer) : outer;
      this.homes.set(value, { base, file });
      for (const [key, part] of Object.entries(value)) {
        if (typeof part !== "object") continue;
        const kind = {
          isMap: !isMap && MAPS.has(key),
          isData: isData || (!isMap && DATA.has(key)),
        };
        queue.push({ value: part, pointer: childPointer(pointer, key), base, ...kind });
      }
    }
  }

  /** Records a schema's `$id` and anchors, and gives the address that holds inside it. */
  private register(fields: Fields, pointer: string, outer: string): string {
    const id = fields.$id ?? fields.id;
    const [relative, fragment] = typeof id === "string" ? split(id) : ["", ""];
    const base = absolute(relative, outer);
    const target = { value: fields, pointer };
    const anchors = [fragment, fields.$anchor, fields.$dynamicAnchor]
      .filter((name) => typeof name === "string" && name !== "")
      .map((name) => `${base}#${name}`);
    for (const address of [base, ...anchors])
      if (!this.targets.has(address)) this.targets.set(address, target);
    const dynamic = fields.$recursiveAnchor === true ? RECURSIVE : fields.$dynamicAnchor;
    if (typeof dynamic === "string")
      remember(this.anchors, base, () => new Map()).set(dynamic, target);
    return base;
  }
}
