import { lstatSync, openSync, readlinkSync, realpathSync, statSync, writevSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { Failure, reasonOf } from "./failure.ts";
import { stageFile } from "./staged-file.ts";

/** Where `/dev/stdout` and its kin lead, on Linux and on macOS. */
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

export interface Destination {
  readonly descriptor: number;
  /** For a file: puts it in place. Without this call, nothing is left when the command ends. */
  readonly finish?: () => void;
}

/** No path, or `-`, is standard output. */
export function openDestination(path = "-"): Destination {
  if (path === "-") return { descriptor: 1 };
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  const [, owner = process.pid, descriptor] = DESCRIPTOR_PATH.exec(target) ?? [];
  // Opening it anew would lose the place that the shell has reached in it.
  if (descriptor && Number(owner) === process.pid) return { descriptor: Number(descriptor) };
  // A device, a pipe or the stream of another process cannot be replaced.
  if (descriptor || existing?.isFile() === false) return { descriptor: openSync(path, "a") };
  return stageFile(target, existing);
}

/** Unlike `realpath`, this also follows a link to a file that is not there yet. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path), path.endsWith(sep) ? sep : "");
  if (DESCRIPTOR_PATH.test(place)) return place;
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const target = readlinkSync(place);
  return followLinks(isAbsolute(target) ? target : folder + sep + target);
}

export function isTerminal(descriptor: number): boolean {
  // Not imported, since it loads all of Node's streams and most runs never ask.
  return process.getBuiltinModule("node:tty").isatty(descriptor);
}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Blocks until the reader has taken the bytes, so that a slow reader costs no memory. */
export function writeAll(descriptor: number, chunks: readonly Uint8Array[]): void {
  const left = chunks.filter(({ length }) => length > 0);
  while (left.length > 0) {
    try {
      let written = writevSync(descriptor, left);
      while (left[0] && written >= left[0].length) written -= left.shift()!.length;
      if (written > 0) left[0] = left[0]!.subarray(written);
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== "EAGAIN") throw cause;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

/** A reader such as `head` may go before the end, which is no failure. */
export function hasLostReader(cause: unknown): boolean {
  return (cause as NodeJS.ErrnoException).code === "EPIPE";
}

export function cannotWrite(path = "-", reason: string): Failure {
  return new Failure(`Cannot write ${path === "-" ? "to standard output" : path}: ${reason}`);
}

/** Prints or saves a command's whole result, and gives the exit status for success. */
export function print(text: string, path?: string): number {
  try {
    const { descriptor, finish } = openDestination(path);
    writeAll(descriptor, [Buffer.from(text)]);
    finish?.();
  } catch (cause) {
    if (!hasLostReader(cause)) throw cannotWrite(path, reasonOf(cause));
  }
  return 0;
}
