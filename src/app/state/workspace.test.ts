import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { encodeLink } from "../../lib/permalink/codec.ts";
import { DEFAULT_SETTINGS } from "../../lib/settings.ts";
import { listSchemas } from "./storage.ts";
import { stubBrowser } from "./testing/browser.ts";
import { Workspace } from "./workspace.ts";

const savedSources = () =>
  listSchemas()
    .map(({ source }) => source)
    .sort();

beforeEach(() => {
  stubBrowser();
  new Workspace().edit({ source: "1" });
});
afterEach(() => vi.unstubAllGlobals());

test("an edited link survives a reload, beside earlier work", () => {
  location.hash = `#${encodeLink({ source: "2", settings: DEFAULT_SETTINGS })}`;
  new Workspace().edit({ source: "3" });
  expect(new Workspace().state.draft.source).toBe("3");
  expect(savedSources()).toEqual(["1", "3"]);
});

test("a cut link alerts and changes nothing", () => {
  location.hash = "#v1.99";
  const { alert, draft } = new Workspace().state;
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
  expect(workspace.state).toMatchObject({ draft: { source: "2" }, isSaveFailing: true });
});

test("an entry that was stored without a name opens whole", () => {
  localStorage.setItem(
    "sham.schema.old",
    '{"version":1,"source":"[(3), name]","settings":{"seed":"9"},"savedAt":9000000000000}',
  );
  expect(listSchemas()[0]).toMatchObject({
    name: "",
    source: "[(3), name]",
    settings: { seed: "9" },
  });
});

test("deleting the open schema opens the next, and can be undone", () => {
  const workspace = new Workspace();
  workspace.create({ name: "Two", source: "2", settings: DEFAULT_SETTINGS });
  const created = listSchemas().find(({ name }) => name === "Two");
  workspace.remove(created.id);
  expect([workspace.state.draft.source, savedSources()]).toEqual(["1", ["1"]]);
  workspace.restore(created);
  expect(listSchemas()).toContainEqual(created);
});
