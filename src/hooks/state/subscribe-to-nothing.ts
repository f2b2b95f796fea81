/** For `useSyncExternalStore`, where there is nothing to listen to. */
export const subscribeToNothing = () => () => {};
