// What is left of the page without its engine: an explanation, and the user's text.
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

/** The text of the work that a reload would open. */
async function storedText(): Promise<string | undefined> {
  try {
    const stored = await (await lastWork())?.stored;
    const { text } = typeof stored === "string" ? JSON.parse(stored) : (stored ?? {});
    return typeof text === "string" ? text : undefined;
  } catch {
    // It is damaged or packed. Either way it is left as it is.
    return undefined;
  }
}

function keepText(text: string): void {
  const saved = Date.now();
  const entry = { shelf: smallShelf, key: `${KEY_PREFIX}${saved}`, saved, title: "Kept after a fault" };
  smallShelf.write({ entry }, () => JSON.stringify({ format: "biotrip", version: 1, text }));
  claim(entry, true);
}

/** Every browser that has WebAssembly can compile the empty module, unless a content security policy forbids it. */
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
  if (!("WebAssembly" in globalThis)) return "This browser lacks WebAssembly, or has it switched off.";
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
  const [stuck, setStuck] = useState(false);
  const [stored, setStored] = useState<string>();
  useEffect(() => {
    void storedText().then((found) => {
      setStored(found);
      setKept((now) => now || (found ?? ""));
    });
  }, []);
  const retry = (): void => {
    try {
      // The text alone would come back without its streets, and a large one may not fit.
      if (kept && kept !== stored) keepText(kept);
      location.reload();
    } catch {
      setStuck(true);
    }
  };
  return (
    <main class="fault">
      <div role="alert">
        <h1>{heading}</h1>
        <p>
          {cause} {kept ? "Your text is safe below." : "Any work kept in this browser is untouched."}
        </p>
        {stuck && <p>The browser will not store the text, so download it before you reload.</p>}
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
  // A fresh element, because taking the old page apart would call into the dead engine.
  const replacement = document.createElement("div");
  root.replaceWith(replacement);
  render(
    hostForbidsWasm() ? <ForbiddenByHost /> : <Fault heading={heading} cause={causeOf(error)} />,
    replacement,
  );
}
