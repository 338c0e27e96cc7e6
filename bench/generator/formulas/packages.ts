import { createRequire } from "node:module";
import { dirname } from "node:path";

const INSTALL_PACKAGES = "npm run pnpm -- --dir bench install";

/** The folder of one of the npm packages in `bench`, or of a package that the one in the folder `from` depends on. */
export function packageFolder(name: string, from = import.meta.dirname): string {
  try {
    return dirname(createRequire(`${from}/`).resolve(`${name}/package.json`));
  } catch (cause) {
    throw new Error(`the package ${name} is not installed: run ${INSTALL_PACKAGES}`, { cause });
  }
}
