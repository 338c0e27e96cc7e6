import { dirname, isAbsolute, relative, resolve } from "node:path";

/** A package imports only from packages before it. Apps come after them all, and nothing imports an app. */
const ORDER = [
  "transcribe-format",
  "workdir-guard",
  "core",
  "render",
  "ocr",
  "extract",
  "read",
  "providers",
  "analyze",
  "transcribe",
  "edit",
  "stamp",
  "tools",
].map((name) => `@pdf/${name}`);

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
      else if (!target.startsWith("@pdf/")) continue;
      else if (target.split("/").length > 2) faults.push(`${path} bypasses a public entry: ${target}`);
      else if (!allowed.includes(target) || !dependencies.includes(target))
        faults.push(`${path} may not import ${target}`);
    }
  }
  return faults;
}
