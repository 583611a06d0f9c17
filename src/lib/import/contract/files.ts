// The other files of a contract. Each has an address, so that references resolve as URLs do.

import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault, toShamError } from "../../sham/syntax/diagnostics.ts";
import { readJsonDocuments } from "../read/json.ts";
import { toPlain } from "../read/sample.ts";
import { readYaml } from "../read/yaml.ts";

export interface Files {
  /** The path of the main file, which may be empty. */
  readonly own: string;
  /** Those that are known beforehand, and so can be searched for an `$id`. */
  readonly paths: readonly string[];
  /** Undefined if there is no such file. */
  read(path: string): string | undefined;
}

const ORIGIN = "contract://files/";
/** Unnamed folders above the paths, for `..` to climb. */
const ABOVE = "~/";
const LEVELS_ABOVE = 40;
const URL_START = /^[a-z][a-z\d+.-]+:/i;

export function addressOf(path: string): string {
  if (URL_START.test(path)) return path;
  const steps = path
    .replace(/\p{Cs}/gu, "\uFFFD")
    .split(/[/\\]+/)
    .map(encodeURIComponent);
  return new URL(`./${steps.join("/")}`, ORIGIN + ABOVE.repeat(LEVELS_ABOVE)).href;
}

/** An address that is not among the files stays as it is. */
export function pathOf(address: string): string {
  if (!address.startsWith(ORIGIN + ABOVE)) return address;
  let [path, climbed] = [address.slice(ORIGIN.length), LEVELS_ABOVE];
  for (; climbed > 0 && path.startsWith(ABOVE); climbed--) path = path.slice(ABOVE.length);
  return "../".repeat(climbed) + decoded(path);
}

export const isFilePath = (path: string) => !URL_START.test(path);

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Paths are relative to the main file, unless its `text` is among them and so shows where it lies. */
export function givenFiles(text = "", texts: Readonly<Record<string, string>> = {}): Files {
  const files = new Map(Object.entries(texts).map(([path, t]) => [pathOf(addressOf(path)), t]));
  const paths = [...files.keys()];
  return {
    own: paths.find((path) => files.get(path) === text) ?? "",
    paths,
    read: (path) => files.get(path),
  };
}

/** Gives a function that reads a file as data, or says why it cannot. */
export function fileParser(
  files: Files,
): (path: string) => { value: unknown } | string | undefined {
  let room: number = LIMITS.importLength;
  return (path) => {
    const text = files.read(path);
    if (text === undefined) return undefined;
    if ((room -= text.length) < 0) {
      const most = withCommas(LIMITS.importLength);
      throw new Fault(`A contract's other files may have at most ${most} characters together.`);
    }
    try {
      const start = Math.max(text.search(/\S/), 0);
      const isJson = !/\.ya?ml$/i.test(path) && /^[[{/]/.test(text[start] ?? "");
      return { value: isJson ? toPlain(readJsonDocuments(text, start)[0]!) : readYaml(text) };
    } catch (cause) {
      if (!(cause instanceof Fault)) throw cause;
      const { line, column, message } = toShamError(text, cause).diagnostics[0]!;
      return `${path}:${line}:${column}: ${message.replace(/\.$/, "")}`;
    }
  };
}
