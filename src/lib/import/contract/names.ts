// What a schema is called, going by its place in the contract.

import type { Schema } from "./schema.ts";

const LISTED = /#\/(?:components\/schemas|definitions|\$defs)\/([^/]+)$/;
/** Spares reading the long pointers of a deep contract. */
const TELLING_LENGTH = 500;
/** Steps of a pointer that say nothing about the schema. */
const STRUCTURAL = /^(?:\d*|items|schema|content|.*~1.*|allOf|anyOf|oneOf|additionalProperties)$/;
const SHORT_TITLE = /^\S+(?: \S+){0,2}$/;

const unescaped = (step: string) => step.replaceAll("~1", "/").replaceAll("~0", "~");

/** Its key among the named schemas, if it is one of them. */
export function listedName(pointer: string): string | undefined {
  const step = pointer.length > TELLING_LENGTH ? undefined : LISTED.exec(pointer)?.[1];
  return step && unescaped(step);
}

/** For the target of a reference, which may become a definition: its key, its file's name or its title. */
export function referenceName({ name, pointer, title = "" }: Schema): string {
  const [path = "", steps = ""] = pointer.slice(-TELLING_LENGTH).split("#");
  const key = steps.split("/").findLast((step) => !STRUCTURAL.test(step));
  const file = path.slice(path.lastIndexOf("/") + 1).replace(/(?:\.schema)?\.\w+$/, "");
  return name ?? (key || file || (SHORT_TITLE.test(title) ? title : "Node"));
}
