// Operates the page with the pointer, in any of the browser engines.
import { expect } from "@playwright/test";

/**
 * Runs in the page. Scrolls a visible element into view and returns its box. An element with exactly this name is
 * preferred to one whose name only starts with it, so that "Trip" does not find "Trip only".
 */
function boxOf(selector, name, block = "nearest") {
  const nameOf = (element) => (element.ariaLabel ?? element.textContent).trim();
  const matches = [...document.querySelectorAll(selector)].filter(
    (element) => element.checkVisibility() && nameOf(element).startsWith(name),
  );
  const found = (name && matches.find((element) => nameOf(element) === name)) || matches[0];
  found?.scrollIntoView({ block });
  return found?.getBoundingClientRect().toJSON() ?? null;
}

export class Visitor {
  constructor(browser) {
    this.browser = browser;
  }

  painted = () =>
    this.browser.run(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(0)))),
    );

  sees = async (selector, name = "") => (await this.browser.run(boxOf, selector, name)) !== null;

  /** Returns a field's value, or the text of any other element. */
  read = (selector) =>
    this.browser.run((selector) => {
      const element = document.querySelector(selector);
      return element?.value ?? element?.textContent ?? "";
    }, selector);

  expectText = (selector, pattern) => expect.poll(() => this.read(selector), selector).toMatch(pattern);

  /** Returns a point in an element. `across` and `down` are fractions of the element's width and height. */
  async point(selector, { name = "", across = 0.5, down = 0.5 } = {}) {
    await expect.poll(() => this.sees(selector, name), `${selector} ${name} is shown`).toBe(true);
    // A phone's drawer can be shorter than the element, so scroll to the part that is needed.
    const block = down === 0.5 ? "nearest" : down < 0.5 ? "start" : "end";
    const { x, y, width, height } = await this.browser.run(boxOf, selector, name, block);
    return { x: x + across * width, y: y + down * height };
  }

  /** Presses the mouse button at the first point, and moves through the others without releasing it. */
  async hold(first, ...others) {
    await this.browser.move(first);
    await this.browser.down();
    for (const point of others) await this.browser.move(point);
  }

  async release() {
    await this.browser.up();
    await this.painted();
  }

  async drag(...points) {
    await this.hold(...points);
    await this.release();
  }

  click = (point) => this.drag(point);

  /** Presses a button. On a small screen, opens the menu first if the button is not visible. */
  async press(name) {
    if (!(await this.sees("button", name)) && (await this.sees("button", "Menu"))) await this.press("Menu");
    await this.click(await this.point("button", { name }));
  }

  /** Chooses an example by script, because the system draws a `select`'s list and the pointer cannot reach it. */
  async example(name) {
    await this.browser.run((name) => {
      const examples = document.querySelector("[aria-label=Examples]");
      examples.value = name;
      examples.dispatchEvent(new Event("change", { bubbles: true }));
    }, name);
  }
}
