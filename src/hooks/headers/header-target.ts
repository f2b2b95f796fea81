import type { MouseEvent, SyntheticEvent } from 'react';
import { canReadEnv, warnOnce } from '../../core/warn.js';

const CONTROLS = 'a[href],button,input,label,select,summary,textarea,[contenteditable],[tabindex]';
const OVERLAYS =
  'dialog,menu,[popover],[role$=dialog],[role^=menu],[role=listbox],[role=tooltip],[role=separator]';
/** A press that moves further than this is a drag. In CSS pixels. */
const MAX_CLICK_TRAVEL = 4;

const presses = new WeakMap<Element, { clientX: number; clientY: number }>();

/**
 * False for a control or overlay inside the header, and for a portal, whose events React bubbles
 * up to it.
 */
export function isForHeader({ target, currentTarget }: SyntheticEvent<HTMLElement>): boolean {
  const control = (target as Element).closest(`${CONTROLS},${OVERLAYS}`);
  return (
    currentTarget.contains(target as Element) &&
    (control === currentTarget || !currentTarget.contains(control))
  );
}

export function notePress({ currentTarget, clientX, clientY }: MouseEvent<HTMLElement>): void {
  presses.set(currentTarget, { clientX, clientY });
}

/** Browsers also send a click at the end of a drag, such as one that resizes the column. */
export function isStrayClick({
  target,
  currentTarget,
  clientX,
  clientY,
}: MouseEvent<HTMLElement>): boolean {
  const press = presses.get(currentTarget);
  presses.delete(currentTarget);
  // A click by script or by assistive technology has no place.
  const travel =
    press && (clientX || clientY)
      ? Math.hypot(clientX - press.clientX, clientY - press.clientY)
      : 0;
  if (travel > MAX_CLICK_TRAVEL) return true;
  if (target === currentTarget) return false;
  // A grip shows in its cursor, and a home-made dropdown in hanging below the header.
  return (
    getComputedStyle(target as Element).cursor.endsWith('resize') ||
    (target as Element).getBoundingClientRect().top > currentTarget.getBoundingClientRect().bottom
  );
}

/** A button that is the header's whole label looks as if it sorts, and takes every click. */
export function warnOfInertLabel(
  id: string,
  { target, currentTarget }: SyntheticEvent<HTMLElement>,
): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    const label = (target as Element).closest(
      ':is(button,[role=button]):not([aria-haspopup],[aria-expanded])',
    );
    const text = currentTarget.textContent?.trim();
    warnOnce(
      { name: id },
      'label',
      () =>
        !!text &&
        currentTarget.contains(label) &&
        label?.textContent?.trim() === text &&
        `has a button for its label, and a control inside headerProps does not sort. Spread header(id).cellProps on the cell and header(id).buttonProps on the button instead.`,
    );
  }
}
