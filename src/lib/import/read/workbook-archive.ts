// Opens the zip archive that a workbook is, and refuses what would not fit in memory.

import { strFromU8, unzipSync, zipSync, type UnzipFileInfo, type Unzipped } from "fflate";
import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { tooManyCells } from "./rows.ts";

/** What else comes as a zip archive, by a file that it holds. */
const OTHER_ARCHIVES: readonly (readonly [file: RegExp, what: string])[] = [
  [/^xl\/workbook\.bin$/, "a binary Excel workbook (.xlsb). Save it as .xlsx"],
  [/^content\.xml$/, "an OpenDocument file. Save a spreadsheet as .xlsx or CSV"],
  [/^Index\/.*\.iwa$/, "a Numbers, Pages or Keynote file. Export a table as .xlsx or CSV"],
  [/^word\/document\.xml$/, "a Word document. Copy its table, and import that"],
  [/^ppt\/presentation\.xml$/, "a PowerPoint presentation. Copy its table, and import that"],
  [/^/, "a zip archive. Unpack it, and import one of its files"],
];
const NEEDED = /^xl\/(?!calcChain|pivot|theme|drawings|charts|externalLinks).*\.xml(?:\.rels)?$/;
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g;

/**
 * The workbook's cells and styles as an archive without compression. Given that, the reader starts
 * no workers of its own, which the page's content security policy would stop.
 */
export function unpackWorkbook(bytes: Uint8Array): ArrayBuffer {
  const files: UnzipFileInfo[] = [];
  unzip(bytes, (file) => files.push(file) < 0);
  if (!files.some(({ name }) => name === "xl/workbook.xml")) {
    const found = OTHER_ARCHIVES.find(([file]) => files.some(({ name }) => file.test(name)));
    throw new Fault(`This is ${found?.[1] ?? "an empty zip archive"}.`);
  }
  checkSize(files.filter(({ name }) => NEEDED.test(name)));
  const parts = unzip(bytes, ({ name }) => NEEDED.test(name));
  checkExtent(Object.values(parts));
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

export function brokenWorkbook(cause: string): Fault {
  return new Fault(`This workbook is broken: ${cause.slice(0, 200)}. Save it again, or as CSV.`);
}

function unzip(bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Unzipped {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    throw new Fault("This workbook or zip archive is damaged, or was cut short.");
  }
}

/** No file unpacks to more than its stated size, and none is much larger when packed. */
function checkSize(files: readonly UnzipFileInfo[]): void {
  if (files.some(({ size, originalSize }) => size > 1.1 * originalSize + 100))
    throw brokenWorkbook("its archive states a wrong size");
  const size = files.reduce((sum, { originalSize }) => sum + originalSize, 0);
  if (size <= LIMITS.importLength) return;
  throw new Fault(
    `This workbook unpacks to ${withCommas(size)} bytes, and at most ${withCommas(LIMITS.importLength)} can be imported. A part of its rows is enough for a sample.`,
  );
}

/** The reader fills in every cell up to the last, so one stray value can ask for billions. */
function checkExtent(parts: readonly Uint8Array[]): void {
  let cells = 0;
  for (const part of parts) {
    let [rows, column] = [0, ""];
    for (const [, letters, digits] of strFromU8(part).matchAll(FILLED_CELL)) {
      rows = Math.max(rows, Number(digits));
      if (columnNumber(letters!) > columnNumber(column)) column = letters!;
    }
    cells += rows * columnNumber(column);
    if (cells > LIMITS.importLength)
      throw tooManyCells(
        undefined,
        `A sheet has values as far as column ${column} and row ${rows}.`,
      );
  }
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}
