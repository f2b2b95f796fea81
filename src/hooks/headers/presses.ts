import type { MouseEvent } from 'react';
import { isForHeader } from './header-target.js';

/** A press that travels no further than this is no drag. In CSS pixels. */
const MAX_TREMBLE = 4;
/** Buttons often sink or shrink a little while they are pressed. */
const MAX_SINK = 2;
const CORNER_SIZE = 16;

interface Press {
  x: number;
  y: number;
  isOnControl: boolean;
  /** Whether the press has had some use other than sorting. */
  isTaken(): boolean;
}

const presses = new WeakMap<Element, Press>();

const isGrip = (element: Element) => getComputedStyle(element).cursor.endsWith('resize');

/** Whether the press is on the corner that CSS `resize` gives, which is no element. */
function isOnCorner({ target, clientX, clientY }: MouseEvent<HTMLElement>): boolean {
  const { resize, direction } = getComputedStyle(target as Element);
  if (!resize || resize === 'none') return false;
  const { left, right, bottom } = (target as Element).getBoundingClientRect();
  const fromSide = direction === 'rtl' ? clientX - left : right - clientX;
  return fromSide < CORNER_SIZE && bottom - clientY < CORNER_SIZE;
}

function measure(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2, size: element.clientWidth };
}

/** Gives a test of whether the element has been resized or moved since now. */
function watch(element: Element): () => boolean {
  const before = measure(element);
  return () => {
    const { x, y, size } = measure(element);
    const hasMoved = Math.hypot(x - before.x, y - before.y) > MAX_SINK;
    return element.isConnected && (hasMoved || size !== before.size);
  };
}

export function notePress(event: MouseEvent<HTMLElement>): void {
  const { currentTarget: header, nativeEvent, clientX: x, clientY: y } = event;
  const target = event.target as Element;
  const watched = [target, header.closest('th,[role=columnheader]') ?? header].map(watch);
  const hasChanged = () => watched.some((test) => test());
  const isOnGrip = isGrip(target) || isOnCorner(event);
  // A grip cancels its press, also where the column is at its limit and nothing moves.
  const isClaimed = () => target !== header && nativeEvent.defaultPrevented;

  // A dragged header may be back in its place by the time of the click.
  let hadChanged = false;
  const onRelease = () => void (hadChanged = hasChanged());
  header.ownerDocument.addEventListener('pointerup', onRelease, { capture: true, once: true });

  const isTaken = () => isOnGrip || isClaimed() || hadChanged || hasChanged();
  presses.set(header, { x, y, isOnControl: !isForHeader(event), isTaken });
}

/** After a tap, `mousedown` has the place of the click, which the finger may have missed. */
export function correctPress({ currentTarget, clientX, clientY }: MouseEvent<HTMLElement>): void {
  const press = presses.get(currentTarget);
  if (press) presses.set(currentTarget, { ...press, x: clientX, y: clientY });
}

/**
 * Browsers also send a click at the end of a drag, such as one that resizes the column. A click that
 * only slipped still counts, as it does on any button, unless it slipped off a control in the header.
 */
function endsDrag({ currentTarget, clientX, clientY }: MouseEvent<HTMLElement>): boolean {
  const press = presses.get(currentTarget);
  presses.delete(currentTarget);
  // A click by script or by assistive technology has no place.
  if (!press || (!clientX && !clientY)) return false;
  const hasTravelled = Math.hypot(clientX - press.x, clientY - press.y) > MAX_TREMBLE;
  return press.isOnControl || (hasTravelled && press.isTaken());
}

/** A home-made dropdown has no role to know it by, but it is positioned to hang below the header. */
function isInDropdown(element: Element | null, header: Element): boolean {
  if (!element || element === header) return false;
  const { top, bottom } = element.getBoundingClientRect();
  const edge = header.getBoundingClientRect().bottom;
  const isPositioned = ['absolute', 'fixed'].includes(getComputedStyle(element).position);
  const hangsBelow = top > edge || (isPositioned && bottom > edge + MAX_SINK);
  return hangsBelow || isInDropdown(element.parentElement, header);
}

/** A click that is not meant to sort: it ends a drag, or is on a resize grip or a dropdown. */
export function isStrayClick(event: MouseEvent<HTMLElement>): boolean {
  if (endsDrag(event)) return true;
  const { currentTarget: header } = event;
  const target = event.target as Element;
  return target !== header && (isGrip(target) || isInDropdown(target, header));
}

/** A click that slips selects a few letters. A drag over the whole label means to select it. */
export function unselectLetters(header: Element): void {
  const selection = header.ownerDocument.getSelection();
  if (!selection || selection.isCollapsed) return;
  const range = selection.getRangeAt(0);
  const isWholeLabel = range.toString().trim() === header.textContent?.trim();
  if (header.contains(range.commonAncestorContainer) && !isWholeLabel) selection.removeAllRanges();
}
