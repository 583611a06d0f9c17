import { Store } from "./store.ts";

const LEAST_MS = 3000;
const MS_PER_CHARACTER = 50;

export const toast = new Store<{ text?: string }>({});
let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a passing message, for as long as it takes to read. */
export function notify(text: string): void {
  toast.update({ text });
  clearTimeout(timer);
  timer = setTimeout(
    () => toast.update({ text: undefined }),
    LEAST_MS + text.length * MS_PER_CHARACTER,
  );
}
