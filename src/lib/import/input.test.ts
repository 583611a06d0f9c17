import { describe, expect, it } from "vitest";
import { readInput } from "./input.ts";
import { Numeral, toPlain, type Reading } from "./read/sample.ts";
import { readYaml } from "./read/yaml.ts";

const reading = (text: string) => readInput(text) as Reading;
const read = (text: string) => toPlain(reading(text).sample);

describe("JSON", () => {
  it("keeps the spelling of numbers and the order of keys", () => {
    expect([
      ...(reading('{"2": 1.50, "1": 9007199254740993}').sample as Map<string, unknown>),
    ]).toEqual([
      ["2", new Numeral("1.50")],
      ["1", new Numeral("9007199254740993")],
    ]);
  });

  it("reads documents that follow each other, on any number of lines", () => {
    expect(read('{\n"a": 1\n}\n{\n"a": 2\n}')).toEqual([{ a: 1 }, { a: 2 }]);
  });
});

describe("tables", () => {
  const rows = [
    { zip: "01234", price: 1234.5, sold: true },
    { zip: "54321", price: null, sold: false },
  ];

  it.each([
    ["clean", "zip,price,sold\n01234,1234.50,true\n54321,,false\n"],
    ["with a mark and CRLF", '\uFEFFzip,price,"sold"\r\n01234,1234.50,TRUE\r\n54321,NA,FALSE'],
    ["with decimal commas", "zip;price;sold\n01234;1.234,50;true\n54321;;false"],
    ["with thousands", 'zip,price,sold\n01234,"1,234.50",true\n54321,-,false'],
    [
      "with a title and empty rows",
      "Stock, by shop\n\nzip,price,sold\n\n01234,1234.50,true\n,,\n54321,,false\n\n2 rows",
    ],
    [
      "padded by a spreadsheet",
      "Stock,,,\n,,,\nzip,price,sold,\n01234,1234.50,true,\n54321,,false,\nTotal,1234.50,,",
    ],
    ["with a declared delimiter", 'sep=|\nzip|price|sold\n="01234"|1234.50|true\n54321||false'],
    ["with spaces", "zip, price, sold\n01234, 1234.50, true\n54321, , false"],
  ])("reads the same rows %s", (_, text) => {
    expect(read(text)).toEqual(rows);
  });

  it("reads full-width digits, and one remark in a short column of numbers", () => {
    expect(read("a,b\nx,１２．５\nx,2\nx,3\nx,about 4")).toEqual(
      [12.5, 2, 3, null].map((b) => ({ a: "x", b })),
    );
  });

  it("does not take a row of unknown names for a header", () => {
    expect(read("Tjark Haverkamp,Sales\nNkem Okonkwo,Sales")).toHaveLength(2);
    expect(read("Nombre Completo,Zona\nNkem Okonkwo,Sur")).toHaveLength(1);
  });

  it.each([
    "id,name,phone,city\n1,Ann Lee\n2,Bob Ray\n3,Cy Young,555-123-4567,Boston\n4,Di Moss",
    "id;name;phone;city\n1;Ann Lee\n2\n3\n4;Di Moss",
  ])("fills up the rows of %j", (text) => {
    const made = read(text) as unknown[];
    expect([made.length, made[3]]).toEqual([
      4,
      { id: 4, name: "Di Moss", phone: null, city: null },
    ]);
  });

  it.each(['"Slim" Jim Band', '"Slim" and "Jim"', '"12 inch'])("reads %s between tabs", (act) => {
    expect(read(`id\tact\r\n1\t${act}\r\n2\t"The Others"\r\n`)).toEqual([
      { id: 1, act },
      { id: 2, act: "The Others" },
    ]);
  });

  it("reads one column, also of decimal commas", () => {
    expect(read("price\n1,50\n2,75\n")).toEqual([{ price: 1.5 }, { price: 2.75 }]);
  });

  it("leaves out a row of units and a stray remark, with notes", () => {
    const { sample, notes } = reading(`a,b\n,(kg)\n${"x,1\n".repeat(70)}x,unknown`);
    expect((toPlain(sample) as unknown[]).slice(-2)).toEqual([
      { a: "x", b: 1 },
      { a: "x", b: null },
    ]);
    expect(notes).toEqual([
      expect.stringMatching(/units/),
      expect.stringMatching(/"b" are not numbers/),
    ]);
  });

  it("names repeated and unnamed columns", () => {
    expect(read("a,a,,b\n1,2,3,4")).toEqual([{ a: 1, a_2: 2, column3: 3, b: 4 }]);
  });

  it("does not take a row of data for the header", () => {
    const { sample, notes } = reading("a@example.com,x\nb@example.com,y");
    expect(toPlain(sample)).toEqual([
      { column1: "a@example.com", column2: "x" },
      { column1: "b@example.com", column2: "y" },
    ]);
    expect(notes).toEqual([expect.stringMatching(/first row looks like data/)]);
  });

  it("says how it read a comma that could be either", () => {
    expect(reading("a;b\n1,234;x\n5,678;y").notes).toEqual([
      expect.stringMatching(/"a".*thousands/),
    ]);
    expect(read("a;b\n1,234;0,5")).toEqual([{ a: 1.234, b: 0.5 }]);
  });
});

describe("XML", () => {
  it.each([
    ['<r id="7"><b>1</b><c></c></r>', { r: { "@id": 7, b: 1, c: "" } }],
    ['<r><a id="7">x &amp; <![CDATA[y]]></a></r>', { r: { a: { "@id": 7, "#text": "x & y" } } }],
    ["<r><a><b>1</b><b>2</b></a><a><b>3</b></a></r>", { r: { a: [{ b: [1, 2] }, { b: [3] }] } }],
    ["<r><a>007</a><a>12</a></r>", { r: { a: ["007", "12"] } }],
    ["<data><item>1</item><item>2</item></data>", [1, 2]],
    ["<data><a>1</a></data>", { a: 1 }],
    ["<data><a><b>1</b></a></data>", { data: { a: { b: 1 } } }],
    ["<a>1</a><b>true</b>", { a: 1, b: true }],
  ])("maps %s back", (text, value) => {
    expect(read(text)).toEqual(value);
  });
});

describe("YAML", () => {
  it("follows aliases and merges", () => {
    expect(readYaml("a: &x {b: 1, c: 2}\nd: {c: 3, <<: *x}")).toEqual({
      a: { b: 1, c: 2 },
      d: { b: 1, c: 3 },
    });
  });

  it("turns an alias inside its anchor into a reference", () => {
    expect(readYaml("a/b: &x {next: *x}")).toEqual({ "a/b": { next: { $ref: "#/a~1b" } } });
  });

  it("stops aliases that multiply", () => {
    const levels = Array.from(
      { length: 40 },
      (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`,
    );
    expect(() => readYaml(["a0: &a0 1", ...levels].join("\n"))).toThrow(/aliases multiply/);
  });

  it("takes __proto__ as an ordinary key", () => {
    expect(Object.keys(readYaml("__proto__: {a: 1}") as object)).toEqual(["__proto__"]);
  });
});
