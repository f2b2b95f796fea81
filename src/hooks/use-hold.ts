import { useEffect, useMemo, useRef, useState, type FocusEvent, type PointerEvent } from 'react';

export interface HoldProps {
  onPointerEnter(this: void, event: PointerEvent<HTMLElement>): void;
  onPointerLeave(this: void): void;
  onPointerDownCapture(this: void, event: PointerEvent<HTMLElement>): void;
  onKeyDownCapture(this: void): void;
  onFocus(this: void, event: FocusEvent<HTMLElement>): void;
}

export interface Hold {
  /** For the `hold` option. */
  hold: boolean;
  /** To spread on the table, or on an element around it. */
  holdProps: HoldProps;
}

const TABLE = 'table,[role=table],[role$=grid]';
const OUTSIDE_BODY = 'thead,caption,[role=columnheader],[data-sortable]';
const EDITOR =
  'textarea,select,[contenteditable],input:not([type=checkbox],[type=radio],[type=button],[type=submit])';

/** Where the rows are cards and no table, all but the headers is body. */
function isInBody(element: Element, wrapper: Element): boolean {
  const isBesideTable = !element.closest(TABLE) && wrapper.querySelector(TABLE);
  return !isBesideTable && !element.closest(OUTSIDE_BODY);
}

/** Still true while its window is in the background, as `:focus` is not. */
const hasFocus = (element: Element) =>
  (element.getRootNode() as Document).activeElement === element && !element.matches(':disabled');

/** Browsers send no event when an element with focus is removed or disabled. */
function watchFocus(element: Element, onLoss: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  // Not at once: between two cells, focus is nowhere for a moment.
  function checkSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => hasFocus(element) || onLoss());
  }
  const observer = new MutationObserver(checkSoon);
  observer.observe(element.getRootNode(), {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
  element.addEventListener('blur', checkSoon);
  checkSoon();
  return () => {
    clearTimeout(timer);
    observer.disconnect();
    element.removeEventListener('blur', checkSoon);
  };
}

/** Nor do they say that the mouse has left, if the row under it was removed. */
function watchMouse(wrapper: Element, onLeave: () => void): () => void {
  const page = wrapper.ownerDocument;
  const check = (event: Event) => event.composedPath().includes(wrapper) || onLeave();
  page.addEventListener('pointerover', check, true);
  return () => page.removeEventListener('pointerover', check, true);
}

/** Holds a table's rows in their places while a mouse is over it, or focus is in its body. */
export function useHold(): Hold {
  const [hovered, setHovered] = useState<Element>();
  const [focused, setFocused] = useState<Element>();
  const wasTapped = useRef(false);
  useEffect(() => hovered && watchMouse(hovered, () => setHovered(undefined)), [hovered]);
  useEffect(() => focused && watchFocus(focused, () => setFocused(undefined)), [focused]);

  const holdProps = useMemo(
    (): HoldProps => ({
      onPointerEnter: ({ pointerType, currentTarget }) =>
        setHovered(pointerType === 'touch' || pointerType === 'pen' ? undefined : currentTarget),
      onPointerLeave: () => setHovered(undefined),
      onPointerDownCapture: ({ pointerType }) => void (wasTapped.current = pointerType === 'touch'),
      onKeyDownCapture: () => void (wasTapped.current = false),
      onFocus({ target, currentTarget }) {
        // A tap leaves focus on a button, though the visitor has done with it.
        const isFinishedTap = wasTapped.current && !target.matches(EDITOR);
        wasTapped.current = false;
        const isHeld = !isFinishedTap && isInBody(target, currentTarget);
        // A portal, such as a cell's date picker, holds if the cell that opened it did.
        if (currentTarget.contains(target)) setFocused(isHeld ? target : undefined);
        else setFocused((before) => before && target);
      },
    }),
    [],
  );
  return { hold: !!(hovered ?? focused), holdProps };
}
