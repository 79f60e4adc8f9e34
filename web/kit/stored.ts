import { useState } from "react";

/** A browser may forbid storage, or have filled it; the pages then simply forget. */
export function recall<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(localStorage.getItem(`matchdesk:${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`matchdesk:${key}`);
    else localStorage.setItem(`matchdesk:${key}`, JSON.stringify(value));
  } catch {
    return;
  }
}

/** State that outlives a reload. The key must not change while the component is mounted. */
export function useStored<Value>(key: string): [Value | undefined, (value: Value | undefined) => void] {
  const [value, setValue] = useState(() => recall<Value>(key));
  function store(next: Value | undefined): void {
    remember(key, next);
    setValue(next);
  }
  return [value, store];
}
