// What several controls do with their events.

/** The direction of each arrow key, with y up. */
export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A submit handler that stays on the page. */
export function submitting(
  use: (form: HTMLFormElement) => void,
): (event: Event & { currentTarget: HTMLFormElement }) => void {
  return (event) => {
    event.preventDefault();
    use(event.currentTarget);
  };
}
