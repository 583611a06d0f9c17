import { describe, expect, test } from "vitest";
import { made } from "./testing/made.ts";

const PEOPLE = [
  ["Maria", "Kowalczyk", "F"],
  ["John", "Smith", "M"],
  ["Priya", "Raman", "F"],
  ["Peter", "Miller", "M"],
];
const table = (header, count, rowAt) =>
  [header, ...Array.from({ length: count }, (_, at) => rowAt(at).join(","))].join("\n");
const cycle = (key, values) =>
  Array.from({ length: 4 * values.length }, (_, n) => ({ n, [key]: values[n % values.length] }));

describe("whatever the key is called", () => {
  test.each(["first,last,sex", "col1,col2,col3", "nombre,apellidos,sexo", "Vorname,Name,gndr"])(
    "%s is one person",
    async (header) => {
      const { source } = await made(table(header, 4, (at) => PEOPLE[at]));
      const [first, last, sex] = header.split(",");
      expect(source).toContain(`"${first}": $person.firstName`);
      expect(source).toContain(`"${last}": $person.lastName`);
      expect(source).toContain(`"${sex}": if($person.sex == "female", "F", "M")`);
    },
  );

  test("the first and last of something else are no names", async () => {
    const { source } = await made("first,last\nMonday,Friday\nTuesday,Sunday");
    expect(source).not.toMatch(/Name/);
  });

  test.each(["addr1,cty,st,zip", "c1,c2,c3,c4"])("%s is one address", async (header) => {
    const { source, all } = await made(
      `${header}\n1 Oak St,Denver,CO,80202\n2 Elm St,Seattle,WA,98101\n3 Ash Rd,Miami,FL,33101`,
    );
    const zip = header.split(",")[3];
    expect(source).toContain(`"${zip}": $address.postcode`);
    expect(source.match(/\$address\.\w+/g)).toHaveLength(4);
    all((row) => /^\d{5}$/.test(row[zip]));
  });

  test("a postcode that is a number stays one, and lies in its city", async () => {
    const { source, all } = await made([
      { city: "Denver", zip: 80202 },
      { city: "Seattle", zip: 98101 },
    ]);
    expect(source).toContain('"zip": $address.postcode');
    all(({ zip }) => typeof zip === "number" && zip > 9999);
  });

  test("a surname before its first name, a phone, a size and an ISBN", async () => {
    const { source, all } = await made(
      PEOPLE.map(([b, a], at) => ({
        a,
        b,
        c: `07700 90012${at}`,
        d: `${10 + at}x20x${5 + at}`,
        e: `978014044913${at}`,
      })),
    );
    expect(source).toContain('"a": $person.lastName');
    all(({ c, d, e }) => /^0\d{4} \d{6},1[0-3]x\d\dx[5-8],978\d{10}$/.test([c, d, e].join()));
  });

  test("firms and jobs", async () => {
    const { source } = await made("name,x\nAcme Inc.,Data Analyst\nGlobex Corp,Sales Manager");
    expect(source).toContain('"name": company');
    expect(source).toContain('"x": jobTitle');
  });

  test("items are products only where their keys show it", async () => {
    const title = "Crash when saving an empty file";
    const sourceOf = async (more) => (await made({ items: [{ title, ...more }] })).source;
    expect(await sourceOf({ id: 1 })).toContain('"title": text.title');
    expect(await sourceOf({ state: "open", labels: ["bug"] })).toContain('"title": text.task');
    expect(await sourceOf({ price: 3 })).toContain('"title": product');
  });

  test("a lone city stays in its country", async () => {
    const { source } = await made("id,ciudad\n1,Madrid\n2,Sevilla\n3,Bilbao");
    expect(source).toContain('address("ES").city');
  });
});

describe("a few values", () => {
  test.each([
    ["ward", ["Ward A", "Ward B"]],
    ["device", ["sensor-01", "sensor-02"]],
    ["answer", ["Agree", "Strongly disagree"]],
    ["Would you tell a friend?", ["Maybe", "No", "Yes"]],
    ["carrier", ["DHL", "FedEx"]],
    ["proto", ["HTTP/1.1", "HTTP/2"]],
    ["specialty", ["Cardiology", "Oncology"]],
    ["Liefertag", ["Freitag", "Montag"]],
  ])("under %s stay", async (key, values) => {
    expect((await made(cycle(key, values))).kinds((row) => row[key])).toEqual(values);
  });

  test.each([
    [
      "diagnosis",
      ["asthma", "gout", "fracture"],
      /^(?:anemia|[a-z ]+(?:itis|ia|ion|za|ne|ain|le))$/,
    ],
    ["attending", ["Dr. Okafor", "Dr. Lindgren"], /^Dr\. [A-Z]\S+$/],
    ["referee", ["A. Okafor", "M. Lindgren"], /^[A-Z]\. [A-Z]\S+$/],
    ["venue", ["Anfield", "Elland Road", "Molineux"], /^Venue [1-3]$/],
  ])("under %s get as many stand-ins of their kind", async (key, values, pattern) => {
    const { kinds, source } = await made(cycle(key, values));
    expect(kinds((row) => row[key])).toEqual(values.map(() => expect.stringMatching(pattern)));
    for (const value of values) expect(source).not.toContain(value);
  });

  test("a stand-in has the sex of the person that it stands for", async () => {
    const { source } = await made(
      table("n,name,sex", 12, (at) => {
        const [first, last, sex] = PEOPLE[[0, 0, 0, 1, 2, 2][at % 6]];
        return [at, `${first} ${last}`, sex];
      }),
    );
    expect(source.match(/"sex": "."/g)).toEqual(['"sex": "F"', '"sex": "F"', '"sex": "M"']);
  });

  test("a sex that changes under one name is someone else's", async () => {
    const names = ["Maria Smith", "John Miller"];
    const { kinds } = await made(
      table("n,owner,sex", 12, (at) => [at, names[at % 2], "FFM"[at % 3]]),
    );
    expect(kinds((row) => row.owner + row.sex)).toHaveLength(4);
  });

  test("M beside H is a woman", async () => {
    const { source } = await made("first name,sexo\nMarta,M\nJorge,H\nPilar,M");
    expect(source).toContain('if($person.sex == "female", "M", "H")');
  });
});

describe("what holds in every row", () => {
  test.each(["q83vEjRWeJA=", "GSInuzbPwLGF0g=="])("Base64 like %s is canonical", async (sig) => {
    const { all } = await made({ sig });
    all((row) => btoa(atob(row.sig)) === row.sig && row.sig.length === sig.length);
  });

  test("a URL ends in the row's number", async () => {
    const { all } = await made(
      [7, 8, 12].map((number) => ({ number, url: `https://a.io/issues/${number}.json` })),
    );
    all((row) => row.url.endsWith(`/issues/${row.number}.json`));
  });

  test("nights lie between two dates", async () => {
    const { all } = await made(
      "from,to,nights\n2024-01-01,2024-01-03,2\n2024-02-10,2024-02-15,5\n2024-03-04,2024-03-05,1",
    );
    all((row) => Date.parse(row.to) - Date.parse(row.from) === row.nights * 86_400_000);
  });

  test("a balance goes on from the row before", async () => {
    const { rows } = await made("amount,balance\n-5,95\n20,115\n-12,103\n7,110");
    expect(rows[0].balance).toBe(100 + rows[0].amount);
    expect(rows[3].balance).toBe(rows[2].balance + rows[3].amount);
  });

  test("a score spells its goals, and other pairs keep their ranges", async () => {
    const { all } = await made(
      "home,away,score,bp\n3,1,3-1,120/80\n0,2,0-2,135/85\n1,4,1-4,110/70",
    );
    all((row) => row.score === `${row.home}-${row.away}` && /^1[1-3]\d\/[78]\d$/.test(row.bp));
  });

  test("no flight ends where it starts", async () => {
    const ports = ["JFK", "LHR", "CDG", "FRA"];
    const { all } = await made(
      table("origin,dest", 24, (at) => [ports[at % 4], ports[(at + 1 + (at % 3)) % 4]]),
    );
    all((row) => row.origin !== row.dest && ports.includes(row.dest));
  });

  test("a price goes by its ticker, which a name goes with", async () => {
    const firms = [
      ["AAA", "Acme Inc.", 100],
      ["BBB", "Globex Corp", 900],
    ];
    const { all } = await made(
      table("ticker,name,price", 24, (at) => [
        ...firms[at % 2].slice(0, 2),
        firms[at % 2][2] + ((at * 7) % 11),
      ]),
    );
    all((row) => (row.ticker === "AAA") === row.price < 200);
  });

  test("phone numbers keep the digit that all start with", async () => {
    const { all } = await made(table("n,phone", 6, (at) => [at, `6${at}1 234 56${at}`]));
    all((row) => /^6\d\d \d{3} \d{3}$/.test(row.phone));
  });
});
