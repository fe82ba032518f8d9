// The Open dialog's list of the maps that autosave has stored in this browser.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "../../controls/IconButton";
import { dark } from "../../state/frame/appearance";
import { closeDialog } from "../../state/frame/dialog";
import { currentKey, saveNow } from "../../storage/autosave/autosave";
import { type Deletion, deleteEntry, deletions, undoDeletion } from "../../storage/autosave/deleting";
import { allEntries, smallEntries } from "../../storage/autosave/entries";
import { openEntry } from "../../storage/autosave/reopening";
import type { Entry } from "../../storage/autosave/shelves";
import { drawThumbnails, thumbnailOf } from "../../storage/autosave/thumbnails";

function reopen(entry: Entry): void {
  closeDialog();
  void openEntry(entry);
}

/** Saves the current map and then lists the entries, so that the list includes the latest edit. */
function listAfterSaving(): Entry[] {
  saveNow();
  return smallEntries();
}

function Thumbnail({ entry }: { entry: Entry }): JSX.Element {
  const address = thumbnailOf(entry, dark.value);
  if (address) return <img class="thumbnail" src={address} alt="" />;
  return (
    <i class="thumbnail" aria-hidden="true">
      {address === null && "no map"}
    </i>
  );
}

function SavedRow({ entry }: { entry: Entry }): JSX.Element {
  const time = new Date(entry.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <>
      <button type="button" class="item" onClick={() => reopen(entry)}>
        <Thumbnail entry={entry} />
        <div>
          <span>{entry.title}</span> <small>{entry.about}</small>{" "}
          <small>
            {time}
            {entry.key === currentKey() && <b> · your current map</b>}
          </small>
        </div>
      </button>
      <IconButton icon="bin" label={`Delete ${entry.title}`} onClick={() => deleteEntry(entry)} />
    </>
  );
}

function DeletedRow({ deletion }: { deletion: Deletion }): JSX.Element {
  const { entry, stored } = deletion;
  return (
    <>
      <p class="deleted" role="status">
        Deleted “{entry.title}”.{" "}
        {stored !== undefined && "You can undo this until you close or reload the page."}
      </p>
      {stored !== undefined && (
        <button
          type="button"
          aria-label={`Undo deleting ${entry.title}`}
          onClick={() => undoDeletion(deletion)}
        >
          Undo
        </button>
      )}
    </>
  );
}

function Row({ entry, deletion }: { entry: Entry; deletion?: Deletion }): JSX.Element {
  const row = useRef<HTMLLIElement>(null);
  const wasDeleted = useRef(deletion !== undefined);
  // Deleting or restoring a map removes the button that was pressed, so focus the button that replaces it.
  useLayoutEffect(() => {
    if (wasDeleted.current !== (deletion !== undefined)) row.current?.querySelector("button")?.focus();
    wasDeleted.current = deletion !== undefined;
  });
  return <li ref={row}>{deletion ? <DeletedRow deletion={deletion} /> : <SavedRow entry={entry} />}</li>;
}

export function SavedMaps(): JSX.Element {
  const [listed, setListed] = useState(() => ({ entries: listAfterSaving(), deleted: deletions.value }));
  useEffect(() => {
    const deleted = deletions.value;
    void allEntries().then((entries) => setListed({ entries, deleted }));
  }, [deletions.value]);
  const { entries, deleted } = listed;
  useEffect(() => drawThumbnails(entries, dark.value), [entries, dark.value]);
  const rows = [
    ...entries.map((entry) => ({ entry })),
    // A deleted map is saved again if the user goes back to it, and is then listed as usual.
    ...deleted
      .filter((deletion) => !entries.some(({ key }) => key === deletion.entry.key))
      .map((deletion) => ({ entry: deletion.entry, deletion })),
  ].sort((a, b) => b.entry.saved - a.entry.saved);
  if (rows.length === 0)
    return <p>Nothing yet. A map is saved here as soon as you paste, open or edit it.</p>;
  return (
    <ul class="recent">
      {rows.map((row) => (
        <Row key={row.entry.key} {...row} />
      ))}
    </ul>
  );
}
