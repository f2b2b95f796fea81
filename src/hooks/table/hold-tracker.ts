import type { FocusEvent, PointerEvent, SyntheticEvent } from 'react';
import { hasFocus, listenBeforeReact, watchFocus } from './presence.js';

export interface HoldProps {
  onPointerEnter(this: void, event: PointerEvent<HTMLElement>): void;
  onPointerOverCapture(this: void, event: PointerEvent<HTMLElement>): void;
  onPointerLeave(this: void): void;
  onPointerDownCapture(this: void, event: PointerEvent<HTMLElement>): void;
  onKeyDownCapture(this: void, event?: SyntheticEvent<HTMLElement>): void;
  onFocus(this: void, event: FocusEvent<HTMLElement>): void;
}

const WATCHED_EVENTS = ['pointerover', 'pointerdown', 'keydown'];
const TABLE = 'table,[role=table],[role$=grid]';
const OUTSIDE_BODY = 'thead,caption,[role=columnheader],[data-sortable]';
const EDITOR =
  'textarea,select,[contenteditable],input:not([type=checkbox],[type=radio],[type=button],[type=submit])';

/** Where the rows are cards and no table, all but the headers is body. */
function isInBody(element: Element, wrapper: Element): boolean {
  const isBesideTable = !element.closest(TABLE) && wrapper.querySelector(TABLE);
  return !isBesideTable && !element.closest(OUTSIDE_BODY);
}

/** React sends a portal's events to the components that rendered it, wherever it is in the page. */
const isInPopup = ({ target, currentTarget }: SyntheticEvent) =>
  !currentTarget.contains(target as Node);

/**
 * Follows the mouse and the focus. A popup counts as part of the table if the visitor was last at
 * work in a cell when it opened.
 */
export function createHoldTracker(onChange: (isHeld: boolean) => void) {
  let isHovered = false;
  let isFocused = false;
  let wasTapped = false;
  /** Whether the last press, key or focus was in a cell or its popup, and the same before that. */
  let isInCell = false;
  let wasInCell = false;
  let wrapper: Element;
  let focused: Element | undefined;
  /** The page's last `pointerover`, unless it was the table's. */
  let overElsewhere: Event | undefined;
  let stopWatchingFocus: (() => void) | undefined;
  let stopListening: (() => void) | undefined;

  const setHovered = (value: boolean) => onChange((isHovered = value) || isFocused);
  const setFocused = (value: boolean) => onChange((isFocused = value) || isHovered);

  /** Each event is taken to be outside the table, until React delivers it there. */
  function onAnyEvent(event: Event): void {
    if (event.type !== 'pointerover') {
      [wasInCell, isInCell] = [isInCell, false];
    } else if (isHovered) {
      overElsewhere = event.composedPath().includes(wrapper) ? undefined : event;
      // No event says that the mouse has left a row or a popup that was removed.
      if (overElsewhere) setTimeout(() => overElsewhere === event && setHovered(false));
    }
  }

  function listen({ currentTarget }: SyntheticEvent): void {
    wrapper = currentTarget;
    stopListening ??= listenBeforeReact(wrapper, WATCHED_EVENTS, onAnyEvent);
  }

  function noteInput(event: SyntheticEvent, isTouch: boolean): void {
    listen(event);
    const inPopup = isInPopup(event);
    isInCell = inPopup ? wasInCell : isInBody(event.target as Element, event.currentTarget);
    wasTapped = isTouch && !inPopup;
  }

  function onPointerOver(event: PointerEvent): void {
    listen(event);
    overElsewhere = undefined;
    const isMouse = event.pointerType !== 'touch' && event.pointerType !== 'pen';
    // A card that opens on hover takes no press and no focus, and the mouse comes straight from its cell.
    const isHoverCard = isHovered && !(focused && hasFocus(focused) && !wrapper.contains(focused));
    setHovered(isMouse && (!isInPopup(event) || isInCell || isHoverCard));
  }

  function onFocus(event: FocusEvent): void {
    listen(event);
    const { target, currentTarget } = event;
    if (!isInPopup(event)) isInCell = isInBody(target, currentTarget);
    // A handler further in may have moved the focus on, and then its event came first.
    const element = focused && hasFocus(focused) ? focused : (focused = target);
    const inPopup = !currentTarget.contains(element);
    // A tap leaves focus on a button, though the visitor has done with it.
    const isFinishedTap = wasTapped && !element.matches(EDITOR);
    wasTapped = false;
    const isHeld = inPopup ? isInCell : !isFinishedTap && isInBody(element, currentTarget);
    stopWatchingFocus?.();
    stopWatchingFocus = isHeld ? watchFocus(element, inPopup, () => setFocused(false)) : undefined;
    setFocused(isHeld);
  }

  const holdProps: HoldProps = {
    onPointerEnter: onPointerOver,
    onPointerOverCapture: onPointerOver,
    onPointerLeave: () => setHovered(false),
    onPointerDownCapture: (event) => noteInput(event, event.pointerType === 'touch'),
    onKeyDownCapture: (event) => event && noteInput(event, false),
    onFocus,
  };

  /** Runs while the table is mounted. StrictMode stops and starts it, after an `autoFocus`. */
  function start(): () => void {
    if (isFocused && focused)
      stopWatchingFocus ??= watchFocus(focused, false, () => setFocused(false));
    return () => {
      stopWatchingFocus?.();
      stopListening?.();
      stopWatchingFocus = stopListening = undefined;
    };
  }

  return { holdProps, start };
}
