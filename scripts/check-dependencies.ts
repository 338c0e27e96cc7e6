import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findDependencyFaults } from "./dependencies.ts";
import { isApp, readManifest } from "./manifest.ts";
import { root, workspaceFolders } from "./setup.mjs";

function builtCode(folder: string): string {
  return readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(js|ts)$/.test(file))
    .map((file) => readFileSync(join(folder, "dist", file), "utf8"))
    .join("\n");
}

const libraries = workspaceFolders().filter((folder) => !isApp(folder));
const bundled = Object.fromEntries(
  libraries
    .flatMap((folder) => Object.entries(readManifest(folder).dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@pdf/")),
);

// The root is what a git URL installs: the built command, with the root's dependencies.
const faults = [root, ...workspaceFolders()].flatMap((folder) => {
  const { name, dependencies, peerDependencies } = readManifest(folder);
  const code = builtCode(folder === root ? join(root, "apps/cli") : folder);
  const built = { name, dependencies: { ...dependencies, ...peerDependencies }, code };
  return findDependencyFaults(built, libraries.includes(folder) ? {} : bundled);
});
console.log(faults.join("\n") || "Every package depends on what it loads, and on nothing else.");
process.exitCode = faults.length > 0 ? 1 : 0;
