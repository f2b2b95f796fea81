/** The part of `Storage` that a sort needs. Both methods are synchronous. */
export interface SortStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, text: string): void;
}

/** The `storage` event reaches only other tabs, so hooks in this one tell each other. */
const listeners = /* @__PURE__ */ new Set<() => void>();
/** Sorts that storage refused. Each applies until storage says something new. */
const unsaved = /* @__PURE__ */ new Map<string, { text: string; over: string | null }>();

export function subscribe(onChange: () => void): () => void {
  listeners.add(onChange);
  // React Native has no such events.
  globalThis.addEventListener?.('storage', onChange);
  return () => {
    listeners.delete(onChange);
    globalThis.removeEventListener?.('storage', onChange);
    if (!listeners.size) unsaved.clear();
  };
}

/** In a sandboxed frame, even naming `localStorage` throws. */
function readSaved(key: string, storage: SortStorage | undefined): string | null {
  try {
    const text = (storage ?? localStorage).getItem(key);
    return typeof text === 'string' ? text : null;
  } catch {
    return null;
  }
}

export function readStored(key: string, storage: SortStorage | undefined): string | null {
  const saved = readSaved(key, storage);
  const refused = unsaved.get(key);
  return refused?.over === saved ? refused.text : saved;
}

export function writeStored(key: string, text: string, storage: SortStorage | undefined): void {
  try {
    (storage ?? localStorage).setItem(key, text);
  } catch {
    // It is full or forbidden, which the next lines find out.
  }
  const over = readSaved(key, storage);
  if (over === text) unsaved.delete(key);
  else unsaved.set(key, { text, over });
  for (const listener of [...listeners]) listener();
}
