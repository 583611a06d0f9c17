import { spell } from "../build/spell.ts";
import { describe, expect, it } from "vitest";
import { check, parse } from "../../sham/schema.ts";
import { readJsonDocuments } from "../read/json.ts";
import { importSample } from "./import-sample.ts";

function imported(sample: unknown) {
  const { value, notes } = importSample(readJsonDocuments(JSON.stringify(sample), 0)[0]!);
  const source = spell(value);
  expect(check(source)).toEqual([]);
  return {
    source: source.replaceAll(",\n}", "}").replaceAll(",\n", ", ").replaceAll("\n", ""),
    notes,
  };
}

const times = <T>(count: number, make: (at: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at));
const repeat = <T>(count: number, ...values: T[]) => times(count, () => values).flat();

/** The expression for a column of rows. */
function column(key: string, values: readonly unknown[]): string {
  const { source } = imported(values.map((value) => ({ [key]: value })));
  return source.slice(source.indexOf('": ') + 3, -2);
}

describe("structure", () => {
  it("merges elements, with absence at the rate seen", () => {
    const rows = [
      { id: 1, n: 2, z: 1 },
      { id: 2, n: null, z: 2 },
      { id: 3, n: 8, z: 9 },
      { id: 4, n: 5, extra: true, z: 4 },
    ];
    expect(imported(rows).source).toBe(
      '[(4), {"id": seq, "n": nullable((2, 8), 0.25), "extra": optional(boolean, 0.75), "z": (1, 9)}]',
    );
  });

  it("keeps a rare field possible", () => {
    expect(column("n", [...repeat(999, null), true])).toBe("nullable(boolean, 0.999)");
  });

  it.each([
    ["coordinates", [[2.35, 48.85]], "[float(2, 3, 2), float(48, 49, 2)]"],
    [
      "pair",
      [
        [1, true],
        [9, false],
      ],
      "[int(1, 9), boolean]",
    ],
    ["scores", [[1, 9], [3], [4, 5, 6]], "[(1, 3), int(1, 9)]"],
    ["empty", [[], []], "[]"],
  ])("tells tuples from lists in %s", (key, values, source) => {
    expect(column(key, values)).toBe(source);
  });

  it("keeps each geometry's coordinates with its type", () => {
    const point = { type: "Point", coordinates: [1.5, 2.5] };
    const line = {
      type: "LineString",
      coordinates: [
        [1.5, 2.5],
        [3.5, 4.5],
      ],
    };
    const made = parse(imported(repeat(10, point, line)).source).generate({
      seed: 1,
    }) as (typeof point)[];
    for (const { type, coordinates } of made)
      expect(Array.isArray(coordinates[0])).toBe(type === "LineString");
  });

  it("does not let nested arrays multiply", () => {
    const nested = JSON.parse(`${"[".repeat(60)}true${"]".repeat(60)}`);
    expect(
      JSON.stringify(parse(imported(nested).source).generate({ seed: 1 })).length,
    ).toBeLessThan(20_000);
  });

  it.each([{ status: "active" }, { price: 19.99 }, { on: "2024-03-09" }, { count: 0 }])(
    "varies %j",
    (sample) => {
      const made = [...parse(imported(sample).source).documents({ seed: 1, count: 10 })];
      expect(new Set(made.map((value) => JSON.stringify(value))).size).toBeGreaterThan(3);
    },
  );
});

describe("values", () => {
  it.each<[string, unknown[], string]>([
    ["id", [101, 102, 104], "seq(101)"],
    ["row", [10, 20, 30], "seq(10, 10)"],
    ["price", [1.25, 19.9, 4], "(1.25, 19.90)"],
    ["sum", [0.1 + 0.2, 5], "(0.3, 5.0)"],
    ["level", [10, 30, 30], "oneOf(30: 2, 10: 1)"],
    ["done", [true, false, false, false], "boolean(0.25)"],
    [
      "created",
      [1704067200, 1704153600],
      'unix(timestamp("2024-01-01T00:00:00Z", "2024-01-02T00:00:00Z"))',
    ],
    ["amount", ["5.00", "12.50"], "fixed((5.00, 12.50), 2)"],
    ["wait", ["5 ms", "20 ms"], "`{(5, 20)} ms`"],
    ["plan", ["free", "free", "free", "pro"], 'oneOf("free": 3, "pro": 1)'],
    ["paid with", repeat(3, "Credit Card", "Cash"), 'oneOf("Credit Card", "Cash")'],
    ["invoice", ["INV-2024-0042"], String.raw`/INV-2024-\d{4}/`],
    ["code", ["007", "012"], String.raw`/\d{3}/`],
    ["x", ["a@example.org"], "email"],
    ["x", ["9ac46b51-992b-474d-9cc1-7efc744f05c6"], "uuid"],
    ["x", ["https://example.org/a.png"], 'image.url({"width": 640, "height": 480})'],
    ["location", ["leeds"], 'lower(address("US").city)'],
    ["phone", ["(555) 010-0199"], 'phone("US", "national")'],
    ["name", ["Ada Lovelace", "Alan Turing"], "name"],
    ["name", ["Wireless Mouse", "Red Steel Chair"], "product().name"],
    ["state", repeat(2, "open", "closed"), 'oneOf("open", "closed")'],
    ["comment", ["It arrived late.", "Works well!"], "text.comment"],
    ["remotePort", [58_000], "(20000, 65535)"],
    ["month", [11], "(5, 12)"],
    ["rating", [8], "(4, 10)"],
    ["Rabatt (%)", [80], "(40, 100)"],
    ["x", ["80%"], "`{(40, 100)}%`"],
    ["Apellidos", ["Quintanilla"], "lastName"],
    ["Nom du client", ["Maëlle Lefèvre"], "name"],
    ["Zahlungsart", ["Lastschrift", "Rechnung"], 'oneOf("Lastschrift", "Rechnung")'],
    ["species", repeat(2, "Adelie", "Gentoo"), 'oneOf("Adelie", "Gentoo")'],
    ["x", repeat(2, "Overdue", "Cancelled"), 'oneOf("Overdue", "Cancelled")'],
    ["kind", ["caf\u00E9", "cafe\u0301", "tea"], 'oneOf("café": 2, "tea": 1)'],
    ["day", times(6, (at) => `2024-01-0${at + 1}`), 'addTime("2024-01-01", index, "days")'],
  ])("chooses for %s from %j", (key, values, source) => {
    expect(column(key, values)).toBe(source);
  });

  it.each([
    ["31.01.2024", "dd.MM.yyyy"],
    ["1/31/24 2:07 PM", "M/d/yy h:mm a"],
    ["March 5, 2024", "MMMM d, yyyy"],
    ["05-Mar-24", "dd-MMM-yy"],
    ["2024-03-05 10:00:00", "yyyy-MM-dd HH:mm:ss"],
    ["2024-03-05T10:00:00-05:00", "yyyy-MM-dd'T'HH:mm:ss-05:00"],
    ["Tue, 05 Mar 2024 10:00:00 GMT", "EEE, dd MMM yyyy HH:mm:ss 'GMT'"],
    ["05/Mar/2024:10:00:00 +0100", "dd/MMM/yyyy:HH:mm:ss +0100"],
  ])("keeps the spelling of %s", (value, pattern) => {
    expect(column("x", [value])).toContain(`("2024-01-01", "2024-12-31"), "${pattern}")`);
  });

  it("keeps a constant where another field varies", () => {
    expect(imported({ unit: "1", price: 5 }).source).toContain('"unit": "1"');
  });

  it("says which order of day and month it assumed, and learns it from other fields", () => {
    expect(imported({ a: "01/02/2024" }).notes).toEqual([
      expect.stringMatching(/"a".*month was assumed/),
    ]);
    expect(imported({ a: "13/02/2024" }).notes).toEqual([]);
    expect(imported({ a: "01/02/2024", b: "13/02/2024" }).source).not.toContain("MM/dd");
  });

  it("keeps what follows from other fields", () => {
    const orders = times(8, (at) => {
      const items = times((at % 3) + 1, (n) => ({
        qty: n + at + 1,
        price: 2.5 + at,
        cost: (n + at + 1) * (2.5 + at),
      }));
      const total = items.reduce((sum, { cost }) => sum + cost, 0);
      return {
        name: "Ada Lovelace",
        email: "a@example.org",
        start: `2024-0${at + 1}-01`,
        end: `2024-09-2${at % 3}`,
        items,
        total,
      };
    });
    const { source } = imported(orders);
    for (const part of ["$person.email", "addTime($start,", "$qty * $price", "sum($items.cost)"])
      expect(source).toContain(part);
  });
});

describe("what holds in every document", () => {
  const made = (sample: unknown) =>
    [...parse(imported(sample).source).documents({ seed: 1, count: 200 })].flat();

  it.each([
    [
      { temp_min: -7.1, temp_max: 3 },
      { temp_min: 18.3, temp_max: 35.6 },
    ],
    [
      { low: 1.25, high: 2 },
      { low: 8.5, high: 9 },
    ],
    [{ min: 4, max: 4 }],
    [
      { start: 1704067200, end: 1704067260 },
      { start: 1714067200, end: 1714067290 },
    ],
    [{ createdAt: "2024-01-01T10:00:00.123Z", updatedAt: "2024-02-01T10:00:00.123Z" }],
    [
      { created_at: "2024/01/13 10:00", closed_at: "2024/03/01 09:00" },
      { created_at: "2024/06/13 10:00", closed_at: null },
      { created_at: "2024/02/13 10:00", closed_at: "2024/02/14 10:00" },
    ],
  ])("keeps the order in %j", (...rows) => {
    for (const row of made(rows)) {
      const [first, second] = Object.values(row as Record<string, number | string>);
      expect(Object.keys(row as object)).toEqual(Object.keys(rows[0]!));
      if (second !== null) expect(first! <= second!, JSON.stringify(row)).toBe(true);
    }
  });

  it("closes a ring", () => {
    const ring = [
      [0.5, 0.5],
      [4.5, 0.5],
      [4.5, 3.5],
      [0.5, 0.5],
    ];
    for (const polygon of made({ type: "Polygon", coordinates: [ring] }))
      for (const points of (polygon as { coordinates: unknown[][] }).coordinates)
        expect(points.at(-1)).toEqual(points[0]);
  });

  it.each([
    [{ name: "Hilltop", elevation: 25 }, '"name": address("US").city'],
    [{ projects: [{ name: "Miss Direction" }] }, '"name": company.catchPhrase'],
    [
      [
        { name: "Zoë Müller", price: 4 },
        { name: "Red Chair", price: 9 },
        { name: "Tom Baker", price: 5 },
      ],
      '"name": name',
    ],
    [{ title: "Nano Player", vendor: "Acme" }, '"title": $product.name'],
  ])("names a thing in %j", (sample, part) => {
    expect(imported(sample).source).toContain(part);
  });
});

describe("privacy", () => {
  it.each<[string, unknown, string]>([
    ["x", "Ada Lovelace", "Lovelace"],
    ["x", "Srinivasa Ramanujan", "Ramanujan"],
    ["x", "Priya", "Priya"],
    ["x", "Okonkwo", "Okonkwo"],
    ["x", "okonkwo", "okonkwo"],
    ["x", "NKEM_OKONKWO", "OKONKWO"],
    ["x", "Tjark Winter", "Tjark"],
    ["x", "山田太郎", "山田"],
    ["x", "Lindenallee 12", "Linden"],
    ["team", "Haverkamp", "Haverkamp"],
    ["Kennwort", "summer", "summer"],
    ["Libellé", "urgent", "urgent"],
    ["x", "s.ramanujan", "ramanujan"],
    ["assignee", "ramanujan", "ramanujan"],
    ["reviewed_by", "SRAM01", "SRAM"],
    ["petName", "Ramanujan", "Ramanujan"],
    ["status", "Ask Ada about this", "Ada"],
    ["type", "ada@lovelace.org", "lovelace"],
    ["x", "https://lovelace.org/ada?key=1", "lovelace"],
    ["x", "/home/lovelace/notes", "lovelace"],
    ["x", "postgres://lovelace:pw@db/main", "lovelace"],
    ["x", "12 Kensington Road", "Kensington"],
    ["city", "Kensington", "Kensington"],
    ["company", "Analytical Engines", "Analytical"],
    ["x", "call back tomorrow morning", "tomorrow"],
    ["note", "urgent", "urgent"],
    ["password", "correcthorse", "horse"],
    ["apiKey", "opensesame", "sesame"],
    ["x", "f3K9xQ2mZ7pL0aB4", "f3K9"],
    ["phone", 5550100199, "555"],
    ["x", "０９０-１２３４-５６７８", "１２３４"],
    ["pin", 4821, "4821"],
    ["x", 73519824601, "73519"],
    ["lat", 51.500729, "51.5"],
    ["dob", "1985-03-14", "1985"],
  ])("leaves out %s: %j, alone or repeated", (key, value, detail) => {
    for (const count of [1, 30]) expect(column(key, repeat(count, value))).not.toContain(detail);
    expect(column(key, [{ value }, { value }, { value }])).not.toContain(detail);
  });

  it.each([
    ["ada@lovelace.org", "alan@turing.org"],
    ["9ac46b51-992b-474d-9cc1-7efc744f05c6", "17dd613e-63dc-4f9c-8241-30bca54e0b28"],
    ["Ada Lovelace", "Srinivasa Ramanujan"],
    ["alovelace", "sramanujan"],
    ["735198", "246013"],
    ["Okonkwo", "Haverkamp"],
  ])("makes up keys in place of %s", (...keys) => {
    const { source, notes } = imported({
      users: Object.fromEntries(keys.map((key) => [key, { age: 36 }])),
    });
    for (const key of keys) expect(source).not.toContain(key);
    const made = [...parse(source).documents({ seed: 1, count: 20 })] as { users: object }[];
    expect(new Set(made.flatMap(({ users }) => Object.keys(users))).size).toBeGreaterThan(15);
    expect(notes).toEqual([expect.stringMatching(/Keys in "users"/)]);
  });

  it("keeps keys that are structure", () => {
    const sample = {
      rates: { USD: 1.1, EUR: 0.9 },
      codes: { 200: 5, 404: 1 },
      limits: { min: 1, max: 2 },
      "2019-2020": 1,
      customfield_10001: 2,
    };
    expect(imported(sample).notes).toEqual([]);
  });
});
