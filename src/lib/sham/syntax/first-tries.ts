// What people bring from other languages, and how it is said here.

import type { Cursor } from "./cursor.ts";
import { error, replacement } from "./diagnostics.ts";
import { isIdentifier } from "./names.ts";
import type { Token } from "./tokens.ts";
import type { Expression } from "./tree.ts";

const DECLARING_WORDS = new Set(["let", "const", "var", "type", "function", "define"]);

export const LOOP_ADVICE = "To go through an array, write [($user in $users), $user.name].";

/** At `let a = …` or its like. */
export function atDeclaration(cursor: Cursor): boolean {
  const word = cursor.peek();
  if (word?.type !== "identifier") return false;
  const isKnown = DECLARING_WORDS.has(word.text) || word.text === "def";
  return isKnown && atName(cursor, 1) && (cursor.at("=", 2) || cursor.at("(", 2));
}

export function atForeignDefinition(cursor: Cursor): boolean {
  return atDeclaration(cursor) || (atName(cursor, 0) && cursor.at("=", 1));
}

/** Leaves the cursor at the name. */
export function refuseForeignDefinition(cursor: Cursor): void {
  const { from } = atDeclaration(cursor) ? cursor.advance() : cursor.peek()!;
  const token = cursor.peek()!;
  const name = token.text.replace("$", "");
  const span = { from, to: token.to };
  const message = `Write def ${name} = … for a new value at each use. For one value that is read several times, put the hidden field $${name}: … in an object.`;
  cursor.report(error(span, message, replacement(span, `def ${name}`)));
}

/** Reports `let a =` in an object, and reads it as the key of a hidden field. */
export function refuseDeclaration(cursor: Cursor): Token {
  const { from } = cursor.advance();
  const token = cursor.advance();
  cursor.accept("=");
  const key = `$${token.text.replace("$", "")}`;
  const span = { from, to: cursor.end };
  const message = `To name a value within an object, write a hidden field: ${key}: …`;
  cursor.report(error(span, message, replacement(span, `${key}:`)));
  return { ...token, type: "reference", text: key };
}

export function refuseInnerDefinition(cursor: Cursor): void {
  const message = "Definitions go at the start of the schema, before its value.";
  cursor.report(error(cursor.advance(), message));
  cursor.skipItem();
}

/** Reports `for x in …` and `for (x of …)`, and passes over the rest of the list. */
export function refuseFor(cursor: Cursor): boolean {
  if (!cursor.atWord("for")) return false;
  const start = cursor.at("(", 1) ? 2 : 1;
  const name = start + (DECLARING_WORDS.has(cursor.peek(start)?.text ?? "") ? 1 : 0);
  const follows = cursor.peek(name + 1)?.text ?? "";
  if (!atName(cursor, name) || !["in", "of", "="].includes(follows)) return false;
  const message = `There is no "for". ${LOOP_ADVICE} To repeat a value, write [(10), name].`;
  cursor.report(error(cursor.advance(), message));
  cursor.skipList();
  return true;
}

export function refuseStrayLoop(cursor: Cursor, opener: Token): Expression {
  cursor.skipList();
  cursor.close(opener, ")");
  const span = cursor.invalid(opener);
  cursor.report(error(span, `This has to stand first in an array or object. ${LOOP_ADVICE}`));
  cursor.hush();
  return span;
}

/** At a name, with or without a `$`. */
export function atName(cursor: Cursor, ahead: number): boolean {
  const token = cursor.peek(ahead);
  return token?.type === "reference"
    ? isIdentifier(token.text.slice(1))
    : token?.type === "identifier";
}
