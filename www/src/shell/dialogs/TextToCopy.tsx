// The Share dialog's fallback for when downloads may be blocked: the content of each text file, ready to copy.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { offeredExports } from "../../exports/files";
import { text } from "../../state/work/work";
import { Copyable } from "./Copyable";

const INPUT = "Map input";

export function TextToCopy(): JSX.Element {
  const [chosen, setChosen] = useState(INPUT);
  const files = offeredExports.value.filter((file) => file.text && !file.disabled);
  const content = useMemo(
    () => files.find(({ name }) => name === chosen)?.text?.() ?? text.value,
    [chosen, text.value],
  );
  return (
    <>
      <p class="note">
        Bio Trip is inside another page here, which may block downloads. If a button below saves nothing, copy
        the text instead.
      </p>
      <label class="row text-to-copy">
        Text to copy
        <select value={chosen} onChange={(event) => setChosen(event.currentTarget.value)}>
          {[INPUT, ...files.map(({ name }) => name)].map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <Copyable label="Text" value={content} multiline />
    </>
  );
}
