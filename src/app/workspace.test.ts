import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { encodeLink } from "../lib/permalink/codec.ts";
import { DEFAULT_SETTINGS } from "../lib/settings.ts";
import { listSchemas } from "./storage.ts";
import { Workspace } from "./workspace.ts";

function memoryStorage(): object {
  const items: Record<string, string> = {};
  return Object.setPrototypeOf(items, {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => (items[key] = value),
  }) as object;
}

const savedSources = () =>
  listSchemas()
    .map(({ source }) => source)
    .sort();

beforeEach(() => {
  vi.stubGlobal("localStorage", memoryStorage());
  vi.stubGlobal("sessionStorage", memoryStorage());
  vi.stubGlobal("location", { hash: "" });
  vi.stubGlobal("history", { replaceState: () => (location.hash = "") });
  vi.stubGlobal("addEventListener", vi.fn());
  new Workspace().edit({ source: "1" });
});
afterEach(() => vi.unstubAllGlobals());

test("an edited link survives a reload, beside earlier work", () => {
  location.hash = `#${encodeLink({ source: "2", settings: DEFAULT_SETTINGS })}`;
  new Workspace().edit({ source: "3" });
  expect(new Workspace().getState().draft.source).toBe("3");
  expect(savedSources()).toEqual(["1", "3"]);
});

test("a cut link alerts and changes nothing", () => {
  location.hash = "#v1.99";
  const { alert, draft } = new Workspace().getState();
  expect(alert).toContain("cut");
  expect(draft.source).toBe("1");
});

test("two tabs keep their own edits", () => {
  const [first, second] = [new Workspace(), new Workspace()];
  first.edit({ source: "2" });
  second.edit({ source: "3" });
  expect(savedSources()).toEqual(["2", "3"]);
});

test("editing goes on without storage", () => {
  vi.stubGlobal("localStorage", undefined);
  const workspace = new Workspace();
  workspace.edit({ source: "2" });
  expect(workspace.getState()).toMatchObject({ draft: { source: "2" }, isSaveFailing: true });
});
