import type { JSX } from "preact";
import { Icon, IconButton } from "../controls/IconButton";
import { closeDrawer, drawer, openDrawer } from "../state/frame/drawer";
import { panel, panelOpen, type Setting, showPanel, toggleFold } from "../state/frame/panel";
import { compact } from "../state/frame/screen";
import { current } from "../state/work/work";
import { PANELS, type Panel } from "../state/workspace/viewState";
import { ChartPanel } from "./ChartPanel";
import { ComparePanel } from "./ComparePanel";
import { LessonsPanel } from "./LessonsPanel";
import { SearchPanel } from "./SearchPanel";
import { TripPanel } from "./TripPanel";

const TABS: Record<Panel, { label: string; Body: () => JSX.Element | null }> = {
  trip: { label: "Trip", Body: TripPanel },
  search: { label: "Search", Body: SearchPanel },
  compare: { label: "Compare", Body: ComparePanel },
  chart: { label: "Chart", Body: ChartPanel },
  lessons: { label: "Lessons", Body: LessonsPanel },
};
const SETTINGS: [Setting, string][] = [
  ["input", "Map input"],
  ["limits", "Limits"],
];

/** On the bar of a compact screen, a second tap puts the drawer away. */
function choose(name: Panel): void {
  if (!compact.value) showPanel(name);
  else if (drawer.value === "panel" && panel.value === name) closeDrawer();
  else openDrawer(name);
}

function onTabKey(event: KeyboardEvent): void {
  const shift = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const next = shift && PANELS.at((PANELS.indexOf(panel.value) + shift) % PANELS.length);
  if (!next) return;
  event.preventDefault();
  choose(next);
  document.getElementById(`tab-${next}`)?.focus();
}

export function Panels(): JSX.Element {
  const { Body } = TABS[panel.value];
  return (
    <section class="panels" aria-label="Panels">
      <div class="tabs">
        {compact.value &&
          SETTINGS.map(([name, label]) => (
            <button
              key={name}
              type="button"
              class="quiet"
              aria-pressed={drawer.value === name}
              onClick={() => (drawer.value === name ? closeDrawer() : openDrawer(name))}
            >
              <Icon name={name} />
              {label}
            </button>
          ))}
        <div role="tablist" aria-label="Panel" onKeyDown={onTabKey}>
          {PANELS.map((name) => (
            <button
              key={name}
              id={`tab-${name}`}
              type="button"
              role="tab"
              aria-selected={panel.value === name}
              tabIndex={panel.value === name ? 0 : -1}
              onClick={() => choose(name)}
            >
              {compact.value && <Icon name={name} />}
              {TABS[name].label}
            </button>
          ))}
        </div>
        {!compact.value && (
          <IconButton
            class="fold"
            icon="fold"
            label={panelOpen.value ? "Fold the panel away" : "Unfold the panel"}
            onClick={toggleFold}
          />
        )}
      </div>
      {(panelOpen.value || compact.value) && (
        <div key={panel.value} class="panel" role="tabpanel" aria-labelledby={`tab-${panel.value}`}>
          {current.value || panel.value === "lessons" ? (
            <Body />
          ) : (
            <p class="soft">This needs a valid map. Mend the map input, or pick an example.</p>
          )}
        </div>
      )}
    </section>
  );
}
