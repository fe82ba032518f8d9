/**
 * Runs `action` after the next frame is on the screen, so that it does not delay that frame. Returns a function that
 * cancels it.
 */
export function afterFrame(action: () => void): () => void {
  let frame = requestAnimationFrame(() => {
    frame = requestAnimationFrame(action);
  });
  return () => cancelAnimationFrame(frame);
}
