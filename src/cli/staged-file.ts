// A file is written elsewhere first, so that it appears only when complete and an old one survives a failure.

import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeSync,
  type Stats,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { randomSeed } from "../lib/sham/options.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const COPY_BYTES = 1 << 20;
const PRIVATE = 0o600;

export function stageFile(target: string, old: Stats | undefined) {
  if (old) accessSync(target, constants.W_OK);
  const isBeside = !old || succeeds(() => accessSync(dirname(target), constants.W_OK));
  const partial = join(isBeside ? dirname(target) : tmpdir(), `.sham-${randomSeed()}.part`);
  const discard = () => rmSync(partial, { force: true });
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      discard();
      process.kill(process.pid, signal);
    });
  }
  const descriptor = openSync(partial, "wx+", old && PRIVATE);
  process.on("exit", discard);

  const replace = ({ uid, gid, mode }: Stats) => {
    fchownSync(descriptor, uid, gid);
    fchmodSync(descriptor, mode);
    renameSync(partial, target);
  };
  const finish = () => {
    if (!old) renameSync(partial, target);
    // Renaming takes one step, but splits hard links, and fails for another's file or a mounted one.
    else if (old.nlink > 1 || !isBeside || !succeeds(() => replace(old)))
      overwrite(target, descriptor);
    closeSync(descriptor);
  };
  return { descriptor, finish };
}

/** The part past the old end goes first, so that a full disk is met while the old bytes are whole. */
function overwrite(path: string, source: number): void {
  const target = openSync(path, constants.O_WRONLY);
  const [oldSize, size] = [fstatSync(target).size, fstatSync(source).size];
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  const copy = (from: number, to: number) => {
    for (let at = from; at < to;) {
      const length = readSync(source, buffer, 0, Math.min(to - at, COPY_BYTES), at);
      at += writeSync(target, buffer, 0, length, at);
    }
  };
  try {
    copy(oldSize, size);
  } catch (cause) {
    ftruncateSync(target, oldSize);
    throw cause;
  }
  copy(0, Math.min(oldSize, size));
  ftruncateSync(target, size);
  closeSync(target);
}

function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
