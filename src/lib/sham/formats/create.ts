import { csvFormat } from "./csv.ts";
import { jsonFormat } from "./json.ts";
import { ndjsonFormat } from "./ndjson.ts";
import type { Format } from "./options.ts";
import { sqlFormat } from "./sql.ts";
import type { RunDescription, Writer } from "./writer.ts";
import { xmlFormat } from "./xml.ts";
import { yamlFormat } from "./yaml.ts";

type Writers = Partial<Record<Format, (run: RunDescription) => Writer>>;

const writers: Writers = {
  json: jsonFormat,
  xml: xmlFormat,
  ndjson: ndjsonFormat,
  csv: csvFormat,
  sql: sqlFormat,
  yaml: yamlFormat,
};

export function addWriters(more: Writers): void {
  Object.assign(writers, more);
}

/** Never read: they keep the writers' optimised code alive, as `Runner.specimens` does for nodes. */
const specimens = new Map<Format, Writer>();

/** A writer for one run. Throws a `Fault` where the options do not suit the schema. */
export function createWriter(run: RunDescription): Writer {
  const writer = writers[run.format]!(run);
  specimens.set(run.format, writer);
  return writer;
}
