// The screen that replaces the page when the wasm module crashes or cannot start. It explains the cause, and lets the
// user recover their text.
import { type JSX, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "../exports/download";
import { pageCopy } from "../exports/pageCopy";
import { userWorkspace } from "../state/workspace/workspaces";
import { stopAutosave } from "../storage/autosave/autosave";
import { claim, lastWork } from "../storage/autosave/entries";
import { KEY_PREFIX, smallShelf } from "../storage/autosave/shelves";
import { carried } from "../storage/carried";
import { linkParameters } from "../storage/links";

let shown = false;

/** Returns the text of the saved map that a reload would open. */
async function storedText(): Promise<string | undefined> {
  try {
    const stored = await (await lastWork())?.stored;
    const { text } = typeof stored === "string" ? JSON.parse(stored) : (stored ?? {});
    return typeof text === "string" ? text : undefined;
  } catch {
    // The saved map is damaged or compressed, and cannot be read here. Leave it in storage unchanged.
    return undefined;
  }
}

/** Saves `text` as a new entry, which the page will open after a reload. */
function keepText(text: string): void {
  const saved = Date.now();
  const entry = { shelf: smallShelf, key: `${KEY_PREFIX}${saved}`, saved, title: "Recovered after an error" };
  smallShelf.write({ entry }, () => JSON.stringify({ format: "biotrip", version: 1, text }));
  claim(entry, true);
}

/**
 * Returns whether a content security policy blocks WebAssembly. Nothing else can stop the empty module from compiling.
 */
function hostForbidsWasm(): boolean {
  if (!("WebAssembly" in globalThis)) return false;
  try {
    new WebAssembly.Module(new TextEncoder().encode("\0asm\x01\0\0\0"));
    return false;
  } catch {
    return true;
  }
}

const downloadThisPage = (): void =>
  download("biotrip.html", pageCopy(linkParameters(location.hash) || carried), "text/html");

function causeOf(error: unknown): string {
  if (!("WebAssembly" in globalThis))
    return "This browser does not support WebAssembly, or has it switched off.";
  if (error instanceof WebAssembly.CompileError)
    return `The cause: ${error}. Bio Trip needs Safari 16.4, Firefox 121, Chrome 111 or later.`;
  return `The cause: ${error}.`;
}

function ForbiddenByHost(): JSX.Element {
  return (
    <main class="fault">
      <div role="alert">
        <h1>Bio Trip cannot run here</h1>
        <p>This site's content security policy blocks WebAssembly, which the solver needs.</p>
      </div>
      <p>Download the page and open it in your browser. It needs no network.</p>
      <div class="row">
        <button type="button" class="primary" onClick={downloadThisPage}>
          Download the page
        </button>
      </div>
      <p>
        If you published this page, add <code>'wasm-unsafe-eval'</code> to the policy's{" "}
        <code>script-src</code>, or move the page to a static host such as GitHub Pages.
      </p>
    </main>
  );
}

function Fault({ heading, cause }: { heading: string; cause: string }): JSX.Element {
  const [kept, setKept] = useState(userWorkspace.text.peek());
  const [cannotStore, setCannotStore] = useState(false);
  const [stored, setStored] = useState<string>();
  useEffect(() => {
    void storedText().then((found) => {
      setStored(found);
      setKept((now) => now || (found ?? ""));
    });
  }, []);
  const retry = (): void => {
    try {
      // Save the text only if it differs from the stored map. Text alone loses the street data, and may be too large to
      // store.
      if (kept && kept !== stored) keepText(kept);
      location.reload();
    } catch {
      setCannotStore(true);
    }
  };
  return (
    <main class="fault">
      <div role="alert">
        <h1>{heading}</h1>
        <p>
          {cause} {kept ? "Your text is safe below." : "The maps saved in this browser are safe."}
        </p>
        {cannotStore && <p>The browser will not store the text, so download it before you reload.</p>}
      </div>
      <textarea
        aria-label="Map input"
        spellcheck={false}
        value={kept}
        onInput={(event) => setKept(event.currentTarget.value)}
      />
      <div class="row">
        <button type="button" class="primary" onClick={retry}>
          Try again
        </button>
        <button type="button" onClick={() => download("biotrip.in", kept)}>
          Download the text
        </button>
      </div>
    </main>
  );
}

export function showFault(root: HTMLElement, heading: string, error: unknown): void {
  if (shown) return;
  shown = true;
  stopAutosave();
  // Render into a new element, because unmounting the old page would call the crashed wasm module.
  const replacement = document.createElement("div");
  root.replaceWith(replacement);
  render(
    hostForbidsWasm() ? <ForbiddenByHost /> : <Fault heading={heading} cause={causeOf(error)} />,
    replacement,
  );
}
