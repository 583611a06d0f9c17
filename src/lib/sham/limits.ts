/** Past one of these comes a quick error that names it. */
export const LIMITS = {
  /** Characters in a schema: far more than anyone types, and still checked in about a second. */
  schemaLength: 2_000_000,
  /** Levels of nesting: keeps every recursive walk well inside the smallest browser stack. */
  depth: 256,
  /** An array's length and a run's count: positions stay 32-bit integers. */
  length: 1_000_000_000,
  /** Characters in one generated string, which is always held whole. */
  stringLength: 10_000_000,
  /** A length or count given to faker, which builds its whole result at once. */
  fakerLength: 1_000_000,
  /** Random draws in one faker call: stops its retry loops. */
  fakerDraws: 2_000_000,
  /** Values in one document or referenced field that is held in memory. */
  heldValues: 10_000_000,
  /** Values of one referenced array that are held. Its further elements are made again when read. */
  keptValues: 3_000_000,
  /** Values remembered by one `unique`, and keys by one object: at most 2 GB, at 8 bytes and room to spare. */
  uniqueValues: 100_000_000,
  /** Elements read to make one value: some ten minutes of work, with no output and no way to pause. */
  silentWork: 10_000_000_000,
  /** Characters of text to import. */
  importLength: 20_000_000,
  /** Diagnostics for one schema: text with more mistakes is not a schema, and nobody reads them. */
  problems: 200,
} as const;

export const TOO_DEEP = `Nesting, chained operators and references may go at most ${LIMITS.depth} levels deep.`;

/** `1000000` as `1,000,000`, whatever the runtime's locale. */
export function withCommas(whole: number | bigint): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ",");
}
