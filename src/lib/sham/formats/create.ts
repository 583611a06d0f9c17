import { BINARY_WRITERS } from "./binary-writers.ts";
import { csvFormat } from "./csv.ts";
import { jsonFormat } from "./json.ts";
import { ndjsonFormat } from "./ndjson.ts";
import type { Format } from "./options.ts";
import { sqlFormat } from "./sql.ts";
import type { RunDescription, Writer } from "./writer.ts";
import { xmlFormat } from "./xml.ts";
import { yamlFormat } from "./yaml.ts";

const TEXT_WRITERS = {
  json: jsonFormat,
  xml: xmlFormat,
  ndjson: ndjsonFormat,
  csv: csvFormat,
  sql: sqlFormat,
  yaml: yamlFormat,
};

/** Never read: they keep the writers' optimised code alive, as `Runner.specimens` does for nodes. */
const specimens = new Map<Format, Writer>();

/** A writer for one run. Throws a `Fault` where the options do not suit the schema. */
export function createWriter(run: RunDescription): Writer {
  const writer = { ...TEXT_WRITERS, ...BINARY_WRITERS }[run.format](run);
  specimens.set(run.format, writer);
  return writer;
}
