// A tolerant reader of DDL: what it cannot read becomes a note, and the rest is still read.

import type { Dialect } from "../../../sham/formats/options.ts";
import { error, Fault, locate, type Diagnostic } from "../../../sham/syntax/diagnostics.ts";
import { restOfLine } from "../sample.ts";
import type { Catalogue } from "./catalogue.ts";
import { Cursor } from "./cursor.ts";
import { Lexer } from "./lexer.ts";
import { foldPartitions } from "./partitions.ts";
import { Reading } from "./reading.ts";
import { readStatement } from "./statements.ts";

const MOST_NOTED_FAULTS = 20;

/** The catalogue after all the statements. It is a `Fault` if that has no table. */
export function readSql(text: string, dialect: Dialect): Catalogue {
  const reading = new Reading(dialect);
  const lexer = new Lexer(text, dialect);
  for (let isDone = false; !isDone;) {
    reading.tolerate(() => {
      const tokens = lexer.statement();
      if (tokens) readStatement(new Cursor(tokens, text, dialect), reading);
      else isDone = true;
    });
  }
  foldPartitions(reading);
  if (![...reading.tables.values()].some(({ columns }) => columns.length > 0)) {
    const place = restOfLine(text, Math.max(text.search(/\S/), 0));
    throw (
      reading.faults[0]?.fault ??
      new Fault("This SQL leaves no table. Expected a CREATE TABLE statement.", place)
    );
  }
  finishTriggers(reading);
  noteFaults(reading, text);
  return reading;
}

/** A function may be replaced after its trigger is made. */
function finishTriggers(reading: Reading): void {
  for (const table of [...reading.tables.values(), ...reading.outsiders.values()])
    for (const trigger of table.triggers)
      trigger.effects = reading.routines.get(trigger.routine ?? "") ?? trigger.effects;
}

function noteFaults({ faults, notes }: Reading, text: string): void {
  for (const { fault, table } of faults.slice(0, MOST_NOTED_FAULTS)) {
    const [{ line, column }] = locate(text, [error(fault.span!, "")]) as [Diagnostic];
    const remark = `Line ${line}, column ${column} was passed over. ${fault.message}`;
    (table?.remarks ?? notes).push(remark);
  }
  if (faults.length > MOST_NOTED_FAULTS)
    notes.push(`${faults.length - MOST_NOTED_FAULTS} more places were passed over.`);
}
