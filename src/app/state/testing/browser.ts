import { vi } from "vitest";

/** As much of a browser's tab as the workspace uses. Its storage holds `quota` characters. */
export function stubBrowser(quota = Infinity): void {
  vi.stubGlobal("localStorage", memoryStorage(quota));
  vi.stubGlobal("sessionStorage", memoryStorage(Infinity));
  vi.stubGlobal("location", { pathname: "", search: "", hash: "" });
  const go = (state: unknown, _: string, hash: string) => {
    Object.assign(history, { state });
    location.hash = hash;
  };
  vi.stubGlobal("history", { state: null, replaceState: go, pushState: go });
  vi.stubGlobal("addEventListener", vi.fn());
}

function memoryStorage(quota: number): object {
  const items: Record<string, string> = {};
  return Object.setPrototypeOf(items, {
    getItem: (key: string) => items[key] ?? null,
    setItem(key: string, value: string) {
      const texts = Object.values({ ...items, [key]: value });
      if (texts.reduce((sum, { length }) => sum + length, 0) > quota)
        throw new DOMException("", "QuotaExceededError");
      items[key] = value;
    },
    removeItem: (key: string) => delete items[key],
  }) as object;
}
