// The tabs, and the panel that is selected. On a compact screen the tabs form a bar that opens the drawer.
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

const TABS: Record<Panel, { label: string; tooltip: string; Body: () => JSX.Element | null }> = {
  trip: { label: "Trip", tooltip: "Lists the best trip, road by road.", Body: TripPanel },
  search: { label: "Search", tooltip: "Runs Dijkstra's algorithm one step at a time.", Body: SearchPanel },
  compare: {
    label: "Compare",
    tooltip: "Compares common wrong methods with the right one.",
    Body: ComparePanel,
  },
  chart: { label: "Chart", tooltip: "Shows the answer for every pair of limits.", Body: ChartPanel },
  lessons: {
    label: "Lessons",
    tooltip: "Explains the problem, with questions and puzzles.",
    Body: LessonsPanel,
  },
};
const SETTINGS: [Setting, string][] = [
  ["input", "Map input"],
  ["limits", "Limits"],
];

/** Shows a panel. On a compact screen, tapping the tab of the open panel closes the drawer. */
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
              title={TABS[name].tooltip}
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
            <p class="soft">This panel needs a valid map. Fix the input, or pick an example.</p>
          )}
        </div>
      )}
    </section>
  );
}
