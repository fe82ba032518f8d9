import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "../controls/IconButton";
import { closeDialog } from "../state/dialog";
import { openSlot, recentWork } from "../storage/autosave";
import { openFiles } from "../storage/documents";
import { deleteSlot, type Slot } from "../storage/slots";

function choose(files: File[]): void {
  closeDialog();
  if (files.length > 0) void openFiles(files);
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
      <p>
        Contest text with its answer file, a zip of samples, a saved map or a lesson. You can also drop or
        paste it anywhere on the page.
      </p>
      <input
        type="file"
        multiple
        aria-label="File to open"
        onChange={(event) => choose([...(event.currentTarget.files ?? [])])}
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
