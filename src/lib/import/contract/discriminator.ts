import { identityOf } from "./json.ts";
import { derived, withIncluded, type Schema } from "./schema.ts";

/** The schema that says which kind of `holder` the object is: a branch of it, or an heir. */
function kindOf(holder: Schema, schemas: readonly Schema[]): Schema | undefined {
  const { tags } = holder.discriminator!;
  const branches = [...(holder.oneOf ?? []), ...(holder.anyOf ?? [])];
  const branch = branches.find((schema) => schemas.includes(schema));
  const kinds = branch
    ? withIncluded([branch])
    : schemas.filter((schema) => withIncluded([schema]).includes(holder));
  return kinds.find((kind) => tags.has(kind)) ?? kinds.find(({ name }) => name !== undefined);
}

/** For each of OpenAPI's discriminating properties, a schema of the value that names the kind. */
export function discriminatorRules(schemas: readonly Schema[]): Map<string, Schema> {
  const rules = new Map<string, Schema>();
  for (const holder of schemas) {
    if (!holder.discriminator) continue;
    const { key, tags } = holder.discriminator;
    const kind = kindOf(holder, schemas);
    if (!kind || rules.has(key)) continue;
    // A base schema on its own stands for any of the kinds that it lists.
    const names =
      kind === holder && !tags.has(kind) && tags.size > 0
        ? [...tags.values()]
        : [tags.get(kind) ?? kind.name!];
    rules.set(key, derived(holder, { values: new Map(names.map((n) => [identityOf(n), n])) }));
  }
  return rules;
}
