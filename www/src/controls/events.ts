// Event helpers that several controls share.

/** The direction of each arrow key as `[x, y]`, with y pointing up. */
export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

type FormEvent<Kind extends Event> = Kind & { currentTarget: HTMLFormElement };
type FormHandlers = {
  onSubmit: (event: FormEvent<Event>) => void;
  onClick: (event: FormEvent<MouseEvent>) => void;
  onKeyPress: (event: FormEvent<KeyboardEvent>) => void;
};

/**
 * Returns the event handlers for a form that calls `use` instead of loading a page. A sandboxed frame may forbid forms,
 * and then the browser never sends `submit`. So the handlers also catch a click on the submit button, and Enter.
 */
export function submitting(use: (form: HTMLFormElement) => void): FormHandlers {
  const submit = (event: FormEvent<Event>): void => {
    event.preventDefault();
    if (event.currentTarget.reportValidity()) use(event.currentTarget);
  };
  return {
    onSubmit: submit,
    onClick(event) {
      if (event.target instanceof Element && event.target.closest("[type=submit]")) submit(event);
    },
    // Unlike `keydown`, `keypress` is not sent when Enter only accepts a suggestion or an input method's text.
    onKeyPress(event) {
      if (event.key === "Enter" && event.target instanceof HTMLInputElement) submit(event);
    },
  };
}
