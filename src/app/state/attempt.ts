/** Storage may be blocked or full, and what it holds may be damaged. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
