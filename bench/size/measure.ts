import { spawnSync } from "node:child_process";
import { join } from "node:path";

const CLI = join(import.meta.dirname, "../../apps/cli/dist/pdf.js");
/**
 * Loaded into the command, to report what it used. Linux counts the parent's memory into a child's `maxRSS`, so there
 * the peak is read from /proc.
 */
const REPORTER = `import { existsSync, readFileSync, writeSync } from "node:fs";
process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const own = existsSync("/proc/self/status") && /VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"));
  writeSync(3, JSON.stringify({ cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: (own?.[1] ?? maxRSS) * 1.024e-3 }));
});`;
const MOST_SECONDS = 600;

export interface Usage {
  /** In seconds, of all threads. Unlike wall time, it means something on a busy machine. */
  cpu: number;
  /** Resident, at the peak. */
  megabytes: number;
  status: number | null;
  stderr: string;
}

/** Runs the built command as a process of its own. One that dies has no figures. */
export function measure(args: readonly string[]): Usage {
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ["--import", `data:text/javascript,${encodeURIComponent(REPORTER)}`, CLI, ...args],
    {
      stdio: ["ignore", "ignore", "pipe", "pipe"],
      encoding: "utf8",
      timeout: 1000 * MOST_SECONDS,
      killSignal: "SIGKILL",
    },
  );
  return { cpu: Number.NaN, megabytes: Number.NaN, ...JSON.parse(output[3] || "{}"), status, stderr };
}

export const describe = ({ cpu, megabytes }: Usage): string => `${cpu.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

export function report(line: string, holds: boolean): void {
  console.log(`${holds ? "ok  " : "OVER"} ${line}`);
  if (!holds) process.exitCode = 1;
}
