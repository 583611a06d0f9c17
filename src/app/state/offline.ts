// The service worker keeps a copy of the site. A newer copy waits until every tab is closed, or
// until someone asks for it, so that an update interrupts nothing.

import { Store } from "./store.ts";
import { notify } from "./toast.ts";

/** Another copy of Sham on this origin has its own files, and so its own lock. */
const TAB_LOCK = `sham-tab ${new URL(".", location.href).pathname}`;

export const updates = new Store<{ waiting?: ServiceWorker }>({});

export async function workOffline(): Promise<void> {
  void navigator.locks.request(TAB_LOCK, { mode: "shared" }, () => new Promise(() => {}));
  const registration = await navigator.serviceWorker.register("./sw.js");
  const offer = () => {
    // The very first copy waits for a moment too, and is no update.
    if (registration.active) updates.update({ waiting: registration.waiting ?? undefined });
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
}

export async function applyUpdate(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  // The update removes the files that other tabs would go on to load.
  if (held.filter(({ name }) => name === TAB_LOCK).length > 1)
    return notify("Close Sham’s other tabs first.");
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  updates.state.waiting?.postMessage({ type: "SKIP_WAITING" });
}
