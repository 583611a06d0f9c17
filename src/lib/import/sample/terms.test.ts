import { describe, expect, test } from "vitest";
import { made, type Row } from "./testing/made.ts";

describe("a program's terms", () => {
  test.each([
    ["name", "queue.consumer.latency"],
    ["origin", "kafka:topic"],
    ["fault", "SocketTimeout"],
    ["vary", "Accept-Encoding, Content-Type"],
    ["caller", "store/cache.rs:41"],
    ["principalId", "lambda.amazonaws.com"],
    ["note", "note"],
  ])("%s keeps %s from one row", async (key, value) => {
    const { kinds } = await made({ [key]: value, n: 40 });
    expect(kinds((row) => row[key])).toEqual([value]);
  });

  test.each([
    [{ name: "okonjo.worker" }, "okonjo"],
    [{ name: "SarahHandler" }, "Sarah"],
    [{ name: "night.worker", email: "a@b.org" }, "night"],
    [{ username: "cache_worker" }, "cache"],
    [{ password: "SocketTimeout" }, "Socket"],
    [{ origin: "cache.worker.internal" }, "cache"],
    [{ caller: "okonjo/cache.rs:41" }, "okonjo"],
  ])("%j is not copied", async (sample, text) => {
    expect((await made({ ...sample, n: 40 })).source).not.toContain(text);
  });

  test.each([
    [
      "arn:aws:lambda:eu-west-2:210987654321:function:okonjo",
      /^arn:aws:lambda:eu-west-2:\d{12}:function:/,
    ],
    ["arn:aws:s3:::garden/okonjo.png", /^arn:aws:s3:::[a-z-]+$/],
  ])("%s keeps its form", async (arn, form) => {
    const { source, kinds } = await made({ arn });
    expect(kinds((row) => form.test(row.arn))).toEqual([true]);
    expect(source).not.toMatch(/okonjo|garden|210987/);
  });

  test("a word among measures leaves them measures", async () => {
    const { kinds } = await made(["20m", "never", "45m", "5m"].map((ttl) => ({ ttl })));
    expect(kinds(({ ttl }) => ttl.replace(/\d+/, "0"))).toEqual(["0m", "never"]);
  });
});

describe("a log", () => {
  const LOG = [
    { level: "info", msg: "cache loaded in 120ms", entries: 40 },
    { level: "info", msg: "cache loaded in 480ms", entries: 75 },
    { level: "error", msg: "connection to 10.4.0.17 failed", attempt: 2 },
    { level: "warn", msg: "mail bounced for ada@lovelace.org" },
  ];

  test.each([1, 6])("of %i rounds keeps each wording with its level and fields", async (rounds) => {
    const { source, kinds } = await made(Array(rounds).fill(LOG).flat());
    const shapeOf = ({ level, msg, ...rest }: Row) =>
      [level, msg.replace(/\S+@\S+/, "@").replace(/\d[\d.]*/, "0"), ...Object.keys(rest)].join();
    expect(kinds(shapeOf)).toEqual([
      "error,connection to 0 failed,attempt",
      "info,cache loaded in 0ms,entries",
      "warn,mail bounced for @",
    ]);
    expect(source).not.toMatch(/10\.4|lovelace/);
  });

  test.each([
    ["login by okonjo", "okonjo"],
    ["user mark connected", "mark"],
    ["order for Green Garden", "Garden"],
    ["password is orange", "orange"],
    ["pin 731", "pin"],
    ["token: expired", "token"],
    ['search "red jacket"', "jacket"],
    ["my card is lost", "card"],
  ])("leaves out %j, and says so", async (msg, text) => {
    const { source, notes } = await made([...LOG.slice(0, 3), { level: "info", msg }]);
    expect(source).not.toContain(text);
    expect(notes).toContain('Values in "msg" that could be names were not copied.');
  });

  test("stays in order, however short", async () => {
    const { kinds } = await made(
      LOG.map((line) => ({ ...line, time: "2024-05-01T09:30:00.120Z" })),
    );
    expect(kinds(({ time }) => time.slice(0, 19))).toEqual(
      [0, 1, 2, 3].map((at) => `2024-05-01T09:30:0${at}`),
    );
  });

  test("copies no long number", async () => {
    const line = { level: "info", msg: "call 5550100199 failed" };
    expect((await made([line, line, ...LOG])).source).not.toContain("555");
  });
});
