/** The comment that a map's text starts with, if any. */
export const titleOf = (text: string): string | undefined =>
  /^\s*#+ *(.{1,60})/.exec(text.slice(0, 200))?.[1];
