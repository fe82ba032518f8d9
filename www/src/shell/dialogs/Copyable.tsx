// A text field for copying links and other text from the Share dialog.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

type Props = { label: string; value: string; multiline?: boolean };

/** A read-only field, with a button that copies its text to the clipboard. */
export function Copyable({ label, value, multiline }: Props): JSX.Element {
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState("");
  useEffect(() => setOutcome(""), [value]);
  const copy = async (): Promise<void> => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setOutcome("Copied.");
    } catch {
      setOutcome("The browser blocked copying. The text is selected, so press Ctrl+C.");
    }
  };
  const shared = { ref: field, "aria-label": label, readOnly: true, value };
  return (
    <>
      <div class="copyable">
        {multiline ? <textarea {...shared} wrap="off" rows={4} /> : <input {...shared} />}
        <button type="button" aria-label={`Copy the ${label.toLowerCase()}`} onClick={copy}>
          Copy
        </button>
      </div>
      <small aria-live="polite">{outcome}</small>
    </>
  );
}
