/** A value for one `useSyncExternalStore`. Unlike state, a change of it renders at once. */
export function createStore<Value>(value: Value) {
  let listener: (() => void) | undefined;
  return {
    read: () => value,
    write(this: void, next: Value) {
      value = next;
      listener?.();
    },
    subscribe(this: void, onChange: () => void) {
      listener = onChange;
      return () => (listener = undefined);
    },
  };
}
