import { getSystemErrorMap } from "node:util";

export const WRONG_USAGE = 2;

/** Ends the command with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status = 1,
  ) {
    super(message);
  }
}

/** What went wrong, in the system's words where it has any. */
export function reasonOf(cause: unknown): string {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
