// Moves the keyboard focus, and keeps it nearby when the focused control is removed, hidden or disabled.
import "../../styles/shell/focus.css";

const REGIONS = "[role=tabpanel], section, dialog, header, main";

const canHoldFocus = (element: Element): boolean =>
  element.getClientRects().length > 0 && !element.matches(":disabled");

function regionsAround(element: Element): HTMLElement[] {
  const region = element.parentElement?.closest<HTMLElement>(REGIONS);
  return region ? [region, ...regionsAround(region)] : [];
}

function focusFirst(regions: HTMLElement[]): void {
  const region = [...regions, ...document.querySelectorAll("main")].find(canHoldFocus);
  if (region && !region.hasAttribute("tabindex")) {
    region.tabIndex = -1;
    region.toggleAttribute("data-keeps-focus", true);
  }
  region?.focus({ preventScroll: true });
}

/** Moves the focus from a control to the nearest region that contains it. */
export function giveUpFocus(control: Element): void {
  focusFirst(regionsAround(control));
}

export function focusTabs(): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")].filter(canHoldFocus);
  (tabs.find((tab) => tab.matches("[aria-selected=true]")) ?? tabs[0])?.focus();
}

export function focusMap(): void {
  document.querySelector<HTMLElement>(".map > canvas")?.focus();
}

/** Watches for the focused control to disappear, and then focuses the nearest region that contained it. */
export function keepFocus(): void {
  let last: { control: Element; regions: HTMLElement[] } | undefined;
  const restoreFocus = (): void => {
    if (!last || !document.hasFocus()) return;
    const isFocusLost = document.activeElement === document.body;
    if (!isFocusLost && !last.control.matches(":disabled")) return;
    const { control, regions } = last;
    last = undefined;
    // If the control can still take the focus, then the user left it on purpose.
    if (!canHoldFocus(control)) focusFirst(regions);
  };
  addEventListener("focusin", ({ target }) => {
    if (target instanceof Element) last = { control: target, regions: regionsAround(target) };
  });
  // Not every browser sends `focusout` when a control is removed, disabled or hidden, so watch the DOM as well.
  addEventListener("focusout", () => setTimeout(restoreFocus));
  new MutationObserver(restoreFocus).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ["disabled"],
  });
}
