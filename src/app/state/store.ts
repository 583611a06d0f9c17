import { useSyncExternalStore } from "react";

/** State that lives outside React, so that a keystroke redraws only what shows it. */
export class Store<State extends object> {
  private readonly listeners = new Set<() => void>();

  constructor(public state: Readonly<State>) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  update(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}

/** `select` must give the same value for the same state: a part of it, not a new object. */
export function useStore<State extends object, Part>(
  store: Store<State>,
  select: (state: State) => Part,
): Part {
  return useSyncExternalStore(store.subscribe, () => select(store.state));
}
