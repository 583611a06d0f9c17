import type * as t from "@babel/types";
import type { Fields } from "../contract/json.ts";

const TAG =
  /@(minimum|maximum|exclusiveMinimum|exclusiveMaximum|multipleOf|minLength|maxLength|minItems|maxItems|pattern|format|example|default)[ \t]+(\S[^\r\n]*?)(?=[ \t]@\w|$)/gm;

/** JSON Schema's keywords in the comment above a member or type, such as `@minimum 1`. */
export function docKeywords({ leadingComments }: t.Node): Fields {
  const comment = leadingComments?.at(-1);
  const isDoc = comment?.type === "CommentBlock" && comment.value.startsWith("*");
  const tags = isDoc ? [...comment.value.slice(0, 5000).matchAll(TAG)] : [];
  return Object.fromEntries(
    tags.map(([, name, text]) => [name, name === "pattern" ? text!.trim() : valueOf(text!.trim())]),
  );
}

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.replace(/^(['`])(.*)\1$/, "$2");
  }
}
