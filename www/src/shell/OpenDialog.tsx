import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "../controls/IconButton";
import { closeDialog } from "../state/dialog";
import { openSlot, recentWork } from "../storage/autosave";
import { openFile } from "../storage/documents";
import { deleteSlot, type Slot } from "../storage/slots";

function choose(file: File | undefined): void {
  closeDialog();
  if (file) void openFile(file);
}

function reopen(slot: Slot): void {
  closeDialog();
  openSlot(slot);
}

export function OpenDialog(): JSX.Element {
  const [slots, setSlots] = useState(recentWork);
  const remove = (slot: Slot): void => {
    deleteSlot(slot.key);
    setSlots(recentWork());
  };
  return (
    <>
      <h3>From a file</h3>
      <p>Contest text, a saved map or a lesson. You can also drop it on the page.</p>
      <input
        type="file"
        aria-label="File to open"
        onChange={(event) => choose(event.currentTarget.files?.[0])}
      />
      <h3>Kept in this browser</h3>
      {slots.length === 0 && <p>Nothing yet.</p>}
      <ul class="recent">
        {slots.map((slot) => (
          <li key={slot.key}>
            <button type="button" class="item" onClick={() => reopen(slot)}>
              <span>{slot.title}</span>
              <small>
                {new Date(slot.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
              </small>
            </button>
            <IconButton icon="bin" label={`Delete ${slot.title}`} onClick={() => remove(slot)} />
          </li>
        ))}
      </ul>
    </>
  );
}
