// No router says in public that it is loading a page, except through hooks of its own. If one of
// these signs goes away, the page counts as loaded, and the address is written without waiting.

import { version } from 'react';
import { pagesRouter, tanStackRouter } from './router-marks.js';

/** The bits of a React root's `pendingLanes` that stand for transitions. */
const transitionLanes = () => (version.startsWith('18.') ? 0x3fffc0 : 0x3fff00);

type Container = { stateNode?: { pendingLanes?: number } } | undefined;

function isInTransition(root: object): boolean {
  const entries = Object.entries(root) as [string, Container][];
  const [, container] = entries.find(([key]) => key.startsWith('__reactContainer')) ?? [];
  return ((container?.stateNode?.pendingLanes ?? 0) & transitionLanes()) !== 0;
}

/** The Next.js App Router renders into `document`, and other apps into a child of its body. */
const possibleRoots = (): object[] =>
  typeof document === 'undefined' ? [] : [document, ...Array.from(document.body?.children ?? [])];

/** Whether a navigation is under way, which a change of address would cancel. */
export const isLoadingPage = (): boolean =>
  possibleRoots().some(isInTransition) ||
  !!pagesRouter()?.clc ||
  tanStackRouter()?.state.status === 'pending';
