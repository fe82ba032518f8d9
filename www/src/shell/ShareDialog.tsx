import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { lessonLink, link } from "../storage/documents";
import { EXPORTS } from "../storage/exports";

/** Chromium's limit on an address. */
const LONGEST_LINK = 2_000_000;
const LONGEST_SAFE_LINK = 8000;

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

export function ShareDialog(): JSX.Element {
  const address = useMemo(link, []);
  const toLesson = useMemo(lessonLink, []);
  return (
    <>
      {toLesson && toLesson.length <= LONGEST_LINK && (
        <>
          <h3>This page of the lesson</h3>
          <p>Everyone who opens this gets the same pages and questions, without your answers.</p>
          <Copyable label="Lesson address" value={toLesson} />
        </>
      )}
      <h3>{toLesson ? "Only its map" : "Link"}</h3>
      {address.length > LONGEST_LINK ? (
        <p>This map is too large for a link. Download the saved map instead.</p>
      ) : (
        <>
          <p>
            The whole map is in the link; nothing is uploaded.
            {address.length > LONGEST_SAFE_LINK &&
              " It is long, and some mail and chat programs will cut it short."}
            {location.protocol === "file:" &&
              " This page is a file on your computer, so the link works only here."}
          </p>
          <Copyable label="Link" value={address} />
          <h3>Embed in a course page</h3>
          <Copyable label="Embed code" value={snippet(`${address}&embed=1`)} />
        </>
      )}
      <h3>Download</h3>
      <div class="exports">
        {EXPORTS.map(({ name, about, write }) => (
          <button key={name} type="button" onClick={write}>
            {name} <small>{about}</small>
          </button>
        ))}
      </div>
    </>
  );
}
