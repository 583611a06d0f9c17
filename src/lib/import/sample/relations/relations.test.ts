import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, parse } from "../../../sham/schema.ts";
import { importSchema } from "../../import-schema.ts";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- generated rows have any fields
type Row = any;

const times = <T>(count: number, make: (at: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at));
/** Scattered, but the same on every run. */
const scatter = (at: number, size: number) => (((at + 3) ** 3 * 7919 + at) % 10_007) % size;
const csv = (header: string, count: number, line: (at: number) => unknown[]) =>
  [header, ...times(count, line)].join("\n");
const kinds = (rows: Row[], of: (row: Row) => unknown) => [...new Set(rows.map(of))].sort();

async function made(sample: unknown, count = 20) {
  const { source, notes } = await importSchema(
    typeof sample === "string" ? sample : JSON.stringify(sample),
  );
  expect(check(source), source).toEqual([]);
  const documents: Row[] = [...parse(source).documents({ seed: 1, count })];
  const all = (holds: (row: Row) => unknown, rows = documents.flat()) =>
    expect(rows.filter((row) => !holds(row)).slice(0, 1), source).toEqual([]);
  return { source, notes, documents, rows: documents.flat(), all };
}

describe("order", () => {
  test("holds between any amounts, with any blanks", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(fc.integer({ min: -50, max: 400 }), { minLength: 3, maxLength: 3 }), {
          minLength: 4,
          maxLength: 30,
        }),
        fc.constantFrom(1, 4, 100),
        fc.nat(2),
        async (rows, divisor, blank) => {
          const sorted = rows.map((row) => row.toSorted((a, b) => a - b).map((x) => x / divisor));
          const cells = (at: number) =>
            [1, 2, 0].map((n) => (at === 0 && n === blank ? "NULL" : sorted[at]![n]));
          const { all } = await made(csv("price,total,fee", rows.length, cells), 5);
          all(({ fee, price, total }) =>
            [fee, price, total]
              .filter((x) => x !== null)
              .every((x, at, filled) => at === 0 || filled[at - 1] <= x),
          );
        },
      ),
      { numRuns: 60 },
    ));

  test("holds between any dates", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(3000), fc.nat(300), fc.nat(3000)), {
          minLength: 3,
          maxLength: 15,
        }),
        fc.constantFrom(10, 19, 24),
        fc.constantFrom(7, 60_000, 86_400_000),
        async (rows, length, unit) => {
          const spelt = (at: number) => new Date(1.7e12 + at * unit).toISOString().slice(0, length);
          const cells = ([x, y, z]: number[]) => [x! + y! + z!, x!, x! + y!].map(spelt);
          const { all } = await made(
            csv("c,a,b", rows.length, (at) => cells(rows[at]!)),
            5,
          );
          all(({ a, b, c }) => a <= b && b <= c);
        },
      ),
      { numRuns: 60 },
    ));

  test("a trip takes as long as the sample's, past a stray NULL", async () => {
    const trip = (at: number) => ({
      up: at === 2 ? "NULL" : 1.7e9 + scatter(at, 9999) * 900,
      down: 1.7e9 + scatter(at, 9999) * 900 + 300 + at,
    });
    const { all } = await made(JSON.stringify(times(9, trip)).replace(/"(up|down)"/g, '"$1_at"'));
    all(
      ({ up_at, down_at }) => up_at === "NULL" || (down_at - up_at >= 300 && down_at - up_at < 310),
    );
  });

  test("a shift ends after it starts", async () => {
    const { all } = await made("von,bis\n07:00,09:30\n12:00,20:00\n18:00,23:30\n09:00,10:00");
    all(({ von, bis }) => von <= bis);
  });

  test("a log stays sorted, and workdays stay workdays", async () => {
    const day = (at: number) =>
      new Date(Date.UTC(2024, 0, 1 + scatter(at, 20) * 7 + (at % 5))).toISOString().slice(0, 10);
    const weekday = (date: string) => new Date(date).toUTCString().slice(0, 3);
    const { all, documents } = await made(
      csv("ts,due,x", 12, (at) => [1.7e9 + at * at * 50, day(at), weekday(day(at))]),
    );
    all(({ due, x }) => x === weekday(due) && !x.startsWith("S"));
    all(
      (rows) => rows.every((row: Row, at: number) => at === 0 || rows[at - 1].ts <= row.ts),
      documents,
    );
  });
});

describe("numbers", () => {
  test("sums, rates and percentages are worked out", async () => {
    const line = (at: number) => {
      const [net, off] = [10 + scatter(at, 9000) / 100, 1 + scatter(at, 30)];
      const tax = (net * 0.19).toFixed(2);
      return [
        `$${(net + Number(tax)).toFixed(2)}`,
        net.toFixed(2),
        tax,
        off,
        (net * (1 - off / 100)).toFixed(2),
      ];
    };
    const { all } = await made(csv("gross,net,tax,off,sale", 9, line));
    const isNear = (a: number, b: number) => Math.abs(a - b) < 0.0051;
    all(
      ({ gross, net, tax, off, sale }) =>
        isNear(gross.slice(1), net + tax) &&
        isNear(tax, net * 0.19) &&
        isNear(sale, net * (1 - off / 100)),
    );
  });

  test("a total adds up its lines", async () => {
    const order = (at: number) => ({
      lines: [
        { n: at + 1, each: 7 + at },
        { n: 2, each: 3 },
      ],
      due: (at + 1) * (7 + at) + 6,
    });
    const { all } = await made(times(4, order));
    all(
      ({ lines, due }) =>
        due === lines.reduce((sum: number, { n, each }: Row) => sum + n * each, 0),
    );
  });

  test("a number keeps to its category's range, and a series to its steps", async () => {
    const line = (at: number) => [
      ...(scatter(at, 2) ? ["sun", 0] : ["rain", 1 + scatter(at, 40)]),
      Math.round(100 + 50 * Math.sin(at / 9)),
    ];
    const { all, documents } = await made(csv("weather,mm,level_m", 60, line));
    all(({ weather, mm }) => (weather === "sun") === (mm === 0));
    all(
      (rows) =>
        rows.every(
          (row: Row, at: number) => at === 0 || Math.abs(rows[at - 1].level_m - row.level_m) < 12,
        ),
      documents,
    );
  });

  test("summers stay warm", async () => {
    const day = (at: number) => new Date(Date.UTC(2021, 0, 1 + at * 7)).toISOString().slice(0, 10);
    const warmth = (at: number) => Math.round(10 - 12 * Math.cos(at / 8.3)) + scatter(at, 4);
    const { all } = await made(
      csv("day,celsius", 104, (at) => [day(at), warmth(at)]),
      3,
    );
    all(({ day, celsius }) =>
      day.includes("-07-") ? celsius > 17 : !day.includes("-01-") || celsius < 6,
    );
  });

  test("one fraction leaves the rest whole", async () => {
    const { rows } = await made("age\n22\n38\n26\n35\n54\n0.42\n27\n14\n4\n58");
    expect(rows.filter(({ age }) => Number.isInteger(age)).length).toBeGreaterThan(
      0.8 * rows.length,
    );
  });
});

describe("keys", () => {
  test.each([
    [3, 1, 4, 2, 5],
    [907, 12, 455, 31, 600],
    ["A3", "A1", "NULL", "A2", "A5"],
    ["K-7", "Q-1", "B-4", "Z-2", "M-5"],
  ])("%j and the like stay unique", async (...ids) => {
    const { documents, all } = await made(
      ids.map((partID) => ({ partID })),
      100,
    );
    all((rows) => {
      const filled = rows.filter(({ partID }: Row) => partID !== "NULL");
      return kinds(filled, ({ partID }) => partID).length === filled.length;
    }, documents);
  });

  test("rows point at rows that are there, and are counted", async () => {
    const { all } = await made({
      meta: { total: 5 },
      posts: times(5, (at) => ({
        id: at + 1,
        author: `u${(at % 2) * 41 + 7}`,
        likes: [{ userId: "u300" }],
        tagIds: [1 + (at % 3)],
      })),
      users: ["u7", "u48", "u300"].map((id) => ({ id })),
      tags: times(3, (at) => ({ id: at + 1 })),
    });
    const has = (table: Row[], id: unknown) => table.some((row) => row.id === id);
    all(({ meta, posts }) => meta.total === posts.length);
    all(({ posts, users, tags }) =>
      posts.every(
        ({ author, likes, tagIds }: Row) =>
          has(users, author) && has(users, likes[0].userId) && has(tags, tagIds[0]),
      ),
    );
  });

  test("tables that point at each other make no circle", async () => {
    const { all } = await made({
      users: [11, 12, 13].map((id) => ({ id, teamId: 7 + (id % 2) })),
      teams: [7, 8].map((id) => ({ id, userId: id + 4 })),
    });
    all(({ users, teams }) =>
      users.every(({ teamId }: Row) => teams.some(({ id }: Row) => id === teamId)),
    );
  });

  test("a child names its parent, and a manager is a colleague", async () => {
    const { all, documents } = await made(
      times(6, (at) => ({
        id: 40 + at,
        managerId: at ? 40 + (at >> 1) : null,
        cards: [{ id: 9 + at, owner: 40 + at }],
      })),
    );
    all(({ id, cards }) => cards.every(({ owner }: Row) => owner === id));
    all(
      (rows) =>
        rows.every(
          ({ managerId }: Row) =>
            managerId === null || rows.some(({ id }: Row) => id === managerId),
        ),
      documents,
    );
  });
});

describe("people and places", () => {
  const FIRST = ["Maria", "Tom", "Aiko", "Raj", "Emma", "Lars"];

  test("a gender, a name and an email are one person's", async () => {
    const { source, all } = await made(
      csv("first_name,g,work_email", 6, (at) => [FIRST[at], "FM"[at % 2], `x${at}@acme.io`]),
    );
    expect(source).toContain('"g": if($person.sex == "female", "F", "M")');
    for (const part of ["firstName", "email"]) expect(source).toContain(`$person.${part}`);
    all(({ g }) => /^[FM]$/.test(g));
  });

  test("a table of women has women's names", async () => {
    const { source, all } = await made(
      "first_name,last_name,sex,email\nMaria,Lee,F,a@b.io\nEmma,Ray,F,c@b.io",
    );
    expect(source).toContain('person.firstName("female")');
    expect(source).toContain("email($first_name, $last_name)");
    all(({ sex }) => sex === "F");
  });

  test.each([
    ["Deutschland", "10115", /^\d{5}$/],
    ["UK", "LS1 4AB", /^[A-Z]{1,2}\d\w? \d[A-Z]{2}$/],
  ])("addresses stay in %s", async (name, postcode, form) => {
    const { source, all } = await made(
      csv("city,zip,country", 2, (at) => [["Aa", "Bb"][at], postcode, name]),
    );
    expect(source).toMatch(/address\("(DE|GB)"\)/);
    all(({ zip, country }) => form.test(zip) && country === name);
  });

  test("each address is in its row's country, or a note says otherwise", async () => {
    const line = (at: number) => [
      `Town${"abcdef"[at]}`,
      ...[
        ["NL", "1012 AB"],
        ["JP", "100-0001"],
        ["SE", "111 22"],
      ][at % 3]!,
    ];
    const { all, notes } = await made(csv("city,country,zip", 6, line));
    all(({ country, zip }) => (country === "JP") === /^\d{3}-\d{4}$/.test(zip));
    expect(notes).toEqual([expect.stringContaining("no cities for SE")]);
  });

  test("a few states keep their own cities", async () => {
    const { rows } = await made(
      csv("city,state,zip", 8, (at) => [
        `Town${"abcdefgh"[at]}`,
        ["TX", "CA"][at % 2],
        70_000 + at,
      ]),
    );
    expect(kinds(rows, ({ state, zip }) => state + zip[0])).toEqual(["CA9", "TX7"]);
  });

  test("a few customers stay a few, each with one id and one plan", async () => {
    const line = (at: number) => [
      at,
      `${FIRST[at % 4]} Okonkwo`,
      `c${at % 4}@acme.io`,
      500 + (at % 4) * 9,
      ["free", "pro"][at % 2],
      scatter(at, 99),
    ];
    const { source, rows, notes } = await made(
      csv("id,customer,email,customer_id,plan,amount", 24, line),
    );
    expect(source).not.toMatch(/Okonkwo|acme/);
    expect(
      kinds(rows, (row) => [row.customer, row.email, row.customer_id, row.plan].join()),
    ).toHaveLength(4);
    expect(notes).toEqual([expect.stringContaining('repeat in "customer" and "email"')]);
  });

  test("a review agrees with its stars", async () => {
    const { source } = await made([
      { rating: 1, comment: "Broke at once!" },
      { rating: 5, comment: "Works well." },
    ]);
    expect(source).toMatch(/text\.review\(.*\$rating/);
  });
});

describe("presence", () => {
  test("only a shipped order has a day of shipping", async () => {
    const { all } = await made(
      csv("status,on", 20, (at) =>
        at % 2 ? ["shipped", `2024-03-${10 + scatter(at, 19)}`] : ["open", ""],
      ),
    );
    all(({ status, on }) => (status === "shipped") === (on !== null));
  });

  test("keys come and go together", async () => {
    const { rows } = await made([{ a: 1, b: 2 }, { c: 3 }, { a: 5, b: 1 }, { d: 4 }]);
    expect(kinds(rows, (row) => Object.keys(row).join(""))).toEqual(["ab", "c", "d"]);
  });
});

describe("texts", () => {
  test("weekdays are weekdays", async () => {
    const { rows } = await made("x,n\nThur,1\nSat,3\nSun,4");
    expect(kinds(rows, ({ x }) => x)).toEqual(["Fri", "Mon", "Sat", "Sun", "Thur", "Tue", "Wed"]);
  });

  test("addresses on one host stay on one made-up host", async () => {
    const { all } = await made(
      times(4, (at) => ({
        a: `https://api.lovelace.org/v2/orders/${at + 10}`,
        b: `https://lovelace.org/users/ada${at}`,
      })),
    );
    all(
      ({ a, b }) =>
        /^https:\/\/api\.example\.com\/v2\/orders\/\d+$/.test(a) &&
        b.startsWith("https://example.com/users/"),
    );
  });

  test.each([
    [["MSFT", "AAPL", "GOOG"]],
    [["KWAME", "NGOZI"]],
    [["AB-OKAFO", "CD-ZUBER", "AB-ZUBER"]],
  ])("a note on %j is true", async (values) => {
    const { source, notes } = await made(times(30, (at) => ({ x: values[at % values.length] })));
    const isCopied = values.some((value) => source.includes(value.slice(-4)));
    expect(notes.length === 0, source).toBe(isCopied);
  });
});
