import { addAbortSignal } from "node:stream";
import type { Limits } from "@pdf/core";
import { CommandError } from "../reporting/failure.ts";

/** Ctrl-C, a polite kill or a closed terminal aborts it, so that the work can tidy up. A second one ends the process. */
export function listenForInterrupt(): AbortSignal {
  const interrupt = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => interrupt.abort(new CommandError("interrupted", "interrupted")));
  return interrupt.signal;
}

/** Someone who forgot the pipe waits at a terminal, and must be able to get out. */
export async function readStandardInput(signal: AbortSignal | undefined, max?: Partial<Limits>): Promise<Buffer> {
  const { limitError, resolveLimits } = await import("@pdf/core");
  const limits = resolveLimits(max);
  try {
    const parts: Buffer[] = [];
    let size = 0;
    for await (const part of signal ? addAbortSignal(signal, process.stdin) : process.stdin) {
      size += part.length;
      if (size > limits.megabytes * 1e6) throw limitError(limits, "megabytes", "standard input");
      parts.push(part);
    }
    return Buffer.concat(parts);
  } finally {
    signal?.throwIfAborted();
  }
}
