import { setImmediate } from "node:timers/promises";

const TURN_MS = 50;
let turnEnds = 0;

/**
 * To be awaited in every loop that grows with the input. An abort comes from the event loop, and so is heard only if
 * the work lets that run now and then.
 */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  if (performance.now() >= turnEnds) {
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
  signal?.throwIfAborted();
}
