import { isBuiltin } from "node:module";

export type Ranges = Record<string, string>;

export interface Built {
  name: string;
  /** What is installed with it, peers included. */
  dependencies: Ranges;
  /** The text of its built modules and declarations. */
  code: string;
}

/** As esbuild and tsc print them. Prose in comments and strings does not start a line like this. */
const IMPORT = /(?:^(?:import|export|\})(?: [^"\n]* from| from)? |\bimport\()"((?:@[\w.-]+\/)?\w[\w.:-]*)[/"]/gm;

/**
 * What a package loads without depending on it, or depends on without loading it.
 * `bundled` holds the dependencies of the libraries inside an app, whose ranges the app has to repeat.
 */
export function findDependencyFaults({ name, dependencies, code }: Built, bundled: Ranges = {}): string[] {
  const imported = [...code.matchAll(IMPORT)].map(([, target = ""]) => target).filter((target) => !isBuiltin(target));
  const withAssets = Object.keys({ ...dependencies, ...bundled }).filter((other) => readsFilesOf(other, code));
  const used = new Set([...imported, ...withAssets]);
  return [
    ...[...used].filter((other) => !dependencies[other]).map((other) => `${name} loads ${other}: depend on it`),
    ...Object.entries(dependencies).flatMap(([other, range]) => {
      if (!used.has(other)) return `${name} never loads ${other}: remove it from its dependencies`;
      return (bundled[other] ?? range) === range ? [] : `${name} needs ${other} at ${bundled[other]}, not ${range}`;
    }),
  ];
}

/** WebAssembly, fonts and language data are found by a path into their package, or into any package of a scope. */
function readsFilesOf(name: string, code: string): boolean {
  return [`"${name}/`, `\`${name}/`, `\`${name.split("/")[0]}/\${`].some((start) => code.includes(start));
}
