// What a key means, whatever the keyboard's layout.

/** A letter is in lower case, and a named key has its name. `command` is Ctrl, or a Mac's Command. */
export type Chord = { key: string; command: boolean };

const OTHER_ALPHABET = /^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u;
const PUNCTUATION = /^[!-/:-@[-`{-~]$/;
const US_PUNCTUATION: Record<string, string> = {
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Period: ".",
};

/**
 * A key goes by what it types, so Dvorak and AZERTY keep their own letters. Only in another alphabet does it go by
 * its place. `undefined` leaves it to the browser.
 */
export function chordOf(event: KeyboardEvent): Chord | undefined {
  const { key, code } = event;
  // AltGr, which Windows reports as Ctrl+Alt, and Option are how many layouts type their brackets.
  if (event.altKey || event.getModifierState("AltGraph"))
    return PUNCTUATION.test(key) && !event.metaKey ? { key, command: false } : undefined;
  const command = event.ctrlKey || event.metaKey;
  if (OTHER_ALPHABET.test(key))
    return { key: /^Key(.)$/.exec(code)?.[1]?.toLowerCase() ?? US_PUNCTUATION[code] ?? key, command };
  return { key: key.length === 1 ? key.toLowerCase() : key, command };
}

/** The digit that is printed on the key, even where typing it takes Shift. */
export function digitOf(event: KeyboardEvent): string | undefined {
  return event.shiftKey || event.altKey ? undefined : /^Digit(\d)$/.exec(event.code)?.[1];
}

export function historyDirection(event: KeyboardEvent): "undo" | "redo" | undefined {
  const chord = chordOf(event);
  if (!chord?.command || (chord.key !== "z" && chord.key !== "y")) return undefined;
  return chord.key === "y" || event.shiftKey ? "redo" : "undo";
}
