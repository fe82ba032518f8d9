// Benchmarks the page on maps of the contest's largest size, 1,000 junctions.
import { generated, median, pan, play, report, timeField } from "./harness.js";

export async function contestSize(app, kind) {
  const times = [];
  for (const seed of [5, 4, 3, 2, 1]) {
    await app.selectAll();
    times.push(
      await app.editor.evaluate(
        (editor, text) => timed(() => dispatchPaste(editor, text)),
        generated(kind, 1000, seed),
      ),
    );
    await app.painted();
  }
  report(
    `${kind} 1000: paste to picture`,
    `${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)}`,
  );
  const left = await app.field("Left limit").inputValue();
  report(
    `${kind} 1000: changed limit to picture`,
    await timeField(app, app.field("Left limit"), [
      ...Array.from({ length: 20 }, (_, step) => 46 + 7 * step),
      left,
    ]),
  );

  await play(app, `${kind} 1000: playing, fitted`);
  await pan(app, `${kind} 1000: panning, fitted`);
  await app.press("Follow the tractor");
  await play(app, `${kind} 1000: playing, following`);
  await pan(app, `${kind} 1000: panning, zoomed in`);
  await app.press("Fit");

  await app.tab("Search");
  const timeline = app.page.getByLabel("Timeline", { exact: true });
  const last = Number(await timeline.getAttribute("max"));
  report(
    `${kind} 1000: scrubbing the search`,
    await timeField(
      app,
      timeline,
      Array.from({ length: 20 }, (_, step) => Math.floor((last * (step + 1)) / 21)),
    ),
  );

  await app.tab("Trip");
  await app.field("Go to junction").fill("1");
  await app.page.keyboard.press("Enter");
  for (const [what, field] of [
    ["time", /^Minutes along exit 1/],
    ["angle", /^Angle of exit 1/],
  ]) {
    const values = Array.from({ length: 20 }, (_, step) => step + 1);
    report(`${kind} 1000: changed ${what} to picture`, await timeField(app, app.field(field), values));
  }
  await app.press("Deselect");

  const chartTimes = [];
  for (let run = 0; run < 5; run++) {
    await app.tab("Trip");
    await app.paste(generated(kind, 999));
    await app.paste(generated(kind, 1000));
    await app.page.waitForTimeout(400);
    const openChart = async (tab) => {
      const start = performance.now();
      tab.click();
      return (await until(() => document.querySelector(".chart[aria-busy=false]"))) - start;
    };
    chartTimes.push(await app.page.getByRole("tab", { name: "Chart" }).evaluate(openChart));
  }
  report(
    `${kind} 1000: click to steering chart`,
    `${median(chartTimes).toFixed(0)} ms, the first time ${chartTimes[0].toFixed(0)}`,
  );
}
