import { check, parse, ShamError } from "../../index.ts";

export const text = (source, options = {}) =>
  Buffer.concat([...parse(source).render({ seed: 1, ...options })]).toString();

export const one = (source, options = {}) => parse(source).generate({ seed: 1, ...options });

export const many = (source, count = 300, options = {}) => [
  ...parse(source).documents({ seed: 1, count, ...options }),
];

/** Each diagnostic as the text that it marks, and its message. */
export const marks = (source) =>
  check(source).map(({ from, to, message }) => [source.slice(from, to), message]);

/** The marked text and message of the error that rendering a schema throws. */
export function failure(source, options = {}) {
  try {
    text(source, options);
  } catch (error) {
    if (!(error instanceof ShamError)) throw error;
    const { from, to, message } = error.diagnostics[0];
    return [source.slice(from, to), message];
  }
}

export const SHOP = `{
  "users": [(20), { "id": seq, "name": name, "email": unique(email($name)), "since": date("2023-01-01") }],
  "orders": [(80), {
    $user: pick($users),
    "userId": $user.id,
    "lines": [(1,3), { $n: (1,3), "sku": /[A-Z]{2}\\d{3}/, "cost": $n * (0.99, 19.99) }],
    "total": sum($lines.cost),
    "note": optional(\`For {$user.name}\`, 0.7) // mostly absent
  }]
}`;
