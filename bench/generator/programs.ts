import { execFile } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

const MOST_OUTPUT_BYTES = 256 * 2 ** 20;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of a program's names that is on the PATH. */
export function findProgram(names: string[], debianPackage: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
  if (!path) throw new Error(`${names[0]} is not on the PATH: install it (on Debian, ${debianPackage})`);
  return path;
}

/** Runs a program to its end, and returns what it printed. */
export async function outputOf(program: string, args: string[], cwd?: string): Promise<string> {
  return (await promisify(execFile)(program, args, { cwd, maxBuffer: MOST_OUTPUT_BYTES })).stdout;
}

export async function requireFamilies(families: string[]): Promise<void> {
  const listed = await outputOf(findProgram(["fc-list"], "fontconfig"), [":", "family"]);
  const installed = new Set(listed.split(/[,\n]/));
  const missing = families.find((family) => !installed.has(family));
  if (missing) throw new Error(`the font ${missing} is not installed: docs/generator.md lists the packages`);
}

/** Runs one of the generator's own commands, and reports a failure by its message alone. */
export async function runCommand(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
