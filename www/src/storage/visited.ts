/** The `localStorage` key that is set on a browser's first visit. If it is missing, no maps have been saved there. */
export const VISITED = "biotrip.visited";
