import { mkdirSync } from "node:fs";
import { join } from "node:path";

/**
 * Returns the environment for a browser whose home is `folder`. Firefox refuses to run as root in a home that another
 * user owns, as in GitHub's containers, and no browser should read or change the developer's own settings.
 */
export function withScratchHome(folder) {
  mkdirSync(folder, { recursive: true });
  return {
    ...process.env,
    HOME: folder,
    XDG_CONFIG_HOME: folder,
    XDG_CACHE_HOME: join(folder, "cache"),
    XDG_DATA_HOME: join(folder, "data"),
  };
}
