// Whole processes on the same work, taking turns, in one run.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const CLI = join(import.meta.dirname, "../apps/cli/dist/pdf.js");

/** The commands of one side, run one after the other in a new, empty folder. */
export type Side = string[][];

export interface Race {
  name: string;
  ours: Side;
  /** The fastest of them counts. */
  peers: Record<string, Side>;
  /** Our wall time over the peer's, at most. */
  target: number;
  mostMegabytes?: number;
  rounds?: number;
  /** Prepares the folder of a side, before the clock starts. */
  prepare?(folder: string): void;
  /** Throws unless a side has done the work. */
  verify?(folder: string, printed: string): void;
  /** What to say about the quality of our result. */
  score?(folder: string): string;
}

const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function inFolder<T>(race: Race, use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "pdf-bench-"));
  try {
    race.prepare?.(folder);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function run([program = "", ...args]: readonly string[], cwd: string): { stdout: string; stderr: string } {
  const env = { ...process.env, OMP_THREAD_LIMIT: "1" };
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return { stdout, stderr };
}

function secondsOf(side: Side, race: Race): number {
  return inFolder(race, (folder) => {
    const start = performance.now();
    const printed = side.map((command) => run(command, folder).stdout).join("");
    const seconds = (performance.now() - start) / 1000;
    race.verify?.(folder, printed);
    return seconds;
  });
}

/** Peak memory and quality, from a run that is not timed. */
function inspect(race: Race): { megabytes: number; score: string } {
  return inFolder(race, (folder) => {
    const peaks = race.ours.map(([node = "", ...args]) => {
      const { stderr } = run([node, "--import", REPORT_MEMORY, ...args], folder);
      return Number(stderr.trim().split("\n").at(-1)) / 1024;
    });
    return { megabytes: Math.round(Math.max(...peaks)), score: race.score?.(folder) ?? "" };
  });
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Prints a line with the ratio of the medians, and says whether the targets are met. */
export function hold(race: Race): boolean {
  const { megabytes, score } = inspect(race);
  const sides = [race.ours, ...Object.values(race.peers)];
  const rounds = Array.from({ length: race.rounds ?? 5 }, () => sides.map((side) => secondsOf(side, race)));
  const [ours = 0, ...peers] = sides.map((_, i) => median(rounds.map((round) => round[i] as number)));
  const fastest = Math.min(...peers);
  const peer = Object.keys(race.peers)[peers.indexOf(fastest)];
  const met = ours / fastest <= race.target && megabytes <= (race.mostMegabytes ?? Infinity);
  const ratio = `${(ours / fastest).toFixed(2)} x (target ${race.target}${met ? "" : ": MISSED"})`;
  console.log(`${race.name}: ${ratio}; ${ours.toFixed(2)} s, ${peer} ${fastest.toFixed(2)} s; ${megabytes} MB`);
  if (score) console.log(`  ${score}`);
  return met;
}
