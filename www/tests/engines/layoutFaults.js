/** Runs in the page. Lists each control, picture or text that overlaps another or sticks out of its container. */
export function layoutFaults() {
  const SLACK = 2;
  const SOLID = "button, input, select, textarea, svg, canvas, .cm-editor";
  // These elements cover others by design, so their parts are compared only with each other.
  const FLOATING = ".legend, .camera, .inset, .banner, .notice, .region, .draft, .choices, thead";
  const root = document.querySelector("dialog[open]") ?? document.body;
  const faults = new Set();

  const nameOf = (element) =>
    `${element.localName} "${(element.ariaLabel || element.textContent || element.classList.value).trim().slice(0, 40)}"`;
  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const hasArea = ({ left, right, top, bottom }) => right - left > SLACK && bottom - top > SLACK;
  const isWider = (box, frame) => box.left < frame.left - SLACK || box.right > frame.right + SLACK;
  const isHigher = (box, frame) => box.top < frame.top - SLACK || box.bottom > frame.bottom + SLACK;
  const around = (element) => (element === root ? [root] : [element, ...around(element.parentElement)]);
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) &&
    !element.closest(".skip-links") &&
    around(element).every((outer) => getComputedStyle(outer).clipPath === "none");

  /** Trims a line's box to its letters, because the full boxes of closely spaced lines overlap. */
  const letters = ({ x, y, width, height }) => new DOMRect(x, y + 0.2 * height, width, 0.6 * height);
  const linesOf = (text) => {
    const range = new Range();
    range.selectNode(text);
    return [...range.getClientRects()].map(letters);
  };
  const things = [root, ...root.querySelectorAll("*")]
    .filter(
      (element) => !element.parentElement.closest("svg, select, textarea, .cm-editor") && isShown(element),
    )
    .flatMap((element) => {
      const texts = [...element.childNodes].filter((node) => node instanceof Text && node.data.trim());
      const boxes = element.matches("textarea") ? [] : texts.flatMap(linesOf);
      if (element.matches(SOLID)) boxes.push(element.getBoundingClientRect());
      return boxes.map((box) => ({ element, box, layer: element.closest(FLOATING) }));
    })
    .filter(({ box }) => hasArea(box));

  // Content that is scrolled out of view is not a fault and covers nothing. Scrolling sideways is a fault.
  for (const thing of things) {
    for (const outer of around(thing.element)) {
      const { overflowY, textOverflow } = getComputedStyle(outer);
      const frame =
        outer === document.body ? new DOMRect(0, 0, innerWidth, innerHeight) : outer.getBoundingClientRect();
      if (overflowY === "visible" && outer !== root && !outer.matches("button, header")) continue;
      const isCutOff = overflowY !== "auto" && hasArea(thing.box) && isHigher(thing.box, frame);
      if (isCutOff || (isWider(thing.box, frame) && textOverflow !== "ellipsis"))
        faults.add(`${nameOf(thing.element)} sticks out of ${nameOf(outer)}`);
      if (
        overflowY === "auto" &&
        outer.scrollWidth > outer.clientWidth + 1 &&
        !outer.matches("input, select")
      )
        faults.add(`${nameOf(outer)} scrolls sideways by ${outer.scrollWidth - outer.clientWidth} px`);
      thing.box = common(thing.box, frame);
    }
  }

  for (const [index, a] of things.entries())
    for (const b of things.slice(index + 1))
      if (a.layer === b.layer && !a.element.contains(b.element) && hasArea(common(a.box, b.box)))
        faults.add(`${nameOf(a.element)} overlaps ${nameOf(b.element)}`);

  const map = document.querySelector(".map").getBoundingClientRect();
  if (map.width < 0.4 * innerWidth || map.height < 0.2 * innerHeight)
    faults.add(`the map is only ${Math.round(map.width)} × ${Math.round(map.height)} px`);
  return [...faults];
}
