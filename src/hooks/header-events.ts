import type { DOMAttributes, KeyboardEvent, MouseEvent, SyntheticEvent } from 'react';

export interface HeaderHandlers {
  onClick(this: void, event: MouseEvent<HTMLElement>): void;
  onMouseDown(this: void, event: MouseEvent<HTMLElement>): void;
  onKeyDown(this: void, event: KeyboardEvent<HTMLElement>): void;
  onKeyUp(this: void, event: KeyboardEvent<HTMLElement>): void;
}

const CONTROLS = 'a[href],button,input,label,select,summary,textarea,[contenteditable],[tabindex]';

const hasModifier = (event: MouseEvent | KeyboardEvent) =>
  event.shiftKey || event.ctrlKey || event.metaKey;

/** False for a control inside the header, and for a portal, whose events React bubbles up to it. */
function isForHeader({ target, currentTarget }: SyntheticEvent<HTMLElement>): boolean {
  const control = (target as Element).closest(CONTROLS);
  return (
    currentTarget.contains(target as Element) &&
    (control === currentTarget || !currentTarget.contains(control))
  );
}

/** Handlers for a `<th>` or its button. The user's own run first, and `preventDefault` cancels. */
export function headerHandlers(
  activate: (hasModifier: boolean) => void,
  own: Pick<DOMAttributes<HTMLElement>, keyof HeaderHandlers> = {},
): HeaderHandlers {
  const after =
    <Event extends SyntheticEvent<HTMLElement>>(
      ownHandler: ((event: Event) => void) | undefined,
      handler: (event: Event) => void,
    ) =>
    (event: Event) => {
      ownHandler?.(event);
      if (!event.defaultPrevented && isForHeader(event)) handler(event);
    };
  const activateBy = (event: MouseEvent | KeyboardEvent) => activate(hasModifier(event));

  return {
    onClick: after(own.onClick, activateBy),
    onMouseDown: after(own.onMouseDown, (event) => {
      if (!hasModifier(event)) return;
      // Shift would select text, and Ctrl or Cmd a cell in Firefox. This stops the focus too.
      event.preventDefault();
      event.currentTarget.focus({ preventScroll: true });
    }),
    onKeyDown: after(own.onKeyDown, (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      // Stops scrolling, and the button's own click, from which Firefox drops Shift.
      event.preventDefault();
      if (!event.repeat) activateBy(event);
    }),
    onKeyUp: after(own.onKeyUp, (event) => {
      // Space clicks a button when it is released.
      if (event.key === ' ') event.preventDefault();
    }),
  };
}
