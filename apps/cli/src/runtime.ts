import { setFlagsFromString } from "node:v8";

/**
 * V8 tunes itself for programs that run for hours. In a command that ends in seconds, its optimising compilers take a
 * fifth of all time, on cores that the workers need. With these flags they do less, and only for code that stays hot.
 */
const FLAGS = ["--no-maglev-inlining", "--invocation-count-for-maglev=1000", "--invocation-count-for-turbofan=40000"];

/** Flags come and go, and V8 complains about one that it does not know. */
const TESTED_ON_NODE = 24;

let tuned = false;

/** Call it once the workers are running: a changed flag voids the code cache from which Node starts a thread. */
export function tuneForShortRuns(): void {
  if (tuned || Number.parseInt(process.versions.node, 10) !== TESTED_ON_NODE) return;
  tuned = true;
  for (const flag of FLAGS) setFlagsFromString(flag);
}
