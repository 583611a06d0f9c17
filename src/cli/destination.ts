import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface Destination {
  readonly descriptor: number;
  /** Puts the finished file in place. Without this, nothing is left when the command ends. */
  finish(): void;
}

export const STANDARD_OUTPUT: Destination = { descriptor: 1, finish() {} };

/** Writes beside the path, so that a file appears only when complete and an old one survives a failure. */
export function openDestination(path: string): Destination {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (existing && !existing.isFile()) return { descriptor: openSync(path, "w"), finish() {} };
  if (existing) accessSync(path, constants.W_OK);
  const target = existing ? realpathSync(path) : path;
  const partial = join(dirname(target), `.sham-${randomUUID()}.part`);
  const discard = () => rmSync(partial, { force: true });
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      discard();
      process.kill(process.pid, signal);
    });
  }
  const descriptor = openSync(partial, "wx");
  process.on("exit", discard);
  if (existing) fchmodSync(descriptor, existing.mode);
  return {
    descriptor,
    finish() {
      closeSync(descriptor);
      renameSync(partial, target);
    },
  };
}
