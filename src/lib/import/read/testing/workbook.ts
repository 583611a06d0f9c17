import { strToU8, zipSync } from "fflate";

/** A date is given as Excel stores it, in days. */
type Cell = string | number | boolean | null | { readonly date: number };

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The least that an .xlsx file needs. `more` is XML to put after each sheet's rows. */
export function workbook(sheets: Record<string, Cell[][]>, more = ""): Uint8Array {
  const each = (write: (name: string, n: number) => string) =>
    Object.keys(sheets).map(write).join("");
  const files: Record<string, string> = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n + 1}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${RELATIONS}/worksheet" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, n) => {
    files[`xl/worksheets/${n}.xml`] =
      `<worksheet><sheetData>${rows.map(rowOf).join("")}${more}</sheetData></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
    { level: 1 },
  );
}

function rowOf(cells: readonly Cell[], row: number): string {
  const written = cells.map((cell, column) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (cell === null) return "";
    if (typeof cell === "string") return `${start} t="inlineStr"><is><t>${cell}</t></is></c>`;
    if (typeof cell === "object") return `${start} s="1"><v>${cell.date}</v></c>`;
    return `${start} t="${typeof cell === "boolean" ? "b" : "n"}"><v>${Number(cell)}</v></c>`;
  });
  return `<row r="${row + 1}">${written.join("")}</row>`;
}
