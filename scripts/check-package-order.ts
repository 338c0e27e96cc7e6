import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { findOrderFaults } from "./package-order.ts";
import { sourceFiles, workspaceFolders } from "./setup.mjs";

const faults = workspaceFolders().flatMap((folder) => {
  const { name, dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return findOrderFaults({
    name,
    folder,
    isApp: basename(dirname(folder)) === "apps",
    dependencies: Object.keys({ ...dependencies, ...devDependencies }),
    sources: new Map(sourceFiles(folder).map((path) => [path, readFileSync(path, "utf8")])),
  });
});
console.log(faults.join("\n") || "Every package imports only from those before it.");
process.exitCode = faults.length > 0 ? 1 : 0;
