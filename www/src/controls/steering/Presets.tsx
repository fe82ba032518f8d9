// Buttons that switch common settings on and off for a street map, such as "No left turns".
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { model, type Preset, type PresetKind, type PresetSettings } from "../../engine";
import { until } from "../../state/until";
import { style } from "../../state/work/style";
import { current, edit, endGroup, shownMap } from "../../state/work/work";

/** The settings from just before each preset was last switched on. Switching the preset off restores them. */
const settingsBefore = until<Partial<Record<PresetKind, PresetSettings>>>([shownMap], {});

function toggle({ kind, is_on }: Preset, settings: PresetSettings): void {
  if (!is_on) settingsBefore.value = { ...settingsBefore.value, [kind]: settings };
  batch(() => {
    for (const wanted of model.switch_preset(kind, settingsBefore.value[kind])) edit(wanted, "preset");
  });
  endGroup();
}

export function Presets(): JSX.Element | null {
  if (!current.value || !style.value.hasPresets) return null;
  const { choices, settings, note } = current.value.presets;
  return (
    <>
      <div class="presets">
        {choices.map((choice) => (
          <button
            key={choice.label}
            type="button"
            aria-pressed={choice.is_on}
            onClick={() => toggle(choice, settings)}
          >
            {choice.label}
          </button>
        ))}
      </div>
      <small class="presets-note">{note}</small>
    </>
  );
}
