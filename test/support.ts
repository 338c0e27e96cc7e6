import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, type TestContext } from "vitest";
import { NO_CORPUS } from "../scripts/skipped-tests-reporter.ts";

export const root = join(import.meta.dirname, "..");
export const fixture = (name: string): string => join(root, "fixtures", `${name}.pdf`);

/** A folder that is removed after the test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "pdf-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives a function that runs a system program, or skips the test and names the program. */
export function program({ skip }: Pick<TestContext, "skip">, name: string): (...args: string[]) => string {
  if (spawnSync(name, ["-v"]).error) skip(`needs the program ${name}`);
  return (...args) => execFileSync(name, args, { encoding: "utf8", maxBuffer: 2 ** 28, stdio: "pipe" });
}

/** A path in the corpus of other people's PDFs, or skips the test. */
export function corpus({ skip }: Pick<TestContext, "skip">, path: string): string {
  return process.env.PDF_CORPUS ? join(process.env.PDF_CORPUS, path) : skip(NO_CORPUS);
}

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

export const cli = join(root, "apps/cli/dist/pdf.js");

/** Runs the built command. */
export function pdf(
  args: string[],
  options: { cwd?: string; input?: Uint8Array; env?: Record<string, string> } = {},
): Run {
  return spawnSync(process.execPath, [cli, ...args], {
    ...options,
    env: { ...process.env, ...options.env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}
