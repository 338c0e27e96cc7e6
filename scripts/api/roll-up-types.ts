import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

/** Writes each built library's public declarations into `folder`, as one `NAME.d.ts`. */
export function rollUpTypes(checkout: string, folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(join(checkout, "packages"))) {
    const projectFolder = join(checkout, "packages", name);
    if (!existsSync(join(projectFolder, "package.json"))) continue;
    const file = join(folder, `${name}.d.ts`);
    rollUp(projectFolder, file);
    writeFileSync(file, standalone(readFileSync(file, "utf8")));
  }
}

function rollUp(projectFolder: string, untrimmedFilePath: string): void {
  const entry = join(projectFolder, "dist/index.d.ts");
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { extends: "../../tsconfig.base.json", files: [entry], include: [] } },
      dtsRollup: { enabled: true, untrimmedFilePath },
    },
  });
  if (!Extractor.invoke(config).succeeded) throw new Error(`API Extractor failed on ${entry}`);
}

/** Recorded libraries refer to one another, and not to today's. Comments promise nothing. */
function standalone(declarations: string): string {
  return declarations.replace(/(?<=from )['"]@pdf\/([\w-]+)['"]/g, '"./$1.js"').replace(/^ *\/\*\*.*?\*\/\n/gms, "");
}
