const LONGEST_CITATION = 120;

/** Text from a contract as a note quotes it: on one line, and long enough for an address. */
export function cited(text: string): string {
  const isLong = text.length > LONGEST_CITATION;
  return JSON.stringify(isLong ? `${text.slice(0, LONGEST_CITATION)}…` : text);
}
