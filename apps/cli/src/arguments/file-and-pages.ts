import { existsSync } from "node:fs";

/** Reads `report.pdf:1-3`. A file that has the whole for its name is meant as it is. */
export function splitPageRange(argument: string): { file: string; pages?: string } {
  const [, file, pages] = /^(.+\.pdf|.{2,}(?=:[\d-])):([^:/\\]*)$/is.exec(argument) ?? [];
  return file === undefined || existsSync(argument) ? { file: argument } : { file, pages };
}
