import Ajv from "ajv";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020.js";
import { expect } from "vitest";
import { check } from "../../../sham/schema.ts";
import { many } from "../../../sham/testing/run.ts";
import { importContract } from "../import-contract.ts";

export const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
export const DRAFT_7 = "http://json-schema.org/draft-07/schema#";

/** Beside `prefixItems`, ajv skips `contains` for an array that is too short to have those items. */
function withContainsApart(schema) {
  if (Array.isArray(schema)) return schema.map(withContainsApart);
  if (typeof schema !== "object" || schema === null) return schema;
  const copy = Object.fromEntries(
    Object.entries(schema).map(([key, value]) => [key, withContainsApart(value)]),
  );
  const { contains, minContains, maxContains, allOf = [], ...rest } = copy;
  if (!Array.isArray(rest.prefixItems) || contains === undefined) return copy;
  return { ...rest, allOf: [...allOf, { contains, minContains, maxContains }] };
}

/** ajv's validator for the schema's draft, which is 2020-12 unless it says otherwise. */
function validatorFor(schema) {
  const Validator = { [DRAFT_4]: Ajv04, [DRAFT_7]: Ajv }[schema.$schema] ?? Ajv2020;
  const options = { strict: false, logger: false, validateSchema: false, multipleOfPrecision: 4 };
  return addFormats(new Validator({ ...options, meta: false })).compile(withContainsApart(schema));
}

/** The import with its source checked and run. */
export function imported(contract, { name = undefined, count = 100 } = {}) {
  const result = importContract(contract, name);
  const { source } = result;
  expect(check(source), source).toEqual([]);
  return { ...result, documents: many(source, count) };
}

export function expectValid(schema, { documents, source }) {
  const isValid = validatorFor(schema);
  const invalid = documents.filter((value) => !isValid(value)).slice(0, 1);
  expect(invalid, `${JSON.stringify(schema)}\n${source}`).toEqual([]);
}

/** Imports a schema that must give only valid documents, and no note. */
export function honoured(schema) {
  const result = imported(schema);
  expect(result.notes, result.source).toEqual([]);
  expectValid(schema, result);
  return result;
}
