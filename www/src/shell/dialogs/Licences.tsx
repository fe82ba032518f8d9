// The Help dialog's list of the licences of the bundled code.
import notices from "virtual:notices";
import type { JSX } from "preact";

export function Licences(): JSX.Element {
  return (
    <details class="licences">
      <summary>Licences of the code in this page</summary>
      {notices.map(({ names, text }) => (
        <section key={names}>
          <h4>{names}</h4>
          <pre>{text}</pre>
        </section>
      ))}
    </details>
  );
}
