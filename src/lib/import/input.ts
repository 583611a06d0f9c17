// Tells what kind of text this is, and reads it.

import { Fault } from "../sham/syntax/diagnostics.ts";
import { contractKind } from "./contract/contract-kind.ts";
import { isTypeScript } from "./typescript/detect.ts";
import { readJsonDocuments } from "./read/json.ts";
import { isBareList, readLines } from "./read/lines.ts";
import { fencedBlock } from "./read/markdown.ts";
import { restOfLine, toPlain, type Reading } from "./read/sample.ts";
import { isSql } from "./read/sql/detect.ts";
import { readTable } from "./read/table.ts";
import { readXml } from "./read/xml.ts";
import { checkSpaces, readYaml } from "./read/yaml.ts";

export type Input =
  | (Reading & { readonly kind: "JSON" | "NDJSON" | "CSV" | "TSV" | "XML" | "Lines" })
  | { readonly kind: "JSON Schema" | "OpenAPI"; readonly contract: unknown }
  | { readonly kind: "TypeScript" | "SQL"; readonly text: string };

const EXPECTED =
  "Expected a sample (JSON, NDJSON, CSV, TSV or XML), a JSON Schema, an OpenAPI file, TypeScript types or SQL DDL";

// eslint-disable-next-line no-control-regex -- no text format holds these
const BINARY = /[\0-\x08\x0E-\x19]/;
const JSON_START = /^(?:[[{]|\/[/*])/;
const JSON_SCALAR = /^(?:true|false|null|-?\d[\d.eE+-]*|"(?![^]*"[,;\t|]")[^\r\n]*")$/;
const HTML_START = /^(?:<\?[^>]*>|<!--[^>]*>|\s)*<(?:!doctype html|html)[\s>]/i;
const YAML_LINE = /^(?:\s+\S|- |-$|---|%YAML|["']?[^\s,;"'][^,;\t]*:(?: |$))/;
const CONTRACT_KEY = /^["']?(?:openapi|swagger|\$schema)["']?:/m;

/** With `takesLines`, text that is nothing else is a list of its lines. */
export function readInput(text: string, takesLines = false): Input {
  const start = text.search(/\S/);
  if (start < 0) throw new Fault(`${EXPECTED}, found no text.`);
  const content = text.slice(start).trimEnd();
  const unexpected = (what: string, from = start) =>
    new Fault(`${EXPECTED}, found ${what}.`, restOfLine(text, from));

  const binary = text.search(BINARY);
  if (content.startsWith("PK\x03\x04"))
    throw unexpected("a workbook or a zip archive, as text. Import the file itself, or its bytes");
  if (isSql(text)) return { kind: "SQL", text };
  if (isTypeScript(content)) return { kind: "TypeScript", text };
  if (isJson(content)) return fromJson(text, start);
  if (binary >= 0) throw unexpected("binary data", binary);
  if (content.startsWith("<")) {
    if (HTML_START.test(content.slice(0, 2000))) throw unexpected("an HTML page");
    return { kind: "XML", ...readXml(text, start) };
  }
  const fenced = fencedBlock(text);
  if (fenced !== undefined) return readInput(fenced, takesLines);
  if (isYaml(content)) {
    const contract = readYaml(text.replace(/\r(?!\n)/g, "\n"));
    const kind = contractKind(contract);
    if (kind) return { kind, contract };
    checkSpaces(text);
    throw unexpected("YAML that is neither a JSON Schema nor OpenAPI. Save a sample as JSON");
  }
  // An empty first cell may be a tab, so only the byte-order mark is skipped.
  const table = readTable(text, text.startsWith("\uFEFF") ? 1 : 0);
  if (takesLines && (!table || isBareList(table))) return { kind: "Lines", ...readLines(text) };
  if (table) return table;
  if (isLoneHeader(content))
    throw unexpected("a header without rows. Add at least one row of data");
  throw unexpected(
    "plain text. A table needs a header and a row with as many cells. To pick from these lines, keep your values",
  );
}

function isJson(content: string): boolean {
  return JSON_START.test(content) || JSON_SCALAR.test(content);
}

/** One line of short cells. A single comma and a space are more likely a phrase. */
function isLoneHeader(content: string): boolean {
  const cells = content.split(/[,;\t|]/, 1000);
  const isName = (cell: string) => cell.length <= 60 && !/[\r\n]|[.!?]$|(?:\S+ ){4}/.test(cell);
  return cells.every(isName) && cells.length > (content.includes(", ") ? 2 : 1);
}

function fromJson(text: string, start: number): Input {
  const documents = readJsonDocuments(text, start);
  if (documents.length > 1) return { kind: "NDJSON", sample: documents, notes: [] };
  const sample = documents[0]!;
  const contract = sample instanceof Map ? toPlain(sample) : undefined;
  const kind = contract ? contractKind(contract) : undefined;
  return kind ? { kind, contract } : { kind: "JSON", sample, notes: [] };
}

/** A table's title may look like a line of YAML, but its rows do not. */
function isYaml(content: string): boolean {
  if (CONTRACT_KEY.test(content)) return true;
  const lines = content
    .slice(0, 20_000)
    .split(/[\r\n]+/)
    .map((line) => line.slice(0, 200))
    .filter((line) => !/^\s*(?:#|$)/.test(line));
  const fitting = lines.filter((line) => YAML_LINE.test(line));
  return YAML_LINE.test(lines[0] ?? "") && fitting.length >= 0.8 * lines.length;
}
