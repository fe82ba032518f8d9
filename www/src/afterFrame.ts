/** Puts off what the next picture does not need until that is on the screen. Returns a function that cancels it. */
export function afterFrame(action: () => void): () => void {
  let frame = requestAnimationFrame(() => {
    frame = requestAnimationFrame(action);
  });
  return () => cancelAnimationFrame(frame);
}
