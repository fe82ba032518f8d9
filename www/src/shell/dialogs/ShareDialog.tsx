// The Share dialog: links, embed code, the page as one file, and other downloads.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { counted, grouped } from "../../counted";
import { contestTextLoss } from "../../exports/contestText";
import { downloadsMayBeBlocked } from "../../exports/download";
import { offeredExports } from "../../exports/files";
import { downloadWebPage } from "../../exports/webPage";
import { course } from "../../state/activity/lesson";
import { attempt } from "../../state/frame/notice";
import { style } from "../../state/work/style";
import { problem } from "../../state/work/work";
import { lessonLink, link } from "../../storage/documents";
import { Copyable } from "./Copyable";
import { GifExport } from "./GifExport";
import { TextToCopy } from "./TextToCopy";

/** The length of the longest address that Firefox opens. */
const LONGEST_LINK = 1_048_576;
/** About the length at which chat apps and some mail programs cut a link off. */
const LONGEST_CHAT_LINK = 2000;

const isOnThisComputer =
  !location.protocol.startsWith("http") ||
  /^((.*\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(location.hostname);

const fitsLink = (address: string | undefined): address is string =>
  address !== undefined && address.length <= LONGEST_LINK;

function snippet(address: string): string {
  const attributes = {
    src: address,
    title: "Bio Trip",
    width: "800",
    height: "600",
    style: "border:0;max-width:100%",
  };
  // Build the element in a detached document, which escapes the address for HTML without loading it.
  const frame = document.implementation.createHTMLDocument().createElement("iframe");
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

/** Shows a link with advice on where its length will work, or says that the map is too large for a link. */
function Link({ label, address }: { label: string; address: string | undefined }): JSX.Element {
  if (!fitsLink(address))
    return (
      <p>
        This is too large for a link: Firefox allows at most {counted(LONGEST_LINK, "character")}. Send the
        web page instead.
      </p>
    );
  const advice =
    address.length > LONGEST_CHAT_LINK
      ? `. Browsers open it, but chat apps and some mail programs cut links at about ${grouped(LONGEST_CHAT_LINK)} characters. For those, send the web page instead.`
      : ", which is short enough for chat and mail.";
  return (
    <>
      {!isOnThisComputer && <p>{`It has ${counted(address.length, "character")}${advice}`}</p>}
      <Copyable label={label} value={address} />
    </>
  );
}

function Links(): JSX.Element {
  const address = useMemo(link, []);
  const toLesson = useMemo(lessonLink, []);
  const embedded = address && `${address}&embed=1`;
  return (
    <>
      {toLesson && (
        <>
          <h3>Link to this page of the lesson, without your answers</h3>
          <Link label="Lesson address" address={toLesson} />
        </>
      )}
      <h3>{toLesson ? "Link to this map only" : "Link that contains the whole map"}</h3>
      <Link label="Link" address={address} />
      {fitsLink(embedded) && (
        <>
          <h3>Embed in a course page</h3>
          <Copyable label="Embed code" value={snippet(embedded)} />
        </>
      )}
    </>
  );
}

function WebPage(): JSX.Element {
  return (
    <>
      <h3>One file to hand out</h3>
      <div class="web-page">
        <p>
          A complete copy of Bio Trip that opens on{" "}
          {course.value ? "the start of this lesson, without your answers or edits" : "this map"}. It runs
          offline in any browser.
        </p>
        <button
          type="button"
          class={isOnThisComputer ? "primary" : undefined}
          onClick={() => attempt("Cannot make the web page", downloadWebPage)}
        >
          Web page
        </button>
      </div>
      <p class="soft">
        For phones, put the file on a static host such as GitHub Pages, and share its address. The course
        platform Canvas does not run scripts in uploaded files.
      </p>
    </>
  );
}

export function ShareDialog(): JSX.Element {
  return (
    <>
      {problem.value && (
        <p class="note error">
          <b>The input is not a valid map.</b> A PNG or an SVG will show the last valid map and its answer. A
          link, the web page and a saved map will contain the invalid text.
        </p>
      )}
      {downloadsMayBeBlocked && <TextToCopy />}
      {!isOnThisComputer && <Links />}
      <WebPage />
      <h3>Other downloads</h3>
      {contestTextLoss.value && style.value.exports === "contest text" && (
        <p class="note">{contestTextLoss}</p>
      )}
      <div class="exports">
        {offeredExports.value.map(({ name, about, write, disabled }) => (
          <button key={name} type="button" disabled={disabled} onClick={write}>
            {name} <small>{about}</small>
          </button>
        ))}
        <GifExport />
      </div>
      {isOnThisComputer && (
        <details class="local-links">
          <summary>Link and embed code</summary>
          <p>
            These work only on this computer. To share them, put Bio Trip on a web site and make them there.
          </p>
          <Links />
        </details>
      )}
    </>
  );
}
