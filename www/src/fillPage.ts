// Builds the page by filling in the empty scripts and styles of `index.html`. Both the build and Share use this.

/** Fills each empty script or style with `contentOf(id)`. An element is left unchanged if that returns `undefined`. */
export function fillPage(template: string, contentOf: (id: string) => string | undefined): string {
  return template.replace(/ id="([\w-]+)"[^>]*><\/(script|style)>/g, (empty, id: string, tag: string) => {
    const content = contentOf(id);
    return content === undefined ? empty : ` id="${id}">${content}</${tag}>`;
  });
}
