import { readFileSync } from "node:fs";

/** The folder of the package, whether this runs from `src` or from `dist`. */
export const PACKAGE_ROOT: URL = new URL("../", import.meta.url);

export const VERSION: string = JSON.parse(readFileSync(new URL("package.json", PACKAGE_ROOT), "utf8")).version;
