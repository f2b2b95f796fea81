function readsEnv(): boolean {
  try {
    return process.env.NODE_ENV !== '';
  } catch {
    return false;
  }
}

/**
 * False in a browser or worker with no bundler, where `process` does not exist. Each warning still
 * spells out its `NODE_ENV` test in place, which is what lets bundlers drop it.
 */
export const canReadEnv = /* @__PURE__ */ readsEnv();
