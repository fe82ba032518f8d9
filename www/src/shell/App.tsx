import type { JSX } from "preact";
import { IconButton } from "../controls/IconButton";
import { Input } from "../controls/Input";
import { Inspector } from "../controls/Inspector";
import { Player } from "../controls/Player";
import { Steering } from "../controls/Steering";
import { MapView } from "../map/MapView";
import { Toolbar } from "../map/Toolbar";
import { Panels } from "../panels/Panels";
import { embedded, presenting } from "../state/appearance";
import { dismissNotice, notice } from "../state/notice";
import { panelOpen } from "../state/panel";
import { Answer } from "./Answer";
import { Dialogs } from "./Dialogs";
import { Header } from "./Header";
import { Welcome } from "./Welcome";

function Notice(): JSX.Element {
  const shown = notice.value;
  return (
    <div role="alert" class="notices">
      {shown && (
        <div class={shown.isError ? "notice error" : "notice"}>
          <p>{shown.text}</p>
          <IconButton icon="close" label="Dismiss" onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}

export function App(): JSX.Element {
  if (embedded) {
    return (
      <main class="embed stage">
        <h1 class="hidden">Bio Trip</h1>
        <Answer />
        <MapView />
        <Player />
        <Notice />
      </main>
    );
  }
  return (
    <div class={`app${presenting.value ? " presenting" : ""}${panelOpen.value ? "" : " folded"}`}>
      <Header>
        {presenting.value && (
          <>
            <Toolbar />
            <Steering />
          </>
        )}
      </Header>
      <main>
        <section class="stage" aria-label="Map and timeline">
          {!presenting.value && <Toolbar />}
          <MapView />
          <Player />
        </section>
        <div class="side">
          <Welcome />
          {!presenting.value && <Steering />}
          <Inspector />
          <Input />
        </div>
        <Panels />
        <Notice />
      </main>
      <Dialogs />
    </div>
  );
}
