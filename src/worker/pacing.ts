/** From this many characters on, compiling at every key would compete with typing for the processor. */
const LONG_SCHEMA = 20_000;
const PAUSE_MS = 200;

/** How long typing has to pause before a schema of this length goes to a worker. */
export function pauseFor(length: number): number {
  return length < LONG_SCHEMA ? 0 : PAUSE_MS;
}
