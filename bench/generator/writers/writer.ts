import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import type { Document } from "../model.ts";

export interface Job {
  name: string;
  document: Document;
}

export interface Writer {
  /** Throws unless the programs that these jobs need are installed. */
  requirePrograms(jobs: Job[]): void;
  /** Sets each job as `NAME.pdf` in an empty folder. Returns what the program saw overflow, by the job's name. */
  write(jobs: Job[], folder: string, pictures: Buffer[]): Promise<Map<string, string>>;
}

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
