import { expect } from "vitest";
import { check, parse, ShamError } from "../../../index.ts";

export const one = (source, options = {}) => parse(source).generate({ seed: 1, ...options });

export const many = (source, count, options = {}) => [
  ...parse(source).documents({ seed: 1, count, ...options }),
];

export const json = (source, options = {}) =>
  Buffer.concat([...parse(source).render({ seed: 1, ...options })])
    .toString()
    .trim();

/** The one error that shows before anything is generated. */
export function problemIn(source) {
  const errors = check(source).filter(({ severity }) => severity === "error");
  expect(errors).toHaveLength(1);
  return errors[0].message;
}

/** The error that shows only while generating. */
export function failureOf(source, options = {}) {
  const schema = parse(source);
  try {
    schema.generate({ seed: 1, ...options });
  } catch (error) {
    expect(error).toBeInstanceOf(ShamError);
    return error.diagnostics[0].message;
  }
  expect.unreachable(`${source} did not fail`);
}
