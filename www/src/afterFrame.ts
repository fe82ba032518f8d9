const LONGEST_WAIT_MS = 200;

/** Puts off what the picture does not need until that, and any input that waits, is dealt with. Returns a function
 * that cancels it. */
export function afterFrame(action: () => void): () => void {
  let isWanted = true;
  const run = (): void => {
    if (isWanted) action();
  };
  requestAnimationFrame(() =>
    // Safari does not tell when it is idle.
    typeof requestIdleCallback === "function"
      ? requestIdleCallback(run, { timeout: LONGEST_WAIT_MS })
      : setTimeout(run),
  );
  return () => {
    isWanted = false;
  };
}
