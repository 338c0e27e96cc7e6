import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pdf, root, scratch } from "../support.ts";

export interface Stored {
  cwd: string;
  at(name: string): string;
  read(name: string): string;
  /** Runs today's command in the folder, and gives the entries of its JSON report. */
  run(line: string, input?: string): Record<string, unknown>[];
}

/** A copy of one folder of the files that the released build stored. */
export function stored(kind: string): Stored {
  const cwd = scratch();
  cpSync(join(root, "fixtures/released", kind), cwd, { recursive: true });
  const at = (name: string): string => join(cwd, name);
  return {
    cwd,
    at,
    read: (name) => readFileSync(at(name), "utf8"),
    run: (line, input = "") =>
      JSON.parse(pdf([...line.split(" "), "--json"], { cwd, input: Buffer.from(input) }).stdout).files,
  };
}
