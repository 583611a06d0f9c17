import { readSqlType } from "../../data/sql-type.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { quoted } from "../../syntax/names.ts";
import type { Node } from "../node.ts";
import { VALUE, type Form, type FormCall } from "./form.ts";

export const SQL_FORMS: readonly Form[] = [
  {
    name: "sqlType",
    category: "Other",
    parameters: [VALUE, { name: "type", types: ["text"] }],
    summary:
      "The value itself. In SQL its column has this type, and arrays, JSON and binary data are written for that.",
    example: '{ "tags": sqlType([(2), word], "text[]") }',
    chooses: true,
    transparent: true,
    compile: sqlTypeNode,
  },
];

function sqlTypeNode({ args }: FormCall): Node {
  const [value, { constant: text, span }] = args as [Node, Node];
  if (typeof text !== "string") throw new Fault("The type must be the same text every time.", span);
  const sqlType = readSqlType(text);
  if (!sqlType) {
    throw new Fault(
      `Expected one SQL type, such as "varchar(40)", "numeric(8, 2)", "jsonb" or "text[]", found ${quoted(text)}.`,
      span,
    );
  }
  // The same node in all but its shape, so that it streams and is keyed as it would be alone.
  const shape = { ...value.shape, sqlType };
  return Object.assign(Object.create(Object.getPrototypeOf(value)), value, { shape });
}
