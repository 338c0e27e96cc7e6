import { dirname, isAbsolute, relative, resolve, sep } from "node:path";

/** A package imports only from packages before it. Apps come after them all, and nothing imports an app. */
const ORDER = [
  "transcribe-format",
  "workdir-guard",
  "core",
  "render",
  "ocr",
  "extract",
  "figures",
  "read",
  "providers",
  "analyze",
  "transcribe",
  "edit",
  "stamp",
  "tools",
].map((name) => `@pdf/${name}`);

/** The folders of a package that is built in stages. Each imports only from earlier rows, never from its own. */
const STAGES: Record<string, string[][]> = {
  "@pdf/extract": [
    ["collections"],
    ["model"],
    ["graphics"],
    ["text"],
    ["regions"],
    ["tables", "math", "figures", "code", "annotations"],
    ["prose"],
    ["order"],
    ["page", "ocr"],
    ["handouts"],
    ["workers"],
    ["document"],
    ["output"],
    ["index.ts"],
  ],
};

export interface Workspace {
  name: string;
  folder: string;
  isApp: boolean;
  dependencies: string[];
  /** Source text by path. */
  sources: Map<string, string>;
}

const IMPORT = /\b(?:from|import)\s*\(?\s*"([^"]+)"/g;

export function findOrderFaults({ name, folder, isApp, dependencies, sources }: Workspace): string[] {
  if (!isApp && !ORDER.includes(name)) return [`${name} has no place in the package order`];
  const allowed = isApp ? ORDER : ORDER.slice(0, ORDER.indexOf(name));
  const faults = dependencies
    .filter((other) => other.startsWith("@pdf/") && !allowed.includes(other))
    .map((other) => `${name} may not depend on ${other}`);
  for (const [path, source] of sources) {
    for (const [, target = ""] of source.matchAll(IMPORT)) {
      const inside = relative(folder, resolve(dirname(path), target));
      if (target.startsWith(".") && (inside.startsWith("..") || isAbsolute(inside)))
        faults.push(`${path} reaches out of its package: ${target}`);
      else if (target.startsWith(".")) faults.push(...findStageFaults(STAGES[name], relative(folder, path), inside));
      else if (!target.startsWith("@pdf/")) continue;
      else if (target.split("/").length > 2) faults.push(`${path} bypasses a public entry: ${target}`);
      else if (!allowed.includes(target) || !dependencies.includes(target))
        faults.push(`${path} may not import ${target}`);
    }
  }
  return faults;
}

/** The paths start at the package's folder, as `src/text/markers.ts` does. */
function findStageFaults(stages: readonly string[][] | undefined, path: string, imported: string): string[] {
  if (!stages) return [];
  const [from = "", to = ""] = [path, imported].map((each) => each.split(sep)[1]);
  const rowOf = (stage: string): number => stages.findIndex((row) => row.includes(stage));
  if (rowOf(from) < 0) return [`${path} lies in no stage`];
  return from === to || rowOf(to) < rowOf(from) ? [] : [`${path} may not import ${imported}: its stage is no earlier`];
}
