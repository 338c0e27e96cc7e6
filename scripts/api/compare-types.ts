import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import {
  API,
  type Checker,
  ModuleKind,
  type Program,
  ScriptTarget,
  SymbolFlags,
  type Symbol as TypeSymbol,
} from "typescript/sync";
import { root } from "../setup.mjs";
import { TypeComparison } from "./type-comparison.ts";

/** What breaks between the `NAME.d.ts` files in `recorded` and today's declarations, whose entry `entryOf` names. */
export function compareTypes(recorded: string, entryOf: (name: string) => string): string[] {
  const libraries = readdirSync(recorded).map((file) => {
    const name = basename(file, ".d.ts");
    return { name: `@pdf/${name}`, before: join(recorded, file), after: entryOf(name) };
  });
  const kept = libraries.filter(({ after }) => existsSync(after));
  const gone = libraries.filter((library) => !kept.includes(library)).map(({ name }) => `${name} is gone`);

  const api = new API({ cwd: root });
  try {
    const program = compile(
      api,
      kept.flatMap(({ before, after }) => [before, after]),
    );
    const { checker } = program.getProject();
    const comparison = new TypeComparison(program);
    const faults = kept.flatMap(({ name, before, after }) => {
      const today = exportsOf(checker, after);
      return [...exportsOf(checker, before)].flatMap(([key, symbol]) =>
        compareExport(checker, comparison, symbol, today.get(key), `${name} ${key}`),
      );
    });
    return [...new Set([...gone, ...faults])];
  } finally {
    api.close();
  }
}

function compile(api: API, files: string[]): Program {
  return api.createProgram(files, {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: ModuleKind.NodeNext,
    target: ScriptTarget.ES2023,
    typeRoots: [join(root, "node_modules/@types")],
    types: ["node"],
  });
}

function exportsOf(checker: Checker, file: string): Map<string, TypeSymbol> {
  const module = checker.getSymbolOfSourceFile(file);
  if (!module) throw new Error(`${file} is not a module`);
  return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, symbol]));
}

function compareExport(
  checker: Checker,
  comparison: TypeComparison,
  before: TypeSymbol,
  after: TypeSymbol | undefined,
  where: string,
): string[] {
  if (!after) return [`${where} is no longer exported`];
  const target = (symbol: TypeSymbol): TypeSymbol =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  // A class that `export type` hands on is no value.
  const isValue = (symbol: TypeSymbol): boolean => Boolean(checker.getSymbolFlags(symbol, true) & SymbolFlags.Value);
  const [was, is] = [target(before), target(after)];
  if (!isValue(before))
    return comparison.faults(checker.getDeclaredTypeOfSymbol(was), checker.getDeclaredTypeOfSymbol(is), "named", where);
  if (!isValue(after)) return [`${where} is now only a type`];
  return comparison.faults(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), "returned", where);
}
