import { DAY } from "../../data/dates.ts";
import { refuse, suggestion } from "../arguments.ts";

// eslint-disable-next-line no-restricted-globals -- The rules of zones change every year, and the runtime has them.
const runtime = () => Intl;

/** The minutes by which a zone's clocks are ahead of UTC at an instant. */
export type TimeZone = (instant: number) => number;

/** The most zones, and the most days of one zone, that are remembered. */
const REMEMBERED_ZONES = 1000;
const REMEMBERED_DAYS = 40_000;

const zones = new Map<string, TimeZone>();

export function timeZoneOf(name: string): TimeZone {
  let zone = zones.get(name);
  if (!zone) {
    if (zones.size >= REMEMBERED_ZONES) zones.clear();
    zones.set(name, (zone = askedOnceADay(runtimeZone(name))));
  }
  return zone;
}

function runtimeZone(name: string): TimeZone {
  const formatter = formatterFor(name) ?? refuseZone(name);
  return (instant) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(
      formatter.format(instant),
    )!;
    const offset = +hours * 60 + +minutes + Math.round(+seconds / 60);
    return sign === "+" ? offset : 0 - offset;
  };
}

function formatterFor(timeZone: string) {
  // Only newer runtimes take an offset such as +01:00, so none may.
  if (!/^[a-z]/i.test(timeZone)) return undefined;
  try {
    return new (runtime().DateTimeFormat)("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
}

function refuseZone(name: string): never {
  const known = runtime().supportedValuesOf("timeZone");
  const city = `/${name.replaceAll(" ", "_").toLowerCase()}`;
  const meant = known.find((zone) => zone.toLowerCase().endsWith(city)) ?? name;
  refuse("zone", 'an IANA time zone such as "Europe/Berlin"', name, suggestion(meant, known));
}

/** The runtime is slow, and on most days the clocks do not change. */
function askedOnceADay(zone: TimeZone): TimeZone {
  const atMidnight = new Map<number, number>();
  const atStartOf = (day: number) => {
    let offset = atMidnight.get(day);
    if (offset === undefined) {
      if (atMidnight.size >= REMEMBERED_DAYS) atMidnight.clear();
      atMidnight.set(day, (offset = zone(day * DAY)));
    }
    return offset;
  };
  return (instant) => {
    const day = Math.floor(instant / DAY);
    const offset = atStartOf(day);
    return offset === atStartOf(day + 1) ? offset : zone(instant);
  };
}
