// The XML files that a workbook is made of (ECMA-376, SpreadsheetML), but for the rows of its sheets.

import { distinctNames, wellFormed } from "../distinct-names.ts";
import { MAX_SHEET_NAME } from "./limits.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = "application/vnd.openxmlformats";

/** Each style's number format. Ids below 164 are built in: 1 is all digits, and 49 is text. */
const NUMBER_FORMATS = {
  general: 0,
  header: 49,
  rightHeader: 49,
  text: 49,
  digits: 1,
  date: 164,
  seconds: 165,
  milliseconds: 166,
  boolean: 167,
};
const OWN_FORMATS = [
  "yyyy\\-mm\\-dd",
  "yyyy\\-mm\\-dd\\ hh:mm:ss",
  "yyyy\\-mm\\-dd\\ hh:mm:ss.000",
  // LibreOffice would show 1 and 0.
  '"TRUE";"TRUE";"FALSE"',
];
const FIRST_OWN_FORMAT = 164;

export type Style = keyof typeof NUMBER_FORMATS;
export const STYLES = Object.keys(NUMBER_FORMATS) as Style[];

/** What XML cannot hold is spelt `_x0001_`, so text that looks like that is escaped too. */
const SPECIAL = /[&<>"\r]|[^\t\n -\uFFFD]|_(?=x[\dA-Fa-f]{4})/g;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

export function escape(text: string): string {
  const spell = (char: string) => char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text.replace(SPECIAL, (char) => ENTITIES[char] ?? `_x${spell(char)}_`);
}

export function sheetNames(tables: readonly string[]): string[] {
  const fit = (name: string, suffix: string) => {
    const cut = name.slice(0, MAX_SHEET_NAME - suffix.length).replace(/[\uD800-\uDBFF]$/, "");
    return wellFormed(cut + suffix).replace(/[\\/?*:[\]\p{Cc}]|^'|'$|^$/gu, "_");
  };
  return distinctNames(tables, {
    fit,
    identity: (name) => name.toUpperCase(),
    reserved: ["History"],
  });
}

export const sheetPath = (position: number) => `xl/worksheets/sheet${position + 1}.xml`;

/** Every file but the sheets, by its path. */
export function workbookParts(names: readonly string[]): Record<string, string> {
  const paths = names.map((_, position) => sheetPath(position));
  const override = (path: string, type: string) =>
    `<Override PartName="/${path}" ContentType="${MEDIA}-officedocument.spreadsheetml.${type}+xml"/>`;
  const sheets = names.map(
    (name, i) => `<sheet name="${escape(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  return {
    "[Content_Types].xml": document(
      `Types xmlns="${SCHEMAS}/package/2006/content-types"`,
      `<Default Extension="rels" ContentType="${MEDIA}-package.relationships+xml"/>`,
      '<Default Extension="xml" ContentType="application/xml"/>',
      override("xl/workbook.xml", "sheet.main"),
      override("xl/styles.xml", "styles"),
      paths.map((path) => override(path, "worksheet")).join(""),
    ),
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": document(
      `workbook ${MAIN} xmlns:r="${RELATIONS}"`,
      `<bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets>`,
    ),
    "xl/_rels/workbook.xml.rels": relationships([
      ...paths.map((path) => ["worksheet", path.slice("xl/".length)] as const),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": styles(),
  };
}

/** A sheet up to its first row, which is frozen. Widths are in characters. */
export function sheetStart(widths: readonly number[]): string {
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const columns = widths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  return `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData>`;
}

export const SHEET_END = "</sheetData></worksheet>";

function document(root: string, ...children: string[]): string {
  return `${DECLARATION}<${root}>${children.join("")}</${root.split(" ")[0]}>`;
}

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const children = targets.map(
    ([type, path], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return document(`Relationships xmlns="${SCHEMAS}/package/2006/relationships"`, children.join(""));
}

function styles(): string {
  const list = (name: string, items: readonly string[]) =>
    `<${name} count="${items.length}">${items.join("")}</${name}>`;
  const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const fill = (pattern: string) => `<fill><patternFill patternType="${pattern}"/></fill>`;
  const format = (code: string, i: number) =>
    `<numFmt numFmtId="${FIRST_OWN_FORMAT + i}" formatCode="${escape(code)}"/>`;
  const style = (name: Style) =>
    `<xf numFmtId="${NUMBER_FORMATS[name]}" fontId="${Number(/header/i.test(name))}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"${name === "rightHeader" ? ' applyAlignment="1"><alignment horizontal="right"/></xf>' : "/>"}`;
  return document(
    `styleSheet ${MAIN}`,
    list("numFmts", OWN_FORMATS.map(format)),
    list("fonts", ["", "<b/>"].map(font)),
    // Excel takes the first two fills to be these.
    list("fills", ["none", "gray125"].map(fill)),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list("cellXfs", STYLES.map(style)),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  );
}
