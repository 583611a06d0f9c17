import type { SqlType } from "./catalogue.ts";
import type { Cursor } from "./cursor.ts";

/** The words that go on with a type's name. */
const CONTINUATIONS = [
  "varying",
  "precision",
  "with time zone",
  "without time zone",
  "with local time zone",
  "big int",
];
const INTERVAL_FIELDS = ["year", "month", "day", "hour", "minute", "second", "to"];

/** type = path { word | "(" arguments ")" } { "[" [ size ] "]" | "array" } */
export function readType(cursor: Cursor): SqlType {
  cursor.take("national");
  const path = cursor.path("a type");
  let name = path.at(-1)!.toLowerCase();
  let args: (string | number)[] = [];
  let dimensions = 0;
  let isUnsigned = false;
  for (;;) {
    const more = cursor.take(...CONTINUATIONS);
    if (more) name += ` ${more}`;
    else if (cursor.sees("(")) args = cursor.group().items().map(readArgument);
    else if (cursor.take("unsigned", "zerofill")) isUnsigned = true;
    else if (cursor.sees("[", "array")) {
      cursor.take("array");
      if (cursor.sees("[")) cursor.skip();
      dimensions++;
    } else if (!cursor.take("signed", ...(name === "interval" ? INTERVAL_FIELDS : []))) break;
  }
  return { name, schema: path.at(-2), args, dimensions, isUnsigned };
}

function readArgument(item: Cursor): string | number {
  const sign = item.take("-") ? -1 : 1;
  const { kind, text } = item.next();
  return kind === "number" ? sign * Number(text) : text;
}
