// Runs seeded mutations of the fixtures: `node bench/mutations.ts [COUNT] [FIRST SEED]`.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

type Report = { outcome: string; fault?: string };

/** Writing has no time limit of its own, so the trials run in a thread that can be stopped. */
const HANG_MS = 120_000;

/** Runs the seeds up to `end`, or to one that hangs or kills the thread. Gives the next seed. */
function runFrom(first: number, end: number, record: (report: Report) => void): Promise<number> {
  const worker = new Worker(import.meta.filename, { workerData: { first, end } });
  let seed = first;
  let cause = "it never ended";
  const watchdog = setTimeout(() => void worker.terminate(), HANG_MS);
  worker.on("message", (report: Report) => {
    seed++;
    watchdog.refresh();
    record(report);
  });
  worker.on("error", (error: Error) => {
    cause = String(error.stack);
  });
  return new Promise((resolve) =>
    worker.on("exit", () => {
      clearTimeout(watchdog);
      if (seed < end) record({ outcome: "fault", fault: `seed ${seed}: ${cause}` });
      resolve(seed + 1);
    }),
  );
}

if (isMainThread) {
  const [count = 3500, first = 0] = process.argv.slice(2).map(Number);
  const outcomes: Record<string, number> = {};
  for (let seed = first; seed < first + count; ) {
    seed = await runFrom(seed, first + count, ({ outcome, fault }) => {
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      if (fault) console.log(fault);
    });
  }
  console.log(outcomes);
  if (outcomes.fault) process.exitCode = 1;
} else {
  const { runTrial } = await import("../test/mutations.ts");
  for (let seed = workerData.first; seed < workerData.end; seed++) parentPort?.postMessage(await runTrial(seed));
}
