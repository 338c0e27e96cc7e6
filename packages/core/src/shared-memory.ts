// V8 does not count shared memory when it decides to collect garbage, so that of closed files would pile up in each
// thread that saw it. It is used again instead.

/** Enough for the files that a run has open at once. */
const MOST_SPARES = 12;
const LEAST_BYTES = 2 ** 16;
/** Sizes go up in steps of this factor, so that growing files do not each need new memory. */
const STEP = 1.5;
const IDLE_MS = 10_000;

/** From the smallest to the largest. */
const spares: SharedArrayBuffer[] = [];
let idle: NodeJS.Timeout | undefined;

/** At least so many bytes, which may hold anything. */
export function takeMemory(size: number): SharedArrayBuffer {
  const fitting = spares.findIndex((spare) => spare.byteLength >= size);
  if (fitting >= 0) return spares.splice(fitting, 1)[0] as SharedArrayBuffer;
  spares.shift();
  let length = LEAST_BYTES;
  while (length < size) length = Math.ceil(length * STEP);
  return new SharedArrayBuffer(length);
}

/** Call it once, when no thread reads the memory any more. */
export function giveBack(memory: SharedArrayBuffer): void {
  spares.push(memory);
  spares.sort((a, b) => a.byteLength - b.byteLength);
  if (spares.length > MOST_SPARES) spares.shift();
  idle ??= setTimeout(() => spares.splice(0), IDLE_MS).unref();
  idle.refresh();
}
