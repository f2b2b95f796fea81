import type { FocusEvent, PointerEvent, SyntheticEvent } from 'react';
import { asInteraction } from './interactions.js';
import { createPageListener, isMouse, isPress, isPressOrKey } from './page-events.js';
import { hasControls, isField, isInFooter, placeOfEvent, type Place } from './places.js';
import { hasFocus, watchFocus, watchPopup, watchPress, watchStillMouse } from './presence.js';
import { createWatches } from './watches.js';

export interface HoldProps {
  onPointerEnter(this: void, event: PointerEvent<HTMLElement>): void;
  onPointerOverCapture(this: void, event: PointerEvent<HTMLElement>): void;
  onPointerMoveCapture?(this: void, event: PointerEvent<HTMLElement>): void;
  onPointerLeave(this: void): void;
  onPointerDownCapture(this: void, event: PointerEvent<HTMLElement>): void;
  onKeyDownCapture(this: void, event?: SyntheticEvent<HTMLElement>): void;
  onFocus(this: void, event: FocusEvent<HTMLElement>): void;
  onAnimationStartCapture?(this: void, event: SyntheticEvent<HTMLElement>): void;
  onToggleCapture?(this: void, event: SyntheticEvent<HTMLElement>): void;
}

/** An element stands for a popup that is open. */
type Reason = 'press' | 'mouse' | 'focus' | Element;

/** For the mouse, whose events say when it has left. */
const untilTold = () => () => {};

/**
 * Rows are held while there is a reason to:
 *
 * - a press, until its click;
 * - the mouse over the body, unless the visitor has since typed elsewhere;
 * - focus in the body, if it is in a field or no press put it there;
 * - an open popup of the body's, which counts as part of the body.
 */
export function createHoldTracker(onChange: (isHeld: boolean) => void) {
  const reasons = createWatches<Reason>(onChange);
  /** Those that the visitor did not open from the body, such as a header's menu. */
  const otherPopups = createWatches<'focus' | Element>();
  const page = createPageListener(onEvent);
  /** The visitor's last press or key. */
  let last = { isInBody: false, isPress: false };
  /** Rows that change under a resting mouse send it events too, and those must not hold. */
  const idle = createWatches<'mouse'>();

  /** A popup is the body's if the visitor came to it from there: by a press or key, or by hovering. */
  function isInBodyAt(place: Place): boolean {
    if (place !== 'popup') return place === 'body';
    return last.isInBody || (reasons.has('mouse') && otherPopups.isEmpty());
  }

  function onEvent(event: Event, place: Place): void {
    const isInBody = isInBodyAt(place);
    if (isPressOrKey(event)) onPressOrKey(event, isInBody);
    if (!isMouse(event)) return;
    if (event.type !== 'pointerover') idle.end('mouse');
    const isOverRows = isInBody && !isInFooter(event.target as Element);
    if (isOverRows && idle.isEmpty()) reasons.add('mouse', untilTold);
    else reasons.end('mouse');
  }

  function onPressOrKey(event: Event, isInBody: boolean): void {
    last = { isInBody, isPress: isPress(event) };
    if (last.isPress) {
      // A press elsewhere starts no hold, but extends an existing one until its click.
      if (isInBody || !reasons.isEmpty()) reasons.add('press', asInteraction(watchPress(event)));
    } else if (!isInBody) {
      idle.add('mouse', watchStillMouse(event));
      reasons.end('mouse');
    }
  }

  function onFocus(event: FocusEvent): void {
    page.listen(event);
    const place = placeOfEvent(event);
    const element = event.target;
    // A handler further in may have moved the focus on, and then its event came first.
    if (!hasFocus(element)) return;
    const isInBody = isInBodyAt(place);
    const isInPopup = place === 'popup';
    last = { ...last, isInBody };
    const watch = watchFocus(element, isInPopup);
    if (isInPopup && !isInBody) otherPopups.add('focus', watch);
    const isAtWork = isInPopup || isField(element) || !last.isPress;
    if (isInBody && isAtWork) reasons.add('focus', asInteraction(watch));
    else reasons.end('focus');
  }

  /**
   * A popup that takes no focus is known by an animation or a native `toggle`. One that is closing
   * has those too, so each popup is watched by itself.
   */
  function onPopupChange(event: SyntheticEvent): void {
    const popup = event.target as Element;
    if (placeOfEvent(event) !== 'popup' || !hasControls(popup)) return;
    if (isInBodyAt('popup')) reasons.add(popup, asInteraction(watchPopup(popup)));
    else otherPopups.add(popup, watchPopup(popup));
  }

  const holdProps: HoldProps = {
    onPointerEnter: page.listen,
    onPointerOverCapture: page.deliver,
    onPointerMoveCapture(event) {
      if (idle.has('mouse')) page.deliver(event);
    },
    onPointerLeave: () => reasons.end('mouse'),
    onPointerDownCapture: page.deliver,
    onKeyDownCapture: (event) => event && page.deliver(event),
    onFocus,
    onAnimationStartCapture: onPopupChange,
    onToggleCapture: onPopupChange,
  };

  /** Runs while the table is on screen. */
  function start(): () => void {
    const stops = [page.start(), reasons.start(), otherPopups.start(), idle.start()];
    return () => stops.forEach((stop) => stop());
  }

  return { holdProps, start };
}
