import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fontEnv } from "../fonts.ts";
import { cli, type Run } from "../support.ts";

/** Nothing else is inherited, so that no key, base URL or proxy of the machine's can reach the command. */
const INHERITED = ["PATH", "TMPDIR", "TEMP", "SystemRoot"];

/** Runs the built command without blocking, so that a server in the test's own process can answer it. */
export async function pdfWithModels(
  args: string[],
  options: { env: Record<string, string>; cwd?: string; input?: Uint8Array; onStart?(child: ChildProcess): void },
): Promise<Run> {
  const inherited = Object.fromEntries(INHERITED.map((name) => [name, process.env[name]]));
  const env = { ...inherited, ...fontEnv(), ...options.env };
  const child = spawn(process.execPath, [cli, ...args], { cwd: options.cwd, env });
  child.stdin.end(options.input);
  options.onStart?.(child);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: child.exitCode, stdout, stderr };
}
