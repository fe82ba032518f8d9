// Interprets key presses in a way that works on every keyboard layout.

/** A key press. `key` is a lower-case character or a name such as "Escape". `command` is Ctrl, or Command on a Mac. */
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
 * Returns the chord for a key press, or `undefined` if the browser should handle the key. A key is identified by the
 * character that it types, so shortcuts follow the letters on Dvorak and AZERTY. In a non-Latin alphabet, it is
 * identified by its position on a US keyboard.
 */
export function chordOf(event: KeyboardEvent): Chord | undefined {
  const { key, code } = event;
  // Many layouts type brackets with Option or with AltGr, which Windows reports as Ctrl+Alt.
  if (event.altKey || event.getModifierState("AltGraph"))
    return PUNCTUATION.test(key) && !event.metaKey ? { key, command: false } : undefined;
  const command = event.ctrlKey || event.metaKey;
  if (OTHER_ALPHABET.test(key))
    return { key: /^Key(.)$/.exec(code)?.[1]?.toLowerCase() ?? US_PUNCTUATION[code] ?? key, command };
  return { key: key.length === 1 ? key.toLowerCase() : key, command };
}

/** Returns the digit printed on the key, even on layouts such as AZERTY, where the key alone types something else. */
export function digitOf(event: KeyboardEvent): string | undefined {
  return event.shiftKey || event.altKey ? undefined : /^Digit(\d)$/.exec(event.code)?.[1];
}

export function historyDirection(event: KeyboardEvent): "undo" | "redo" | undefined {
  const chord = chordOf(event);
  if (!chord?.command || (chord.key !== "z" && chord.key !== "y")) return undefined;
  return chord.key === "y" || event.shiftKey ? "redo" : "undo";
}
