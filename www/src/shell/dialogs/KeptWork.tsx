// The list of maps that autosave has kept.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "../../controls/IconButton";
import { dark } from "../../state/frame/appearance";
import { closeDialog } from "../../state/frame/dialog";
import { deleteEntry, saveNow } from "../../storage/autosave/autosave";
import { allEntries, smallEntries } from "../../storage/autosave/entries";
import { openEntry } from "../../storage/autosave/reopening";
import type { Entry } from "../../storage/autosave/shelves";
import { drawThumbnails, thumbnailOf } from "../../storage/autosave/thumbnails";

function reopen(entry: Entry): void {
  closeDialog();
  void openEntry(entry);
}

/** The list must include an edit that was made a moment ago. */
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

/** The entry is removed from storage only when the list or the page closes, so Undo has nothing to restore. */
function DeletedRow({ entry, undo }: { entry: Entry; undo: () => void }): JSX.Element {
  const isUndone = useRef(false);
  useLayoutEffect(() => {
    const remove = (): void => void (isUndone.current || deleteEntry(entry));
    addEventListener("pagehide", remove);
    return () => {
      removeEventListener("pagehide", remove);
      remove();
    };
  }, []);
  const onClick = (): void => {
    isUndone.current = true;
    undo();
  };
  return (
    <>
      <p class="deleted" role="status">
        Deleted “{entry.title}”.
      </p>
      <button type="button" aria-label={`Undo deleting ${entry.title}`} onClick={onClick}>
        Undo
      </button>
    </>
  );
}

function Row({ entry }: { entry: Entry }): JSX.Element {
  const [isDeleted, setDeleted] = useState<boolean>();
  const row = useRef<HTMLLIElement>(null);
  // The button that was pressed has gone, so the one that replaces it takes the focus.
  useLayoutEffect(() => {
    if (isDeleted !== undefined) row.current?.querySelector("button")?.focus();
  }, [isDeleted]);
  return (
    <li ref={row}>
      {isDeleted ? (
        <DeletedRow entry={entry} undo={() => setDeleted(false)} />
      ) : (
        <>
          <button type="button" class="item" onClick={() => reopen(entry)}>
            <Thumbnail entry={entry} />
            <div>
              <span>{entry.title}</span> <small>{entry.about}</small>{" "}
              <small>
                {new Date(entry.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
              </small>
            </div>
          </button>
          <IconButton icon="bin" label={`Delete ${entry.title}`} onClick={() => setDeleted(true)} />
        </>
      )}
    </li>
  );
}

export function KeptWork(): JSX.Element {
  const [entries, setEntries] = useState(listAfterSaving);
  useEffect(() => void allEntries().then(setEntries), []);
  useEffect(() => drawThumbnails(entries, dark.value), [entries, dark.value]);
  if (entries.length === 0)
    return <p>Nothing yet. A map is saved here as soon as you paste, open or edit it.</p>;
  return (
    <ul class="recent">
      {entries.map((entry) => (
        <Row key={entry.key} entry={entry} />
      ))}
    </ul>
  );
}
