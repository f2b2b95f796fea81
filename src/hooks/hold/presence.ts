// When the visitor has done with a press, a focused element or a popup. No one event says so.

import { isMouse, isPressOrKey, listenAfterReact, listenToPage } from './page-events.js';
import type { Watch } from './watches.js';

// All times are in milliseconds.

/** A tap's click may come this long after the finger lifts, or never. */
const TAP_CLICK_WAIT = 500;
/** A tap leaves no pointer over the rows to hold them while its popup opens, or a second tap comes. */
const AFTER_TAP_TIME = 250;
/** A popup that closes hands focus back from a timer, which must run first. */
const HANDOVER_TIME = 100;
/** No event says that a popup was hidden, so it is looked at this often. */
const POPUP_CHECK_INTERVAL = 100;

/** A native menu or select swallows `pointerup`, and then the next move shows that it is over. */
const PRESS_ENDINGS = ['pointerup', 'pointercancel', 'pointermove', 'click'];

export const watchPress =
  (press: Event): Watch =>
  (onEnd) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stopListening = listenToPage(press.target as Element, PRESS_ENDINGS, (event) => {
      const isClick = event.type === 'click';
      if (!isClick && (timer !== undefined || (event as PointerEvent).buttons)) return;
      const tapDelay = isClick ? AFTER_TAP_TIME : TAP_CLICK_WAIT;
      clearTimeout(timer);
      // Never at once: the click's handlers have yet to run.
      timer = setTimeout(onEnd, isMouse(press) ? 0 : tapDelay);
    });
    return () => {
      clearTimeout(timer);
      stopListening();
    };
  };

/** The mouse is still from a key press until it moves, anywhere in the page. */
export const watchStillMouse =
  (key: Event): Watch =>
  (onEnd) =>
    listenAfterReact(key.target as Element, ['pointermove'], onEnd);

/** Still true while its window is in the background, as `:focus` is not. */
export const hasFocus = (element: Element) =>
  (element.getRootNode() as Document).activeElement === element && !element.matches(':disabled');

/** Browsers send no event when an element with focus is removed or disabled. */
export const watchFocus =
  (element: Element, isInPopup: boolean): Watch =>
  (onEnd) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function check() {
      if (hasFocus(element)) return;
      // Not at once: between two cells, focus is nowhere for a moment.
      timer ??= setTimeout(
        () => {
          timer = undefined;
          if (!hasFocus(element)) onEnd();
        },
        isInPopup ? HANDOVER_TIME : 0,
      );
    }
    const observer = new MutationObserver(check);
    observer.observe(element.getRootNode(), {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled'],
    });
    element.addEventListener('blur', check);
    check();
    return () => {
      clearTimeout(timer);
      observer.disconnect();
      element.removeEventListener('blur', check);
    };
  };

const isShown = (element: Element) =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

/** The visitor has done with a popup when it is hidden, or when they press or type anywhere else. */
export const watchPopup =
  (popup: Element): Watch =>
  (onEnd) => {
    const timer = setInterval(() => {
      if (!isShown(popup)) onEnd();
    }, POPUP_CHECK_INTERVAL);
    // After React, so that the press has taken the hold over.
    const stopListening = listenAfterReact(popup, ['pointerdown', 'keydown'], (event) => {
      if (isPressOrKey(event) && !event.composedPath().includes(popup)) onEnd();
    });
    return () => {
      clearInterval(timer);
      stopListening();
    };
  };
