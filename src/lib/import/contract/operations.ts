// The bodies of an OpenAPI file's operations, as schemas that can be asked for by name.

import { childPointer } from "../read/pointer.ts";
import { isList, isRecord, member } from "./json.ts";
import type { Entry } from "./read-schema.ts";
import type { References, Target } from "./references.ts";

const METHODS = new Set("get put post delete options head patch trace query".split(" "));
/** The best first: a document is JSON, and a form's fields are the next thing to it. */
const MEDIA_TYPES = [/^application\/json\b/, /json/, /form/, /xml|yaml/, /./];

const isExtension = (key: string) => key.startsWith("x-");

/** Walks an OpenAPI file, in which any part may be a reference. */
export class OpenApi {
  /** About the parts that could not be reached. */
  readonly notes = new Set<string>();

  constructor(private readonly references: References) {}

  /** The part at a path, which is taken as it stands if it is itself a reference. */
  at(from: Target, ...path: readonly string[]): Target {
    return path.reduce((outer, key) => {
      // A schema's root may be a reference, and have its definitions beside that.
      const { value, pointer } = outer === this.references.root ? outer : this.opened(outer);
      return { value: member(value, key), pointer: childPointer(pointer, key) };
    }, from);
  }

  entries(from: Target, ...path: readonly string[]): [string, Target][] {
    const holder = this.opened(this.at(from, ...path));
    const keys = isRecord(holder.value) || isList(holder.value) ? Object.keys(holder.value) : [];
    return keys.map((key) => [key, this.at(holder, key)]);
  }

  /** Under names such as `POST /lockers request` and `POST /lockers 201`. */
  *bodies(): Generator<[string, Entry]> {
    const { root } = this.references;
    for (const [path, item] of [
      ...this.entries(root, "paths"),
      ...this.entries(root, "webhooks"),
    ]) {
      if (isExtension(path)) continue;
      // In `/users/{id}/orders/{id}`, the body is an order.
      const subject = path.split("/").findLast((step) => /^\p{L}/u.test(step));
      for (const [method, found] of this.entries(item)) {
        if (!METHODS.has(method)) continue;
        const operation = this.opened(found);
        const name = `${method.toUpperCase()} ${path}`;
        const request = this.bodyOf(this.requestOf(operation, item));
        if (request) yield [`${name} request`, { ...request, subject, leavesOut: "readOnly" }];
        for (const [status, response] of this.entries(operation, "responses")) {
          const body = isExtension(status) ? undefined : this.bodyOf(response);
          if (body) yield [`${name} ${status}`, { ...body, subject, leavesOut: "writeOnly" }];
        }
      }
    }
  }

  /** In OpenAPI 2 it is one of the parameters. */
  private requestOf(operation: Target, item: Target): Target {
    const isSwagger = member(this.references.root.value, "swagger") !== undefined;
    const parameters = isSwagger
      ? [operation, item].flatMap((h) => this.entries(h, "parameters"))
      : [];
    const body = parameters.find(([, parameter]) => this.at(parameter, "in").value === "body");
    return body?.[1] ?? this.at(operation, "requestBody");
  }

  private bodyOf(found: Target): Entry | undefined {
    const body = this.opened(found);
    const offers = this.entries(body, "content").filter(([, media]) =>
      member(media.value, "schema"),
    );
    const [best] = MEDIA_TYPES.flatMap((type) => offers.filter(([name]) => type.test(name)));
    const media = best?.[1] ?? body;
    const target = this.at(media, "schema");
    if (!target.value) return undefined;
    // OpenAPI 2 lists bare examples by media type.
    const listed = () =>
      this.entries(media, "examples").map(([, one]) => (best ? this.at(one, "value") : one).value);
    return { target, examples: () => [member(media.value, "example"), ...listed()] };
  }

  private opened(target: Target): Target {
    const found = this.references.dereference(target);
    if (typeof found !== "string") return found;
    this.notes.add(`${target.pointer}: Its schemas are not offered. ${found}`);
    return { ...target, value: undefined };
  }
}
