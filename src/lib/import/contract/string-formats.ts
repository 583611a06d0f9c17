// The values of `format` for strings.

import { isBareDate, parseInstant } from "../../sham/data/dates.ts";
import { call, regex, type Code } from "../build/code.ts";
import { snippet } from "../build/snippet.ts";

export interface StringFormat {
  /** Gives realistic values. */
  readonly code: Code;
  /** Some of the valid values, for when the length is limited. The more realistic first. */
  readonly patterns?: readonly string[];
  /** Passes valid values, if not all of them. */
  test(text: string): boolean;
}

/** The start of the dates that are given. */
const RECENT = "2020-01-01";
const LABEL = "[a-z\\d]+(?:-+[a-z\\d]+)*";
const URI_PART = "(?:[\\w.~!$&'()*+,;=:@/?-]|%[\\da-f]{2})";
const URI_TAIL = `${URI_PART}*(?:#${URI_PART}*)?`;
const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?";
const ZONE = "(?:z|[+-](?:[01]\\d|2[0-3]):[0-5]\\d)";
const POINTER = "(?:/(?:[^~/]|~[01])*)*";
const DAY_PATTERN = "20[0-2]\\d-(0[1-9]|1[0-2])-(0[1-9]|1\\d|2[0-8])";
const CLOCK_PATTERN = "([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d+)?";

function matching(pattern: string): (text: string) => boolean {
  const expression = new RegExp(`^(?:${pattern})$`, "i");
  return (text) => expression.test(text);
}

function isDate(text: string): boolean {
  return isBareDate(text) && parseInstant(text) !== undefined;
}

function dateTime(zone: string): StringFormat {
  const isTime = matching(`t${CLOCK}${zone}`);
  return {
    code: call("timestamp", RECENT),
    patterns: [`${DAY_PATTERN}T${CLOCK_PATTERN}Z`],
    test: (text) => isDate(text.slice(0, 10)) && isTime(text.slice(10)),
  };
}

function isRegex(text: string): boolean {
  try {
    return Boolean(new RegExp(text, "u"));
  } catch {
    return false;
  }
}

const byPattern = (pattern: string, test: StringFormat["test"]): StringFormat => ({
  code: regex(pattern),
  patterns: [pattern],
  test,
});

const EMAIL: StringFormat = {
  code: snippet("email"),
  patterns: ["[a-z]{3,}@example\\.com", "[a-z]+@[a-z]\\.[a-z]{1,2}"],
  test: matching(`[\\w+-]+(?:\\.[\\w+-]+)*@(?:${LABEL}\\.)+${LABEL}`),
};
const isHostname = matching(`${LABEL}(?:\\.${LABEL})*`);
const HOSTNAME: StringFormat = {
  code: snippet("internet.domainName"),
  patterns: ["[a-z]{3,12}\\.com", "([a-z]{1,20}\\.){0,11}[a-z]{1,3}"],
  test: (text) => text.length <= 253 && !/[^.]{64}/.test(text) && isHostname(text),
};
const URI: StringFormat = {
  code: snippet("url"),
  patterns: ["https://[a-z]{3,12}\\.com(/[a-z]+)?", "http://[a-z]{1,6}\\.io"],
  test: matching(`[a-z][a-z\\d+.-]*:(?![?#]|$)${URI_TAIL}`),
};
const URI_REFERENCE: StringFormat = { ...URI, patterns: ["(/[a-z]+)+"], test: matching(URI_TAIL) };
const BASE64: StringFormat = {
  code: snippet("/([A-Za-z0-9]{4}){3,8}/"),
  patterns: ["([A-Za-z0-9]{4})+"],
  test: matching("(?:[a-z\\d+/]{4})*(?:[a-z\\d+/]{2}==|[a-z\\d+/]{3}=)?"),
};
const UUID: StringFormat = {
  code: snippet("uuid"),
  test: matching("[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}"),
};
const WHOLE_NUMBER = byPattern("[1-9]\\d{0,8}", matching("-?\\d+"));
const DECIMAL = byPattern("[1-9]\\d{0,3}\\.\\d{2}", matching("-?\\d+(?:\\.\\d+)?"));
const anything = () => true;

export const STRING_FORMATS: ReadonlyMap<string, StringFormat> = new Map(
  Object.entries({
    date: { code: call("date", RECENT), test: isDate },
    "date-time": dateTime(ZONE),
    "iso-date-time": dateTime(`${ZONE}?`),
    time: {
      code: snippet("`{time}Z`"),
      patterns: [`${CLOCK_PATTERN}Z`],
      test: matching(CLOCK + ZONE),
    },
    "iso-time": {
      code: snippet("time"),
      patterns: [CLOCK_PATTERN],
      test: matching(`${CLOCK}${ZONE}?`),
    },
    duration: byPattern(
      "P[1-9]\\d?D|PT[1-9]\\d?[HMS]",
      matching(
        "P(?=.)(?:\\d+W|(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?(?:T(?=.)(?:\\d+H)?(?:\\d+M)?(?:\\d+S)?)?)",
      ),
    ),
    email: EMAIL,
    "idn-email": EMAIL,
    hostname: HOSTNAME,
    "idn-hostname": HOSTNAME,
    ipv4: {
      code: snippet("ipv4"),
      patterns: ["(1\\d\\d|[1-9]\\d?)(\\.(1\\d\\d|[1-9]\\d?)){3}"],
      test: matching(`(?:${OCTET}\\.){3}${OCTET}`),
    },
    ipv6: {
      code: snippet("ipv6"),
      patterns: ["[1-9a-f]{1,4}:(:[1-9a-f]{1,4}){1,6}"],
      test: matching(
        "(?:[\\da-f]{1,4}:){7}[\\da-f]{1,4}|(?!(?:[^:]*:){8})(?:(?:[\\da-f]{1,4}:)+|:)(?:(?::[\\da-f]{1,4})+|:)",
      ),
    },
    uri: URI,
    iri: URI,
    url: {
      ...URI,
      test: matching(`(?:https?|ftp)://(?:${LABEL}\\.)+[a-z]{2,}(?::\\d{2,5})?(?:/\\S*)?`),
    },
    "uri-reference": URI_REFERENCE,
    "iri-reference": URI_REFERENCE,
    "uri-template": {
      code: snippet('`{url}{"{id}"}`'),
      patterns: ["/[a-z]+/\\{id\\}"],
      test: matching(`(?:${URI_PART}|#|\\{[+#./;?&]?\\w+(?:,\\w+)*\\})*`),
    },
    uuid: UUID,
    guid: UUID,
    "json-pointer": {
      code: snippet("`/{word}/{word}`"),
      patterns: ["(/[a-z]+)+"],
      test: matching(POINTER),
    },
    "json-pointer-uri-fragment": {
      code: snippet("`#/{word}/{word}`"),
      patterns: ["#(/[a-z]+)+"],
      test: matching("#(?:/[\\w.-]*)*"),
    },
    "relative-json-pointer": {
      code: snippet("`{(0, 3)}/{word}`"),
      patterns: ["\\d(/[a-z]+)*"],
      test: matching(`(?:0|[1-9]\\d*)(?:#|${POINTER})`),
    },
    regex: { code: snippet("`^{word}.*$`"), patterns: ["[a-z]+"], test: isRegex },
    byte: BASE64,
    base64: BASE64,
    binary: { ...BASE64, patterns: ["[A-Za-z0-9]+"], test: anything },
    password: { code: snippet("internet.password"), patterns: ["[A-Za-z0-9]+"], test: anything },
    // APIs send numbers as text where JavaScript would round them.
    int32: WHOLE_NUMBER,
    int64: WHOLE_NUMBER,
    uint32: WHOLE_NUMBER,
    uint64: WHOLE_NUMBER,
    decimal: DECIMAL,
  } satisfies Record<string, StringFormat>),
);
