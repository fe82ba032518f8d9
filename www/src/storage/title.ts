/** Returns the comment at the start of a map's text, if there is one. */
export const titleOf = (text: string): string | undefined =>
  /^\s*#+ *(.{1,60})/.exec(text.slice(0, 200))?.[1];
