// The welcome for a first visit, which states the problem and offers the first lesson.
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { lesson, startStory } from "../state/activity/lesson";
import { startProgramTest } from "../state/activity/programTest";
import { dismissWelcome, welcoming } from "../state/frame/welcome";

export function Welcome(): JSX.Element | null {
  // A lesson introduces the problem itself, so starting one in any way dismisses the welcome.
  useSignalEffect(() => {
    if (lesson.value) dismissWelcome();
  });
  if (!welcoming.value) return null;
  return (
    <section class="welcome" aria-label="Welcome">
      <p>
        A tractor must drive from the biostation to the bird box and back, as quickly as it can.{" "}
        <b>There is a limit to how sharply it can turn.</b>
      </p>
      <div class="row">
        <button type="button" class="primary" onClick={() => startStory()}>
          Show me how
        </button>
        <button type="button" class="quiet" onClick={dismissWelcome}>
          No thanks
        </button>
      </div>
      <button type="button" class="link" onClick={startProgramTest}>
        Wrote a solver? Find its bug
      </button>
    </section>
  );
}
