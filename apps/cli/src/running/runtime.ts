import { setFlagsFromString } from "node:v8";

/**
 * V8 tunes itself for programs that run for hours. In a command that ends in seconds, its optimising compilers take a
 * fifth of all time, on cores that the workers need. With these flags they do less, and only for code that stays hot.
 * Flags come and go, and V8 complains about one that it does not know, so each release has its own.
 */
const FLAGS_BY_NODE: Record<number, string[]> = {
  20: ["--interrupt-budget=4000000"],
  22: ["--invocation-count-for-turbofan=40000"],
  24: [
    "--invocation-count-for-turbofan=400000",
    "--invocation-count-for-maglev=6000",
    "--no-allocation-site-pretenuring",
    "--no-parallel-scavenge",
    "--no-maglev-inlining",
    "--no-maglev-loop-peeling",
    "--wasm-inlining-budget=0",
    "--wasm-inlining-max-size=0",
    "--no-wasm-loop-unrolling",
    "--no-wasm-loop-peeling",
  ],
};

let tuned = false;

/** Call it once the workers are running: a changed flag voids the code cache from which Node starts a thread. */
export function tuneForShortRuns(): void {
  if (tuned) return;
  tuned = true;
  for (const flag of FLAGS_BY_NODE[Number.parseInt(process.versions.node, 10)] ?? []) setFlagsFromString(flag);
}

/** By then each thread's nursery has grown to what a page's garbage needs. */
export const LONG_RUN_PAGES = 150;

/**
 * Where much survives, as a long document's pages do, V8 keeps doubling its nursery and lets its heap grow to four
 * times what is alive. That more than doubles the peak of memory.
 */
export function tuneForLongRuns(): void {
  if (!(Number.parseInt(process.versions.node, 10) in FLAGS_BY_NODE)) return;
  for (const flag of ["--semi-space-growth-factor=1", "--heap-growing-percent=20"]) setFlagsFromString(flag);
}
