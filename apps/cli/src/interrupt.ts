import { addAbortSignal } from "node:stream";
import { buffer } from "node:stream/consumers";
import { CommandError } from "./failure.ts";

/** Ctrl-C, a polite kill or a closed terminal aborts it, so that the work can tidy up. A second one ends the process. */
export function listenForInterrupt(): AbortSignal {
  const interrupt = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => interrupt.abort(new CommandError("interrupted", "interrupted")));
  return interrupt.signal;
}

/** Someone who forgot the pipe waits at a terminal, and must be able to get out. */
export async function readStandardInput(signal: AbortSignal | undefined): Promise<Buffer> {
  try {
    return await buffer(signal ? addAbortSignal(signal, process.stdin) : process.stdin);
  } finally {
    signal?.throwIfAborted();
  }
}
