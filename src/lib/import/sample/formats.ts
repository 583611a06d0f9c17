// Kinds of text that the values show by themselves, whatever their key.

import type { Field } from "./field.ts";
import { commonest, share } from "./statistics.ts";

type Format = readonly [
  pattern: RegExp,
  source: string | ((values: readonly string[], field: Field) => string),
];

const UUID = String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`;
const IPV4 = String.raw`(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}\d{1,3}`;
const IMAGE = /\.(?:png|jpe?g|gif|webp|svg|avif)(?:\?|$)/i;
const FILE =
  /^[^/\\:]+\.(pdf|png|jpe?g|gif|webp|svg|txt|csv|json|xml|html?|docx?|xlsx?|pptx?|zip|gz|mp[34]|mov|log|md|[jt]sx?|py)$/i;

const FORMATS: readonly Format[] = [
  [/^[^\s@<>:/]+@[^\s@]+\.[^\s@]+$/, "email"],
  [/^[^<>@]+ <\S+@\S+>$/, "`{name} <{email}>`"],
  [/^mailto:/, "`mailto:{email}`"],
  [new RegExp(`^${UUID}$`), "uuid"],
  [new RegExp(`^${UUID}$`, "i"), "upper(uuid)"],
  [new RegExp(`^urn:uuid:${UUID}$`, "i"), "`urn:uuid:{uuid}`"],
  [new RegExp(`^${IPV4}$`), "ipv4"],
  [new RegExp(`^${IPV4}:\\d+$`), "`{ipv4}:{internet.port}`"],
  [new RegExp(`^${IPV4}/\\d\\d?$`), "`{ipv4}/{(8, 32)}`"],
  [/^(?:[\da-f]{2}[:-]){5}[\da-f]{2}$/i, "internet.mac"],
  [/^(?=.*::|(?:.*?:){7})[\da-f:]{3,39}$/i, "ipv6"],
  [/^#[\da-f]{6}$/i, "color"],
  [/^eyJ[\w-]+\.[\w-]+/, "internet.jwt"],
  [/^Bearer eyJ/, "`Bearer {internet.jwt}`"],
  [/^[A-Z]{2}\d\d[A-Z\d]{4}\d{7}[A-Z\d]{0,16}$/, "finance.iban"],
  [/^[A-Z]{2}\d\d(?: [A-Z\d]{4}){3,7}(?: [A-Z\d]{1,3})?$/, "finance.iban({ formatted: true })"],
  [/^[0-7][\dA-HJKMNP-TV-Z]{25}$/, "string.ulid"],
  [
    /^arn:aws:[a-z\d-]+:/,
    (values) => `\`${/^arn:aws:[^:]+/.exec(values[0]!)![0]}:us-east-1:{/\\d{12}/}:{word}\``,
  ],
  [/^Mozilla\/\d/, "internet.userAgent"],
  [/^data:image\//, "image.dataUri"],
  [/^https?:\/\/\S+$/i, describeUrls],
  [
    /^[a-z][a-z\d+]{1,15}:\/\/\S+$/,
    (values) => `\`${schemeOf(values)}://{internet.domainName}/{word}\``,
  ],
  [/^\/[^\s/]\S*$|^\/$/, describePaths],
  [
    FILE,
    (values) =>
      `system.commonFileName("${commonest(values.map((value) => FILE.exec(value)![1]!))}")`,
  ],
  [
    /^(?:[a-z\d-]+\.)+(?:com|org|net|io|info|biz|edu|gov|dev|app|co|uk|de|fr|ca|us|eu)$/i,
    "internet.domainName",
  ],
  [/^<(?:p|div|span|h\d|ul|b|strong|a)\b/i, "`<p>{paragraph}</p>`"],
];

/** The generator for the format that nearly all the values have. */
export function describeFormat(values: readonly string[], field: Field): string | undefined {
  const probes = [values[0]!, values[values.length >> 1]!, values.at(-1)!];
  for (const [pattern, source] of FORMATS) {
    if (!probes.some((value) => pattern.test(value))) continue;
    const fitting = values.filter((value) => pattern.test(value));
    if (fitting.length >= 0.8 * values.length)
      return typeof source === "string" ? source : source(fitting, field);
  }
  return undefined;
}

/** Hosts and paths name people and hold tokens, so none of an address is kept. */
function describeUrls(values: readonly string[], { phrase }: Field): string {
  if (/\bavatar\b/.test(phrase)) return "image.avatar";
  const areImages = share(values, (value) => IMAGE.test(value)) > 0.5;
  if (areImages || /\b(?:image|img|photo|picture|thumbnail|logo)\b/.test(phrase))
    return "image.url";
  const havePaths = share(values, (value) => /\/\/[^/]+\/[^/?]/.test(value)) > 0.5;
  return havePaths ? "`https://{internet.domainName}/{lorem.slug(2)}`" : "url";
}

function describePaths(values: readonly string[]): string {
  const usual = commonest(values.map(pathTemplate));
  return `\`${usual || "/{word}"}\``;
}

function pathTemplate(path: string): string {
  const segments = path
    .replace(/[?#].*/, "")
    .split("/")
    .filter(Boolean)
    .slice(0, 5);
  return segments.map((segment) => (/^\d+$/.test(segment) ? "/{(1, 1000)}" : "/{word}")).join("");
}

function schemeOf(values: readonly string[]): string {
  return commonest(values.map((value) => value.slice(0, value.indexOf(":"))));
}
