// Kinds of text that the values show by themselves, whatever their key.

import { call, field as entry, object, regex, template, type Code } from "../build/code.ts";
import { snippet } from "../build/snippet.ts";
import type { Field } from "./field.ts";
import { SLUG } from "./filler.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import { SERVICES } from "../meaning/word-lists.ts";
import { weighted } from "./rates.ts";
import { commonest, tally } from "../meaning/statistics.ts";
import { describePaths, describeSourceFiles, describeUrls } from "./urls.ts";
import { BANKS } from "../../sham/generators/tables/banks.ts";

type Format = readonly [
  pattern: RegExp,
  source: string | ((values: readonly string[], field: Field) => Code),
];

const UUID = String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`;
const IPV4 = String.raw`(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}\d{1,3}`;
const FILE =
  /^[^/\\:]+\.(pdf|png|jpe?g|gif|webp|svg|txt|csv|json|xml|html?|docx?|xlsx?|pptx?|zip|gz|mp[34]|mov|log|md|[jt]sx?|py)$/i;

const FORMATS: readonly Format[] = [
  [/^[^\s@<>:/]+@[^\s@]+\.[^\s@]+$/, "email"],
  [/^[^<>@]+ <\S+@\S+>$/, "`{name} <{email}>`"],
  [/^mailto:/, "`mailto:{email}`"],
  [new RegExp(`^${UUID}$`), "uuid"],
  [new RegExp(`^${UUID}$`, "i"), "upper(uuid)"],
  [new RegExp(`^urn:uuid:${UUID}$`, "i"), "`urn:uuid:{uuid}`"],
  [/^10(?:\.\d{1,3}){3}$/, "`10.{(0, 255)}.{(0, 255)}.{(1, 254)}`"],
  [/^192\.168(?:\.\d{1,3}){2}$/, "`192.168.{(0, 255)}.{(1, 254)}`"],
  [new RegExp(`^${IPV4}$`), "ipv4"],
  [new RegExp(`^${IPV4}:\\d+$`), "`{ipv4}:{internet.port}`"],
  [new RegExp(`^${IPV4}/\\d\\d?$`), "`{ipv4}/{(8, 32)}`"],
  [/^(?:[\da-f]{2}[:-]){5}[\da-f]{2}$/i, "internet.mac"],
  [/^(?=.*::|(?:.*?:){7})[\da-f:]{3,39}$/i, "ipv6"],
  [/^97[89]\d{10}$/, String.raw`withCheckDigit(/978[01]\d{8}/, "ean")`],
  [/^#[\da-f]{6}$/i, "color"],
  [/^eyJ[\w-]+\.[\w-]+/, "internet.jwt"],
  [/^Bearer eyJ/, "`Bearer {internet.jwt}`"],
  [/^[A-Z]{2}\d\d[A-Z\d]{4}\d{7}[A-Z\d]{0,16}$/, describeIbans],
  [
    /^[A-Z]{2}\d\d(?: [A-Z\d]{4}){3,7}(?: [A-Z\d]{1,3})?$/,
    () => call("finance.iban", object([entry("formatted", true)], { isInline: true })),
  ],
  [/^[0-7][\dA-HJKMNP-TV-Z]{25}$/, "string.ulid"],
  [/^arn:aws:[a-z\d-]+:[a-z\d-]*:\w*:./, describeArns],
  [/^(?:HTTP|TLS)\/\d(?:\.\d)?$/, (values) => weighted(tally(values))],
  [/^Mozilla\/\d/, "internet.userAgent"],
  [/^[A-Za-z][\w -]{1,30}\/\d+(?:\.\d+){1,2}$/, () => template(SLUG, "/", call("system.semver"))],
  [/^data:image\//, "image.dataUri"],
  [/^https?:\/\/\S+$/i, describeUrls],
  [/^[a-z][a-z\d+]{1,15}:\/\/\S+$/, describeUris],
  [/^\/[^\s/]\S*$|^\/$/, (values) => describePaths(values)],
  [
    FILE,
    (values) =>
      call("system.commonFileName", commonest(values.map((value) => FILE.exec(value)![1]!))),
  ],
  [
    /^(?:[a-z\d-]+\.)+(?:com|org|net|io|info|biz|edu|gov|dev|app|co|uk|de|fr|ca|us|eu)$/i,
    "internet.domainName",
  ],
  [/^(?:[\w-]+\/)+[\w-]+\.[a-z]{1,4}(?::\d+)?$/, describeSourceFiles],
  [/^<(?:p|div|span|h\d|ul|b|strong|a)\b/i, "`<p>{text.description}</p>`"],
];

/** The generator for the format that nearly all the values have. */
export function describeFormat(values: readonly string[], field: Field): Code | undefined {
  const probes = [values[0]!, values[values.length >> 1]!, values.at(-1)!];
  for (const [pattern, source] of FORMATS) {
    if (!probes.some((value) => pattern.test(value))) continue;
    const fitting = values.filter((value) => pattern.test(value));
    if (fitting.length >= 0.8 * values.length)
      return typeof source === "string" ? snippet(source) : source(fitting, field);
  }
  return undefined;
}

function describeIbans(values: readonly string[]): Code {
  const countries = values.map((value) => value.slice(0, 2)).filter((code) => code in BANKS);
  return countries.length > 0 ? call("iban", weighted(tally(countries))) : call("finance.iban");
}

/** The service, the region and the kind of resource stay; the account and the resource's name do not. */
function describeArns([first]: readonly string[]): Code {
  const [, start, account, kind = ""] = /^(arn:aws:[^:]+:[^:]*:)(\w*):([a-z]+[/:])?/.exec(first!)!;
  // In S3, which names no account, the first part is a bucket.
  return account
    ? template(start!, regex("\\d{12}"), ":", isOrdinary(kind) ? kind : "", SLUG)
    : template(start!, ":", SLUG);
}

/** `s3://bucket/key`. A host stays where it is the name of a service. */
function describeUris(values: readonly string[]): Code {
  const parts = values.map((value) => /^(.*?:\/\/)(?:.*@)?([^/]*)(.*)/.exec(value)!);
  const [scheme, host] = [1, 2].map((at) => commonest(parts.map((part) => part[at]!))) as [
    string,
    string,
  ];
  const paths = parts.map((part) => part[3]!);
  return describePaths(paths, scheme, SERVICES.includes(host) ? host : call("internet.domainName"));
}
