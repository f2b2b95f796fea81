/** Starts to watch something, and calls `onEnd` when it is over. Gives a function that stops watching. */
export type Watch = (onEnd: () => void) => () => void;

/** Some things that are going on, each watched until it ends. `onChange` hears whether any is left. */
export function createWatches<Name>(onChange?: (hasAny: boolean) => void) {
  const entries = new Map<Name, { watch: Watch; stop: () => void }>();

  function add(name: Name, watch: Watch): void {
    entries.get(name)?.stop();
    entries.set(name, { watch, stop: watch(() => end(name)) });
    onChange?.(true);
  }

  function end(name: Name): void {
    entries.get(name)?.stop();
    if (entries.delete(name)) onChange?.(entries.size > 0);
  }

  /** For an effect. StrictMode stops and starts it, which must not forget an `autoFocus`. */
  function start(): () => void {
    entries.forEach(({ watch }, name) => add(name, watch));
    return () => entries.forEach(({ stop }) => stop());
  }

  const has = (name: Name) => entries.has(name);
  return { add, end, start, has, isEmpty: () => entries.size === 0 };
}
