// Triggers are not run. Their bodies are only searched for what bears on the rows to make.

import type { Effects } from "./catalogue.ts";
import { Cursor } from "./cursor.ts";
import { Lexer, type Token } from "./lexer.ts";
import type { Reading } from "./reading.ts";

/** The statements in a string, such as the body of `DO $$ … $$`. */
export function* statementsIn(body: Token, { source, dialect }: Cursor): Generator<Cursor> {
  const isVerbatim = source[body.from] === "$";
  const from = body.from + (body.to - body.from - body.text.length) / 2;
  const text = isVerbatim ? source : body.text;
  const lexer = new Lexer(
    text,
    dialect,
    isVerbatim ? { from, to: from + body.text.length } : undefined,
  );
  for (let tokens; (tokens = lexer.statement());) yield new Cursor(tokens, text, dialect);
}

/** After `CREATE FUNCTION`. Only the functions of triggers are read. */
export function createFunction(cursor: Cursor, reading: Reading): void {
  const name = cursor.path().at(-1)!;
  if (!cursor.seek("returns trigger") || !cursor.seek("as")) return;
  const body = cursor.next();
  if (body.kind !== "string" || !cursor.tokens.some(({ text }) => /^plpgsql$/i.test(text))) return;
  const tokens = [...statementsIn(body, cursor)].flatMap((statement) => statement.tokens);
  reading.routines.set(name, effectsOf(new Cursor(tokens, cursor.source, cursor.dialect), reading));
}

/** After `CREATE TRIGGER`. */
export function createTrigger(cursor: Cursor, reading: Reading): void {
  cursor.take("if not exists");
  const name = cursor.path().at(-1)!;
  const start = cursor.position;
  if (!cursor.seek("on")) return;
  const isOnInsert = cursor.part(start, cursor.position).seek("insert");
  const tableName = reading.knownName(cursor);
  if (!isOnInsert) return;
  const routine = cursor.seek("execute function", "execute procedure") && cursor.path().at(-1);
  reading.triggersOf(tableName).push({ name, routine, effects: effectsOf(cursor, reading) });
}

/** After `CREATE RULE`. */
export function createRule(cursor: Cursor, reading: Reading): void {
  const name = cursor.name();
  if (!cursor.take("as on insert to")) return;
  const triggers = reading.triggersOf(reading.knownName(cursor));
  triggers.push({ name, effects: { inserts: [], compares: [] } });
}

function effectsOf(cursor: Cursor, reading: Reading): Effects {
  const inserts: Effects["inserts"][number][] = [];
  const compares: Effects["compares"][number][] = [];
  while (!cursor.isDone) {
    const [table, dot, column, operator, row, , same] = [0, 1, 2, 3, 4, 5, 6].map((i) =>
      cursor.peek(i),
    );
    const isComparison = dot?.key === "." && /^(?:=|!=|<>)$/.test(operator?.key ?? "");
    if (isComparison && row?.key === "new" && same?.text === column!.text)
      compares.push({ table: table!.text, column: column!.text });
    if (
      cursor.take("insert", "replace") &&
      cursor.take("into", "ignore into", "or ignore into", "or replace into")
    )
      inserts.push(readInsert(cursor, reading));
    else cursor.position++;
  }
  return { inserts, compares };
}

function readInsert(cursor: Cursor, reading: Reading): Effects["inserts"][number] {
  const table = reading.knownName(cursor);
  const columns = cursor.sees("(") && !cursor.sees("( select") ? cursor.names() : [];
  const values = cursor.take("values") ? cursor.group().items() : [];
  const copies = new Map<string, string>();
  for (const [i, value] of values.entries())
    if (columns[i] && value.tokens.length === 3 && value.take("new ."))
      copies.set(columns[i], value.name());
  return { table, copies };
}
