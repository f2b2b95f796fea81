// Where an element is, as seen from the one that has `holdProps`.

import type { SyntheticEvent } from 'react';

const TABLE = 'table,[role=table],[role$=grid]';
const CELL = 'td,[role$=cell]';
/** Popups that need no portal. Beside the table, a menu or a list may be there for good. */
const POPUP = `[popover],dialog,[role$=dialog],:is(${CELL}) :is([role=menu],[role=listbox])`;
const OUTSIDE_BODY = 'thead,caption,[role=columnheader],[data-sortable]';
/** What pagers are made of. With another role, such as `combobox`, a button is a field. */
const PAGER_CONTROL =
  ':is(a,button,li,[type=button],[type=submit]):not([role]),[role=button],[role=link]';
const FIELD =
  'textarea,select,[contenteditable]:not([contenteditable=false]),input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=image],[type=range],[type=color],[type=file]),' +
  '[role=combobox],[role=textbox],[role=spinbutton]';
const CONTROL = 'a,button,input,select,textarea,[tabindex],[role^=menuitem],[role=option]';

/** `outside` is the header, the footer's buttons and links, and all the page around the table. */
export type Place = 'body' | 'outside' | 'popup';

/** For an event that React delivered to the wrapper. */
export function placeOfEvent({ target, currentTarget: wrapper }: SyntheticEvent): Place {
  const element = target as Element;
  // React sends a portal's events to the components that rendered it, wherever it is in the page.
  if (!wrapper.contains(element)) return 'popup';
  const popup = element.closest(POPUP);
  if (popup && !popup.contains(wrapper)) return 'popup';
  // Where the rows are cards and no table, all but the headers is the body.
  const isBesideTable = !element.closest(TABLE) && wrapper.querySelector(TABLE);
  const edge = element.closest(PAGER_CONTROL)?.closest('tfoot') ?? element.closest(OUTSIDE_BODY);
  // The header of a table inside an expanded row is part of that row.
  const isInRow = edge && wrapper.contains(edge.parentElement?.closest(CELL) ?? null);
  return isBesideTable || (edge && !isInRow) ? 'outside' : 'body';
}

export const isField = (element: Element): boolean => element.matches(FIELD);

/** A field there holds as one in the body does, but the mouse does not. */
export const isInFooter = (element: Element): boolean => element.closest('tfoot') !== null;

/** A tooltip or a spinner has none. */
export const hasControls = (element: Element): boolean => element.querySelector(CONTROL) !== null;
