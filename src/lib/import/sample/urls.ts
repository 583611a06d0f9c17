// Web addresses and paths. Hosts and paths name people and hold tokens, so only ordinary words stay.

import { call, field as entry, object, range, template, type Code } from "../build/code.ts";
import { describeToken } from "./codes.ts";
import type { Field } from "./field.ts";
import { LOWER_WORD, SLUG } from "./filler.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import {
  hasCommonWord,
  holdsToken,
  isAnyFirstName,
  mentionsName,
} from "../meaning/private-values.ts";
import { weighted } from "./rates.ts";
import { draw } from "./stand-ins.ts";
import { commonest, extent, groupBy, share, tally } from "../meaning/statistics.ts";

type Parts = (string | Code)[];

const MOST_HOSTS = 3;
const MOST_LAYOUTS = 3;
const MOST_SEGMENTS = 6;
const MOST_WORDS = 8;
/** Reserved for examples, so a request in a demo reaches nobody. */
const DOMAINS = ["example.com", "example.org", "example.net"];
const URL_PARTS = /^(https?):\/\/([^/?#]*)([^?#]*)/i;
const SERVICE = /^(?:www|api|app|cdn|static|assets|media|files|docs|shop|blog|admin|auth)\./;
const IMAGE = /\.(?:png|jpe?g|gif|webp|svg|avif)(?:\?|$)/i;
const EXTENSION =
  /\.(?:html?|php|aspx|jsp|json|xml|pdf|csv|txt|log|zip|css|[jt]sx?|png|jpe?g|gif|svg|mp[34]|go|py|rb)$/;
const BEFORE_PERSON = /^(?:u|users?|home|people|profiles?|members?|authors?|in)$/i;

export function describeUrls(values: readonly string[], field: Field): Code {
  if (/\bavatar\b/.test(field.phrase)) return call("image.personPortrait");
  const areImages = share(values, (value) => IMAGE.test(value)) > 0.5;
  if (areImages || /\b(?:image|img|photo|picture|thumbnail|logo)\b/.test(field.phrase))
    return call(
      "image.url",
      object([entry("width", 640), entry("height", 480)], { isInline: true }),
    );
  const urls = values.map((value) => {
    const [, scheme, host, path] = URL_PARTS.exec(
      value.toLowerCase().slice(0, 8) + value.slice(8),
    )!;
    return { scheme: scheme!, host: host!.toLowerCase(), path: path! };
  });
  const hosts = [...groupBy(urls, ({ host }) => host).values()];
  const havePaths = share(urls, ({ path }) => path.length > 1) > 0.5;
  const areFew = hosts.length <= MOST_HOSTS && urls.length >= 2 * hosts.length;
  const pathsOf = (group: typeof urls) => group.map(({ path }) => path);
  if (!areFew && !havePaths) return call("url");
  if (!areFew && urls.length > 1)
    return describePaths(pathsOf(urls), "https://", call("internet.domainName"));
  return weighted(
    hosts.map((group) => {
      const { scheme, host } = group[0]!;
      return [
        describePaths(pathsOf(group), `${scheme}://${madeUpHost(host, field)}`),
        group.length,
      ];
    }),
  );
}

/** `cart/totals.go:42`, as a log names its caller. */
export function describeSourceFiles(values: readonly string[]): Code {
  const extension = commonest(values.map((value) => /\.\w+(?=(?::\d+)?$)/.exec(value)![0]));
  const line = /:\d+$/.test(values[0]!) ? [":", range(1, 400)] : [];
  return template(LOWER_WORD, "/", LOWER_WORD, extension, ...line);
}

/** The same throughout a sample. */
function madeUpHost(host: string, { survey: { domains } }: Field): string {
  const service = SERVICE.exec(host)?.[0] ?? "";
  const domain = host.slice(service.length);
  if (!domains.has(domain))
    domains.set(domain, DOMAINS[domains.size] ?? `site${domains.size + 1}.example`);
  return service + domains.get(domain);
}

/** The commonest lengths of path, each after `start`. */
export function describePaths(paths: readonly string[], ...start: Parts): Code {
  const split = paths.map((path) =>
    path
      .replace(/[?#].*/, "")
      .split("/")
      .filter(Boolean)
      .slice(0, MOST_SEGMENTS),
  );
  const layouts = [...groupBy(split, ({ length }) => length).values()].sort(
    (a, b) => b.length - a.length,
  );
  return weighted(
    layouts.slice(0, MOST_LAYOUTS).map((group) => {
      const segments = group[0]!.flatMap((_, at) => {
        const mayBePerson = group.some((path) => BEFORE_PERSON.test(path[at - 1] ?? ""));
        return [
          "/",
          ...describeSegments(
            group.map((path) => path[at]!),
            mayBePerson,
            at,
          ),
        ];
      });
      const parts = [...start, ...(segments.length > 0 ? segments : ["/"])];
      const isFixed = parts.every((part) => typeof part === "string");
      return [isFixed ? parts.join("") : template(...parts), group.length];
    }),
  );
}

function describeSegments(segments: readonly string[], mayBePerson: boolean, at: number): Parts {
  const extension = EXTENSION.exec(segments[0]!)?.[0];
  if (extension && segments.every((segment) => segment.endsWith(extension))) {
    const stems = segments.map((segment) => segment.slice(0, -extension.length));
    return [...describeSegments(stems, mayBePerson, at), extension];
  }
  const mostly = (test: (segment: string) => boolean) => share(segments, test) > 0.5;
  const numbers = segments.filter((segment) => /^\d{1,15}$/.test(segment));
  if (numbers.length > segments.length / 2)
    return [range(1, 10 ** extent(numbers.map(({ length }) => length))[1] - 1)];
  if (mostly((segment) => /^[\da-f]{8}-[\da-f]{4}-/i.test(segment))) return [call("uuid")];
  if (mostly(holdsToken)) return [describeToken(segments)];

  const counts = tally(segments);
  const isPlain = (word: string) =>
    (/^(?:v\d|[a-z][a-z_-]{0,30})$/.test(word) ||
      (/^[A-Z][a-z]+$/.test(word) && hasCommonWord(word) && !isAnyFirstName(word))) &&
    isOrdinary(word) &&
    !mentionsName(word);
  const areFew =
    counts.size === 1 || (counts.size <= MOST_WORDS && segments.length >= 2 * counts.size);
  if (!mayBePerson && areFew && [...counts.keys()].every(isPlain))
    return [counts.size === 1 ? segments[0]! : weighted(counts)];
  if (mayBePerson) return [call("username")];
  const word = mostly((segment) => segment.includes("-")) ? SLUG : LOWER_WORD;
  if (counts.size > 1 || segments.length === 1) return [word];
  const [fixed] = draw(object([entry(`${at}`, word)]), 1);
  return [String(fixed![at])];
}
