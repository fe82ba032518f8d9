// The root component, which arranges either the full page or the small embedded player.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { IconButton } from "../controls/IconButton";
import { Input } from "../controls/Input";
import { Inspector } from "../controls/junction/Inspector";
import { Player } from "../controls/Player";
import { Steering } from "../controls/steering/Steering";
import { showsFirstExample } from "../examples";
import { MapView } from "../map/MapView";
import { RoadChooser } from "../map/RoadChooser";
import { Toolbar } from "../map/Toolbar";
import { Board } from "../panels/lessons/Board";
import { Panels } from "../panels/Panels";
import { activity } from "../state/activity/activity";
import { embedded, presenting } from "../state/frame/appearance";
import { drawer, makeRoomForStateGraph, resizable, showProblems, tall } from "../state/frame/drawer";
import { dismissNotice, noteNoticeShown, notice } from "../state/frame/notice";
import { panelOpen } from "../state/frame/panel";
import { compact, followKeyboard, keyboardUp } from "../state/frame/screen";
import { Dialogs } from "./dialogs/Dialogs";
import { Grip } from "./Grip";
import { Answer } from "./header/Answer";
import { Header } from "./header/Header";
import { ImportProgress, ImportSummary } from "./Importing";
import { SkipLinks } from "./keyboard/SkipLinks";
import { printAsHandout } from "./printing";
import { preventStrayTaps } from "./strayTaps";
import { TemporaryMapNote } from "./TemporaryMapNote";
import { Welcome } from "./Welcome";

/**
 * Whether a phone is showing the welcome with the first example. The toolbar is then hidden to keep that screen simple.
 * It stays for any other map, which may need a different view.
 */
const isPhoneWelcome = computed(() => compact.value && drawer.value === "welcome" && showsFirstExample.value);

function Notice(): JSX.Element {
  const shown = notice.value;
  useLayoutEffect(() => noteNoticeShown(shown), [shown]);
  return (
    <div role="alert" class="notices">
      <ImportProgress />
      {shown && (
        <div class={shown.isError ? "notice error" : "notice"}>
          <p>{shown.text}</p>
          <IconButton icon="close" label="Dismiss" onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}

function Embed(): JSX.Element {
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

function FullPage(): JSX.Element {
  useEffect(() => (visualViewport ? followKeyboard(visualViewport) : undefined), []);
  useEffect(makeRoomForStateGraph, []);
  useEffect(showProblems, []);
  const projecting = presenting.value && !compact.value;
  // A lesson chooses the view itself, and shows the input and the limits on the pages that need them.
  const { hasOwnControls = false } = activity.value;
  const teaching = hasOwnControls && !compact.value;
  const modes = compact.value
    ? { compact: true, tall: tall.value && resizable.value, typing: keyboardUp.value }
    : { presenting: projecting, teaching, folded: !panelOpen.value };
  const classes = Object.entries(modes).flatMap(([name, applies]) => (applies ? [name] : []));
  return (
    <div class={["app", ...classes].join(" ")} data-drawer={drawer.value}>
      <SkipLinks />
      <Header>
        {projecting && !teaching && (
          <>
            <Toolbar />
            <Steering />
          </>
        )}
      </Header>
      <main>
        <section class="stage" aria-label="Map and timeline">
          {!presenting.value && !hasOwnControls && !isPhoneWelcome.value && <Toolbar />}
          <TemporaryMapNote />
          <ImportSummary />
          <MapView />
          <Board />
          <Player />
        </section>
        <RoadChooser />
        {resizable.value && <Grip />}
        <div class="side">
          <Welcome />
          {!projecting && !teaching && <Steering />}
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

export function App(): JSX.Element {
  useEffect(printAsHandout, []);
  useLayoutEffect(preventStrayTaps, []);
  return embedded ? <Embed /> : <FullPage />;
}
