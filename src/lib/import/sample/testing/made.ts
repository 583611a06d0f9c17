import { expect } from "vitest";
import { check, importSchema, loadLocale, parse } from "../../../index.ts";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- generated rows have any fields
export type Row = any;

/** Imports a sample, and generates 20 documents from its schema. */
export async function made(sample: unknown, code = "en") {
  const { source, notes } = await importSchema(
    typeof sample === "string" ? sample : JSON.stringify(sample),
  );
  expect(check(source), source).toEqual([]);
  const locale = await loadLocale(code);
  const rows: Row[] = [...parse(source).documents({ seed: 1, count: 20, locale })].flat();
  const all = (holds: (row: Row) => unknown) =>
    expect(rows.filter((row) => !holds(row)).slice(0, 1), source).toEqual([]);
  const kinds = (of: (row: Row) => unknown) => [...new Set(rows.map(of))].sort();
  return { source, notes, rows, all, kinds };
}
