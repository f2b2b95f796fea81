import { useMemo, useState, useSyncExternalStore } from 'react';
import { subscribeToNothing } from '../state/subscribe-to-nothing.js';

function once<Value>(read: () => Value): () => Value {
  let result: [Value] | undefined;
  return () => (result ??= [read()])[0];
}

/**
 * What `recall` gave on arrival, until the URL has a parameter or `forget` is called. It is `null`
 * on the server, and from then on. A new `key` is a new arrival.
 */
export function useRecalledSort(
  key: string,
  inUrl: string | null,
  recall: () => string | null,
): [text: string | null, forget: (key: string) => void] {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- only the first `recall` for a key counts
  const onArrival = useMemo(() => once(recall), [key]);
  const text = useSyncExternalStore(subscribeToNothing, onArrival, () => null);
  const [forgotten, forget] = useState<string>();
  const isPending = text !== null && forgotten !== key;
  if (isPending && inUrl !== null) forget(key);
  return [isPending ? text : null, forget];
}
