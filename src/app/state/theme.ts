import { attempt } from "./attempt.ts";
import { Store } from "./store.ts";

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

const KEY = "sham.theme";

export const themeStore = new Store<{ theme: Theme }>({ theme: "system" });

export function restoreTheme(): void {
  const stored = attempt(() => localStorage.getItem(KEY));
  apply(THEMES.find((theme) => theme === stored) ?? "system");
}

export function chooseTheme(theme: Theme): void {
  attempt(() => localStorage.setItem(KEY, theme));
  apply(theme);
}

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  themeStore.update({ theme });
}
