import { useSyncExternalStore } from "react";

/** A value that lives outside React, for what the whole window shares. */
export function createStore<T>(initial: T) {
  let value = initial;
  const listeners = new Set<() => void>();
  const get = () => value;
  const subscribe = (listener: () => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  const set = (next: T) => {
    value = next;
    listeners.forEach((listener) => listener());
  };
  return { get, set, subscribe, useValue: () => useSyncExternalStore(subscribe, get) };
}

export type Store<T> = ReturnType<typeof createStore<T>>;
