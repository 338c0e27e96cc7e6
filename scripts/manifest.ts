import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The parts of a package.json that the scripts read. */
export interface Manifest {
  name: string;
  version: string;
  files: string[];
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function isApp(folder: string): boolean {
  return basename(dirname(folder)) === "apps";
}

/** As npm names it. */
export function tarballName({ name, version }: Manifest): string {
  return `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
}
