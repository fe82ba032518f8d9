// The page's icons, and a button that shows one.
import type { JSX } from "preact";

/** The SVG path of each icon, on a 24 by 24 grid. */
const ICONS = {
  play: "M8 5v14l11-7z",
  pause: "M7 5h3v14H7zM14 5h3v14h-3z",
  back: "M7 6v12M18 6l-8 6 8 6z",
  forward: "M17 6v12M6 6l8 6-8 6z",
  undo: "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "m15 5 5 5-5 5M20 10H10a5 5 0 0 0 0 10h3",
  moon: "M20 14a8 8 0 1 1-10-10 7 7 0 0 0 10 10z",
  screen: "M3 4h18M5 4v11h14V4M12 15v3l-4 3M12 18l4 3",
  help: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8M12 17h.01",
  close: "M6 6l12 12M18 6 6 18",
  bin: "M5 7h14M10 4h4M7 7l1 13h8l1-13",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  follow: "M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12M12 2v4M12 18v4M2 12h4M18 12h4M12 12h.01",
  biostation: "M3 12l9-7 9 7M5 11v9h14v-9M10 20v-5h4v5",
  box: "M4 10l8-7 8 7M7 8v9h10V8M12 17v4M12 11h.01",
  junction: "M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16M12 9v6M9 12h6",
  road: "M5 16a2.5 2.5 0 1 0 .01 0M19 3a2.5 2.5 0 1 0 .01 0M7 17c7-2 3-8 10-10",
  tidy: "M20 5v5h-5M19.5 10A8 8 0 1 0 20 14",
  fold: "m9 6 6 6-6 6",
  menu: "M4 7h16M4 12h16M4 17h16",
  input: "M6 3h12v18H6zM9 8h6M9 12h6M9 16h3",
  limits: "M12 20 3 9a13 13 0 0 1 18 0zM12 20v-9",
  trip: "M6 15a2.5 2.5 0 1 0 .01 0M18 4a2.5 2.5 0 1 0 .01 0M9 18h6a3 3 0 0 0 0-6H9a3 3 0 0 1 0-6h6",
  search: "M10 4a6 6 0 1 0 .01 0M14.5 14.5 20 20",
  compare: "M4 5h6v14H4zM14 5h6v14h-6z",
  chart: "M4 4v16h16M8 6v5h5v5h6",
  lessons: "M12 7c-2-2-6-2-9-2v13c3 0 7 0 9 2 2-2 6-2 9-2V5c-3 0-7 0-9 2v13",
} as const;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

type Props = {
  icon: IconName;
  label: string;
  onClick: () => void;
  /** Whether the label is also shown as text. By default it is only the tooltip and the accessible name. */
  caption?: boolean;
  pressed?: boolean;
  disabled?: boolean;
  class?: string;
};

export function IconButton({
  icon,
  label,
  caption,
  pressed,
  class: extra = "",
  ...rest
}: Props): JSX.Element {
  return (
    <button
      type="button"
      class={`icon ${extra}`}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...rest}
    >
      <Icon name={icon} />
      {caption && <span>{label}</span>}
    </button>
  );
}
