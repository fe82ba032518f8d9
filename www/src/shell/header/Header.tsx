// The bar at the top of the page: the logo, the answer, and the buttons for maps and settings.
import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "../../controls/IconButton";
import { EXAMPLES } from "../../examples";
import { dark, presenting, toggleDark, togglePresenting } from "../../state/frame/appearance";
import { showDialog } from "../../state/frame/dialog";
import { compact } from "../../state/frame/screen";
import { canRedo, canUndo, text, undoOrRedo } from "../../state/work/work";
import { Answer } from "./Answer";
import { Menu } from "./Menu";

function Examples(): JSX.Element {
  const choose = (name: string): void => EXAMPLES.find((example) => example.name === name)?.open();
  const shown = EXAMPLES.find((example) => example.hasText(text.value))?.name ?? "";
  return (
    <select aria-label="Examples" value={shown} onChange={(event) => choose(event.currentTarget.value)}>
      <option value="" disabled>
        Examples
      </option>
      {EXAMPLES.map(({ name }) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

function Undo(): JSX.Element {
  return (
    <IconButton
      caption={compact.value}
      icon="undo"
      label="Undo"
      disabled={!canUndo.value}
      onClick={() => undoOrRedo("undo")}
    />
  );
}

function Commands(): JSX.Element {
  const caption = compact.value;
  return (
    <>
      <div class="row">
        {compact.value && <small aria-hidden="true">Examples</small>}
        <Examples />
        <button type="button" class="quiet" onClick={() => showDialog("new")}>
          New
        </button>
        <button type="button" class="quiet" onClick={() => showDialog("open")}>
          Open
        </button>
        <button type="button" class="quiet" onClick={() => showDialog("share")}>
          Share
        </button>
        {!compact.value && <Undo />}
        <IconButton
          caption={caption}
          icon="redo"
          label="Redo"
          disabled={!canRedo.value}
          onClick={() => undoOrRedo("redo")}
        />
      </div>
      <div class="row settings">
        <IconButton
          caption={caption}
          icon="moon"
          label="Dark theme"
          pressed={dark.value}
          onClick={toggleDark}
        />
        <IconButton
          caption={caption}
          icon="screen"
          label="Presentation mode"
          pressed={presenting.value}
          onClick={togglePresenting}
        />
        <IconButton
          caption={caption}
          icon="help"
          label="Help and shortcuts"
          onClick={() => showDialog("help")}
        />
      </div>
    </>
  );
}

export function Header({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <header>
      <div class="masthead">
        <h1>
          <svg viewBox="0 0 32 32" aria-hidden="true">
            <path d="M16 26 3 12a19 19 0 0 1 26 0z" fill="#f5c836" />
            <path
              d="M16 26q0-11 7-15"
              fill="none"
              stroke="#c9500a"
              stroke-width="2.5"
              stroke-linecap="round"
            />
            <circle cx="16" cy="25" r="5" fill="#2f8a57" />
          </svg>
          <span>Bio Trip</span>
        </h1>
        <Answer />
      </div>
      {children}
      <nav aria-label="Maps and settings">
        {compact.value ? (
          <>
            {presenting.value ? (
              <IconButton caption icon="close" label="Leave" onClick={togglePresenting} />
            ) : (
              <Undo />
            )}
            <Menu>
              <Commands />
            </Menu>
          </>
        ) : (
          <Commands />
        )}
      </nav>
    </header>
  );
}
