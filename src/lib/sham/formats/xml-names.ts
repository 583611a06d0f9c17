import { distinctNames } from "./distinct-names.ts";
import { NAME_PART, NAME_START } from "./xml-name-characters.ts";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

/** The namespace of each prefix in scope. */
export type Prefixes = ReadonlyMap<string, string>;
export const NO_PREFIXES: Prefixes = new Map([["xml", XML_NAMESPACE]]);

const NOT_IN_NAME = new RegExp(`[^${NAME_START}${NAME_PART}]`, "gu");
const STARTS_NAME = new RegExp(`^[${NAME_START}]`, "u");

/** A key as a name without a colon. */
export function localName(key: string): string {
  const name = key.replace(NOT_IN_NAME, "_");
  return STARTS_NAME.test(name) ? name : `_${name}`;
}

/** A key as a name, keeping its colon only after a prefix that is in scope. */
export function qualifiedName(key: string, prefixes: Prefixes): string {
  const colon = key.indexOf(":");
  const prefix = colon > 0 ? localName(key.slice(0, colon)) : "";
  return prefixes.has(prefix) ? `${prefix}:${localName(key.slice(colon + 1))}` : localName(key);
}

/** Whether an attribute declares a namespace, given a fitting value. */
export function mayDeclare(key: string): boolean {
  return /^xmlns(?:$|:.)/s.test(key);
}

/**
 * Names an element's attributes so that no two collide, and adds the prefixes that they declare.
 * Only the values of those that may declare one are needed.
 */
export function nameAttributes(
  keys: readonly string[],
  values: readonly (string | undefined)[],
  outer: Prefixes,
): { names: string[]; prefixes: Prefixes } {
  const declared = new Map<string, string>();
  const declarations = keys.map((key, i) => {
    const value = values[i];
    if (value === undefined || !mayDeclare(key)) return undefined;
    if (key === "xmlns") return isFree(value) ? key : "_xmlns";
    const prefix = localName(key.slice("xmlns:".length));
    if (!mayBind(prefix, value) || declared.has(prefix)) return undefined;
    declared.set(prefix, value);
    return `xmlns:${prefix}`;
  });
  const prefixes = declared.size > 0 ? new Map([...outer, ...declared]) : outer;
  const identity = (name: string) => {
    const [local, prefix = ""] = name.split(":").reverse();
    return prefix === "xmlns" ? name : `${prefixes.get(prefix) ?? ""} ${local}`;
  };
  const names = keys.map((key, i) => declarations[i] ?? qualifiedName(key, prefixes));
  return { names: distinctNames(names, { identity }), prefixes };
}

function mayBind(prefix: string, namespace: string): boolean {
  if (prefix === "xml") return namespace === XML_NAMESPACE;
  return prefix !== "xmlns" && namespace !== "" && isFree(namespace);
}

/** Whether a document may bind a namespace. Common readers refuse one with white space or a brace. */
function isFree(namespace: string): boolean {
  return (
    namespace !== XML_NAMESPACE && namespace !== XMLNS_NAMESPACE && !/[\s}]|&#/.test(namespace)
  );
}
