import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { counted } from "../counted";
import { isRealPlace } from "../state/streets";
import { contestTextLoss } from "../storage/contestText";
import { lessonLink, link } from "../storage/documents";
import { downloadSavedMap, offeredExports } from "../storage/exports";
import { GifExport } from "./GifExport";

/** Firefox opens no longer address. */
const LONGEST_LINK = 1_048_576;
const LONGEST_CHAT_LINK = 2000;

function Copyable({ label, value }: { label: string; value: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  const copy = async (): Promise<void> => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setOutcome("Copied.");
    } catch {
      setOutcome("The browser would not copy it. It is selected: press Ctrl+C.");
    }
  };
  return (
    <>
      <div class="copyable">
        <input ref={field} aria-label={label} readOnly value={value} />
        <button type="button" aria-label={`Copy the ${label.toLowerCase()}`} onClick={copy}>
          Copy
        </button>
      </div>
      <small aria-live="polite">{outcome}</small>
    </>
  );
}

function snippet(address: string): string {
  const attributes = {
    src: address,
    title: "Bio Trip",
    width: "800",
    height: "600",
    style: "border:0;max-width:100%",
  };
  // An element of a document that is never shown escapes the address without loading it.
  const frame = document.implementation.createHTMLDocument().createElement("iframe");
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

/** A link with what its length allows. `file` is what to hand out in its place. */
function Link({ label, address, file }: { label: string; address: string; file: string }): JSX.Element {
  const length = counted(address.length, "character");
  if (address.length > LONGEST_LINK)
    return (
      <p>
        Too large for a link: it would have {length}, and Firefox stops at {LONGEST_LINK.toLocaleString("en")}
        . Send {file} instead.
      </p>
    );
  return (
    <>
      <p>
        {address.length > LONGEST_CHAT_LINK
          ? `It has ${length}. Browsers open it, but chat apps and some mail programs cut links near ${LONGEST_CHAT_LINK.toLocaleString("en")}: there, send ${file}.`
          : `It has ${length}, few enough for chat and mail.`}
        {location.protocol === "file:" &&
          " This page is a file on your computer, so the link works only here."}
      </p>
      <Copyable label={label} value={address} />
    </>
  );
}

function MapLink({ address }: { address: string | undefined }): JSX.Element {
  if (address === undefined || address.length > LONGEST_LINK)
    return (
      <>
        <p>
          This map is too large for a link: Firefox stops at {counted(LONGEST_LINK, "character")}. Send it as
          a file, which opens here with everything in it.
        </p>
        <button type="button" class="primary" onClick={downloadSavedMap}>
          Download the map
        </button>
      </>
    );
  const embedded = `${address}&embed=1`;
  return (
    <>
      <p>The whole map is in the link; nothing is uploaded.</p>
      <Link label="Link" address={address} file="the saved map" />
      {embedded.length <= LONGEST_LINK && (
        <>
          <h3>Embed in a course page</h3>
          <Copyable label="Embed code" value={snippet(embedded)} />
        </>
      )}
    </>
  );
}

export function ShareDialog(): JSX.Element {
  const address = useMemo(link, []);
  const toLesson = useMemo(lessonLink, []);
  return (
    <>
      {toLesson && (
        <>
          <h3>This page of the lesson</h3>
          {toLesson.length <= LONGEST_LINK && (
            <p>Everyone who opens this gets the same pages and questions, without your answers.</p>
          )}
          <Link label="Lesson address" address={toLesson} file="the lesson's file" />
        </>
      )}
      <h3>{toLesson ? "Only its map" : "Link"}</h3>
      <MapLink address={address} />
      <h3>Download</h3>
      {contestTextLoss.value && !isRealPlace.value && <p class="note">{contestTextLoss}</p>}
      <div class="exports">
        {offeredExports.value.map(({ name, about, write, disabled }) => (
          <button key={name} type="button" disabled={disabled} onClick={write}>
            {name} <small>{about}</small>
          </button>
        ))}
        <GifExport />
      </div>
    </>
  );
}
