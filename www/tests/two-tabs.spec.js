// Uses two tabs that share the browser's storage in a random order, and checks that no map is lost.
import { expect, SAMPLE_2, test } from "./fixtures.js";
import { fillLocalStorage, keptTexts, records, reload, wouldAsk } from "./storage.js";
import { fullOnlyAfterFirst } from "./tags.js";

const STEPS = 36;
/** A right limit that is set only on temporary maps (in a lesson or Test my program), so it must never be saved. */
const TEMPORARY_LIMIT = "13";
const TEMPORARY = {
  lesson: { tab: "Lessons", start: /Plain Dijkstra fails/, leave: "Leave the lesson" },
  test: { tab: "Compare", start: "Test my program", leave: "Stop testing" },
};

/** Returns a map's first line, which names it, and its second line, which has the limits that edits change. */
const firstLines = (text) => text.split("\n").slice(0, 2).join("\n");
const nameOf = (state) => /^# (map \d+)\n/.exec(state)?.[1];

async function editorState(app) {
  await app.tab("Trip");
  await app.editor.press("ControlOrMeta+Home");
  await app.painted();
  const isEmpty = await app.page.locator(".cm-placeholder").isVisible();
  return isEmpty ? "" : firstLines(await app.text());
}

async function makeRoom(app) {
  await app.page.evaluate(() => {
    for (const key of Object.keys(localStorage)) if (key.startsWith("filler")) localStorage.removeItem(key);
  });
}

/** Leaves room for small maps, but not for one of 50,000 characters. */
async function nearlyFill(app) {
  await fillLocalStorage(app);
  await app.page.evaluate(() => {
    const key = Object.keys(localStorage).find(
      (each) => localStorage.getItem(each).length > 20_000 && each.startsWith("filler"),
    );
    localStorage.setItem(key, localStorage.getItem(key).slice(10_000));
  });
}

for (const seed of [1, 2, 3]) {
  test(
    `two tabs lose no map in random order ${seed} of pasting, editing, undoing, lessons and tests`,
    fullOnlyAfterFirst(seed - 1),
    async ({ newTab }) => {
      let random = seed * 7919 + Number(process.env.BIOTRIP_SEED ?? 0);
      const below = (count) => {
        random = (random * 48_271) % 2_147_483_647;
        return random % count;
      };
      /**
       * In each tab, `state` is the start of the user's own map. `temporary` says whether a lesson or a test is open.
       */
      const tabs = [];
      for (const _ of [0, 1]) tabs.push({ app: await newTab(), state: "", temporary: new Set() });
      /** The last valid state of each map, by the map's name. */
      const lastValid = new Map();
      let isFull = false;

      const settled = (tab) => expect.poll(() => wouldAsk(tab.app)).toBe(false);
      const pressIfEnabled = (name) => async (tab) => {
        if (await tab.app.button(name).isEnabled()) await tab.app.press(name);
      };
      const isValid = async ({ app }) => !(await app.answer.textContent()).startsWith("No answer");
      const leave = async (tab, kind) => {
        await tab.app.tab(TEMPORARY[kind].tab);
        await tab.app.press(TEMPORARY[kind].leave);
        tab.temporary.delete(kind);
        if (tab.temporary.size === 0) expect(await editorState(tab.app)).toBe(tab.state);
      };
      const leaveAll = async (tab) => {
        for (const kind of [...tab.temporary]) await leave(tab, kind);
      };
      const toggle = (kind) => async (tab) => {
        if (tab.temporary.has(kind)) return leave(tab, kind);
        // Compare needs a valid map.
        if (!(await isValid(tab))) return;
        await tab.app.tab(TEMPORARY[kind].tab);
        await tab.app.press(TEMPORARY[kind].start);
        tab.temporary.add(kind);
      };
      const actions = {
        async paste(tab, step) {
          const isLarge = below(3) === 0;
          const padding = "x".repeat(isLarge ? 120_000 : isFull ? 50_000 : 0);
          await tab.app.paste(`# map ${step}\n${SAMPLE_2}# ${padding}\n`);
          tab.temporary.clear();
          if (!isFull || isLarge) return;
          expect(await wouldAsk(tab.app)).toBe(true);
          await expect(tab.app.notice).toContainText("storage is full");
          await reload(tab.app);
        },
        async edit(tab, step) {
          if (!(await isValid(tab))) return;
          if (tab.temporary.size > 0) await tab.app.field("Right limit").fill(TEMPORARY_LIMIT);
          else await tab.app.field("Left limit").fill(String(100 + step));
        },
        async spoil(tab) {
          await leaveAll(tab);
          for (const key of ["ControlOrMeta+Home", "ArrowDown"]) await tab.app.editor.press(key);
          await tab.app.page.keyboard.insertText("4 x");
        },
        async clear(tab) {
          await leaveAll(tab);
          await tab.app.selectAll();
          await tab.app.page.keyboard.press("Delete");
        },
        async open(tab) {
          const [choice, entries] = [below(100), tab.app.page.locator(".recent .item")];
          await settled(tab);
          const count = (await keptTexts(tab.app)).length;
          await tab.app.press("Open");
          await expect(entries).toHaveCount(count);
          await entries.nth(choice % count).click();
          // A large entry is read in the background.
          await records(tab.app);
          tab.temporary.clear();
        },
        undo: pressIfEnabled("Undo"),
        redo: pressIfEnabled("Redo"),
        lesson: toggle("lesson"),
        test: toggle("test"),
        async reload(tab) {
          await reload(tab.app);
          // A lesson survives a reload, but a test does not. An empty editor is not saved.
          tab.temporary.delete("test");
          if (tab.temporary.size > 0) {
            await tab.app.press(TEMPORARY.lesson.leave);
            tab.temporary.clear();
          }
          if (tab.state !== "") await expect.poll(() => editorState(tab.app)).toBe(tab.state);
        },
        async close(tab) {
          await tab.app.page.close({ runBeforeUnload: true });
          Object.assign(tab, { app: await newTab(), temporary: new Set() });
        },
        async fill({ app }) {
          await (isFull ? makeRoom(app) : nearlyFill(app));
          isFull = !isFull;
        },
      };
      const choices = [...Object.keys(actions), "paste", "edit", "edit", "open", "undo", "undo"];

      for (let step = 0; step < STEPS; step++) {
        const [name, which] = step < 2 ? ["paste", step] : [choices[below(choices.length)], below(2)];
        const tab = tabs[which];
        await test.step(`${step}: ${name} in tab ${which}`, async () => {
          await actions[name](tab, step);
          const state = await editorState(tab.app);
          if (tab.temporary.size === 0 && state !== tab.state) {
            tab.state = state;
            if (nameOf(state) && (await isValid(tab))) lastValid.set(nameOf(state), state);
          }
          for (const each of tabs) await settled(each);
          const kept = async () => (await keptTexts(tab.app)).map(firstLines);
          await expect.poll(kept).toEqual(expect.arrayContaining([...lastValid.values()]));
          // The only map without a name that the user can have is the first example.
          const unexpected = (await kept()).filter((each) => !nameOf(each) && !each.startsWith("4 3 "));
          expect(unexpected).toEqual([]);
          expect((await kept()).filter((each) => each.endsWith(` ${TEMPORARY_LIMIT}`))).toEqual([]);
        });
      }
      const keys = (await records(tabs[0].app)).map(([key]) => key);
      const heads = keys.filter((key) => !key.startsWith("body"));
      expect(keys.filter((key) => key.startsWith("body"))).toEqual(heads.map((key) => `body of ${key}`));
    },
  );
}
