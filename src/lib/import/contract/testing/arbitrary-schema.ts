import fc from "fast-check";

const KEYS = ["id", "name", "email", "age", "kind", "x-a"];
const TYPES = ["string", "integer", "number", "boolean", "null", "object", "array"];
const PATTERNS = [
  "^[a-z]+$",
  "^\\d{2,4}$",
  "^x-",
  "a",
  "\\.json$",
  "^(ab)+c?$",
  "^[A-Z]\\w*(-\\d+)*$",
];
const FORMATS = ["date", "date-time", "email", "uri", "uuid", "ipv4", "hostname", "byte", "int32"];

const key = fc.constantFrom(...KEYS);
const keys = fc.uniqueArray(key, { maxLength: 3 });
const type = fc.constantFrom(...TYPES);
const value = fc.constantFrom(
  null,
  true,
  0,
  1,
  2.5,
  -3,
  "",
  "a",
  "abc",
  "12",
  [],
  [1],
  {},
  { id: 1 },
);
const bound = fc.constantFrom(-100, -1, -0.5, 0, 0.001, 1, 2, 7.25, 10, 5000);
const upTo = (max) => fc.integer({ min: 0, max });
/** Each keyword about one time in three, since many at once nearly always contradict each other. */
const some = (keywords, always = {}) =>
  fc
    .tuple(fc.record(keywords), fc.subarray(Object.keys(keywords), { maxLength: 3 }))
    .map(([all, kept]) => ({ ...always, ...Object.fromEntries(kept.map((k) => [k, all[k]])) }));
const typed = (name, keywords) => fc.oneof(some(keywords, { type: name }), some(keywords));

const numberKeywords = {
  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  multipleOf: fc.constantFrom(0.01, 0.25, 1.5, 2, 3, 100),
};

const scalar = fc.oneof(
  fc.record({ type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })) }),
  fc.record({ enum: fc.uniqueArray(value, { minLength: 1, maxLength: 4 }) }),
  fc.record({ const: value }),
  typed("number", numberKeywords),
  typed("integer", numberKeywords),
  typed("string", {
    minLength: upTo(14),
    maxLength: upTo(45),
    pattern: fc.constantFrom(...PATTERNS),
    format: fc.constantFrom(...FORMATS),
  }),
);

function holding(inner) {
  const part = fc.oneof({ arbitrary: inner, weight: 12 }, fc.boolean(), fc.constant({ $ref: "#" }));
  const parts = fc.array(inner, { minLength: 1, maxLength: 3 });
  const byKey = (values) => fc.dictionary(key, values, { maxKeys: 3, noNullPrototype: true });
  const object = typed("object", {
    required: keys,
    additionalProperties: part,
    patternProperties: fc.record({ "^x-": part }),
    propertyNames: fc.constantFrom({ maxLength: 4 }, { pattern: "^[a-z]+$" }),
    minProperties: upTo(3),
    maxProperties: upTo(3),
    dependentRequired: byKey(keys),
    dependentSchemas: byKey(inner),
  });
  const array = typed("array", {
    items: part,
    prefixItems: parts,
    minItems: upTo(4),
    maxItems: upTo(4),
    uniqueItems: fc.boolean(),
    contains: inner,
    maxContains: upTo(2),
  });
  const combination = fc.oneof(
    fc.record({ allOf: parts }),
    fc.record({ anyOf: parts }),
    fc.record({ oneOf: parts }),
    fc.record({ not: inner }),
    fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ["if"] }),
  );
  const both = (a, b) => fc.tuple(a, b).map((schemas) => Object.assign({}, ...schemas));
  const record = both(object, fc.record({ properties: byKey(part) }));
  return fc.oneof(scalar, record, array, combination, both(fc.oneof(scalar, record), combination));
}

/** JSON Schemas of draft 2020-12, many of which allow nothing. */
export const arbitrarySchema = holding(holding(holding(scalar)));
