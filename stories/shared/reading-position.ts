import { useEffect } from 'react';

/** How far the frame was scrolled, for each entry of the site's history that a link has left. */
const positions = new Map<string, number>();

const currentEntry = () => `${parent.history.state?.idx} ${parent.location.href}`;

export function notePosition() {
  positions.set(currentEntry(), scrollY);
}

function returnToPosition() {
  const position = positions.get(currentEntry());
  const heading = document.getElementById(parent.location.hash.slice(1));
  if (position !== undefined) scrollTo(0, position);
  else heading?.scrollIntoView();
}

/** After Back, a browser scrolls its window to where the reader was, but not a frame in it. */
export function useReadingPosition() {
  useEffect(() => {
    if (!frameElement) return undefined;
    returnToPosition();
    parent.addEventListener('popstate', returnToPosition);
    return () => parent.removeEventListener('popstate', returnToPosition);
  }, []);
}
