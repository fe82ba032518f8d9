import type { JSX } from "preact";
import { IconButton } from "../controls/IconButton";
import { PANELS, type Panel, panel, panelOpen, showPanel, toggleFold } from "../state/panel";
import { current } from "../state/work";
import { ChartPanel } from "./ChartPanel";
import { ComparePanel } from "./ComparePanel";
import { LessonsPanel } from "./LessonsPanel";
import { SearchPanel } from "./SearchPanel";
import { TripPanel } from "./TripPanel";

const BODIES: Record<Panel, () => JSX.Element | null> = {
  Trip: TripPanel,
  Search: SearchPanel,
  Compare: ComparePanel,
  Chart: ChartPanel,
  Lessons: LessonsPanel,
};

function onTabKey(event: KeyboardEvent): void {
  const shift = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const next = shift && PANELS.at((PANELS.indexOf(panel.value) + shift) % PANELS.length);
  if (!next) return;
  event.preventDefault();
  showPanel(next);
  document.getElementById(`tab-${next}`)?.focus();
}

export function Panels(): JSX.Element {
  const Body = BODIES[panel.value];
  return (
    <section class="panels" aria-label="Panels">
      <div class="tabs">
        <div role="tablist" aria-label="Panel" onKeyDown={onTabKey}>
          {PANELS.map((name) => (
            <button
              key={name}
              id={`tab-${name}`}
              type="button"
              role="tab"
              aria-selected={panel.value === name}
              tabIndex={panel.value === name ? 0 : -1}
              onClick={() => showPanel(name)}
            >
              {name}
            </button>
          ))}
        </div>
        <IconButton
          class="fold"
          icon="fold"
          label={panelOpen.value ? "Fold the panel away" : "Unfold the panel"}
          onClick={toggleFold}
        />
      </div>
      {panelOpen.value && (
        <div class="panel" role="tabpanel" aria-labelledby={`tab-${panel.value}`}>
          {current.value || panel.value === "Lessons" ? (
            <Body />
          ) : (
            <p class="soft">This needs a valid map. Mend the map input, or pick an example.</p>
          )}
        </div>
      )}
    </section>
  );
}
