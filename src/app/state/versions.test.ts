import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { blank } from "../examples/starter.ts";
import { addRecord, listRecords } from "./past.ts";
import { forgetDeleted, readSchema, writeSchema } from "./storage.ts";
import { stubBrowser } from "./testing/browser.ts";
import { keepVersion, listVersions, VersionTaker } from "./versions.ts";

const sourcesOf = (id) => listVersions(id).map(({ source }) => source);
const stored = () => Object.values(localStorage).join("").length;
const text = (start, length) => String(start).padEnd(length, "x");

beforeEach(() => {
  stubBrowser();
  vi.useFakeTimers();
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("typing keeps the text as it was opened, and then one every five minutes", () => {
  const taker = new VersionTaker();
  for (let minute = 0; minute < 12; minute++) {
    taker.note("a", text(minute, 3), minute % 2);
    vi.advanceTimersByTime(60_000);
  }
  expect(sourcesOf("a")).toEqual(["10x", "5xx", "0xx"]);
});

test("a held key that deletes much keeps the text from before it", () => {
  const taker = new VersionTaker();
  taker.note("a", "first", 0);
  for (let length = 1000; length > 880; length--) taker.note("a", text("", length), 1);
  expect(sourcesOf("a")).toEqual([text("", 1000), "first"]);
});

test("a text is kept once, and a blank one never", () => {
  for (const source of ["1", "2", " \n", "1"]) keepVersion("a", source);
  expect(sourcesOf("a")).toEqual(["1", "2"]);
});

test("versions are bounded in number and size, and one schema leaves room for the others", () => {
  for (let i = 0; i < 60; i++) keepVersion("a", String(i));
  expect(sourcesOf("a")).toEqual(Array.from({ length: 50 }, (_, i) => String(59 - i)));
  for (let i = 0; i < 20; i++) keepVersion("b", text(i, 90_000));
  expect([sourcesOf("a").length, sourcesOf("b").length]).toEqual([50, 5]);
  for (let i = 0; i < 20; i++) keepVersion(`c${i}`, text(i, 90_000));
  expect(stored()).toBeLessThanOrEqual(1_000_000);
  expect(sourcesOf("c19")).toHaveLength(1);
});

test("the only copy of a very long schema outlasts later versions", () => {
  const sources = ["before", text("", 1_500_000), "after"];
  for (const source of sources) keepVersion("a", source);
  expect(sourcesOf("a").map(({ length }) => length)).toEqual([5, 1_500_000, 6]);
});

test("a schema takes the room it needs from undo histories, then from the oldest versions", () => {
  stubBrowser(10_000);
  for (const start of [1, 2, 3]) keepVersion("a", text(start, 2000));
  addRecord("undo", "a", text("", 2000));
  expect(writeSchema("b", { ...blank(), source: text("", 5000) })).toBe(true);
  expect(listRecords("undo")).toEqual([]);
  expect(sourcesOf("a")).toEqual([text(3, 2000), text(2, 2000)]);
});

test("what cannot be stored anyway costs nothing", () => {
  stubBrowser(10_000);
  writeSchema("a", blank());
  keepVersion("a", text(1, 5000));
  expect(writeSchema("b", { ...blank(), source: text("", 20_000) })).toBe(false);
  expect(addRecord("undo", "a", text("", 6000))).toBe(false);
  expect(keepVersion("a", text(2, 9900))).toBe(false);
  expect([readSchema("a").source, ...sourcesOf("a")]).toEqual([blank().source, text(1, 5000)]);
});

test("a deleted schema's past goes with it", () => {
  writeSchema("a", blank());
  for (const id of ["a", "gone"]) keepVersion(id, "1");
  forgetDeleted();
  expect([sourcesOf("a"), sourcesOf("gone")]).toEqual([["1"], []]);
});
