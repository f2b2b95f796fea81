import type { SyntheticEvent } from 'react';
import { placeOfEvent, type Place } from './places.js';
import { createWatches } from './watches.js';

/** They are held down for a click, as to select several rows, and start nothing by themselves. */
const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta'];

export const isPress = (event: Event): boolean => event.type === 'pointerdown';

export const isPressOrKey = (event: Event): boolean =>
  isPress(event) ||
  (event.type === 'keydown' && !MODIFIER_KEYS.includes((event as KeyboardEvent).key));

export const isMouse = (event: Event): boolean =>
  event.type !== 'keydown' && !['touch', 'pen'].includes((event as PointerEvent).pointerType);

/** Hears of each event in an element's window, before any element does. */
export function listenToPage(
  element: Element,
  types: string[],
  listener: (event: Event) => void,
): () => void {
  const page = element.ownerDocument.defaultView;
  for (const type of types) page?.addEventListener(type, listener, true);
  return () => types.forEach((type) => page?.removeEventListener(type, listener, true));
}

/** Hears of each event at its target: after React's capture handlers, before others can stop it. */
export const listenAfterReact: typeof listenToPage = (element, types, listener) =>
  listenToPage(element, types, (event) => {
    const [target] = event.composedPath();
    const onArrival = (arrived: Event) => arrived === event && listener(event);
    target.addEventListener(event.type, onArrival, { once: true });
  });

/**
 * Tells `onEvent` of each press, key and arrival of a pointer in the page, once, with its place.
 * Only React knows which portals are the table's, so what it does not deliver is outside.
 */
export function createPageListener(onEvent: (event: Event, place: Place) => void) {
  const wrappers = createWatches<'wrapper'>();
  const delivered = new WeakSet<Event>();

  /** The table's window, which may be a frame's, is not known until its first event. */
  function listen({ currentTarget }: SyntheticEvent): void {
    if (!wrappers.isEmpty()) return;
    wrappers.add('wrapper', () =>
      listenAfterReact(currentTarget, ['pointerdown', 'keydown', 'pointerover'], (event) => {
        if (!delivered.has(event)) onEvent(event, 'outside');
      }),
    );
  }

  function deliver(event: SyntheticEvent): void {
    listen(event);
    delivered.add(event.nativeEvent);
    onEvent(event.nativeEvent, placeOfEvent(event));
  }

  return { listen, deliver, start: wrappers.start };
}
