// The Open dialog, which opens a file or a saved map, and explains how to get real streets.
import type { JSX } from "preact";
import { TOWN } from "../../examples";
import { closeDialog } from "../../state/frame/dialog";
import { openFiles } from "../../storage/documents";
import { SavedMaps } from "./SavedMaps";

function choose(files: File[]): void {
  closeDialog();
  if (files.length > 0) void openFiles(files);
}

function tryTown(): void {
  closeDialog();
  TOWN.open();
}

export function OpenDialog(): JSX.Element {
  return (
    <>
      <h3>From a file</h3>
      <p>
        Choose a contest input (with its answer file, if you have it), a zip of samples, a saved map, a lesson
        or an OpenStreetMap file. You can also drop or paste a file anywhere on the page.
      </p>
      <input
        type="file"
        multiple
        aria-label="File to open"
        onChange={(event) => choose([...(event.currentTarget.files ?? [])])}
      />
      <h3>Saved in this browser</h3>
      {location.protocol === "file:" && (
        <p class="soft">
          Some browsers, such as Firefox, keep a separate list for each copy of this file. If you move or
          rename the file, they start a new list.
        </p>
      )}
      <SavedMaps />
      <h3>The streets of a real place</h3>
      <ol class="guide">
        <li>
          On{" "}
          <a href="https://www.openstreetmap.org/export" target="_blank" rel="noreferrer">
            openstreetmap.org
          </a>
          , zoom in on a few streets or a village.
        </li>
        <li>
          Choose <b>Export</b>, then the blue <b>Export</b> button.
        </li>
        <li>
          Open the <b>map.osm</b> that you get. It stays on your computer.
        </li>
      </ol>
      <button type="button" onClick={tryTown}>
        Try an invented town
      </button>
    </>
  );
}
