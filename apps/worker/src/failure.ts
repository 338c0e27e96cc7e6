import type { Warning } from "@pdf/core";
import { flagFor } from "./limits.ts";

interface Failure {
  code: string;
  message: string;
}

/** Libraries know no flags, so the way out is added here. */
const WAYS_OUT: Record<string, string> = {
  output_exists: "enqueue with --force",
  password_required: "set PDF_PASSWORD for the workers",
  engine_limit: "read it alone with pdf and --engine pdfjs",
  worker_lost: "try it alone with pdf, or give the workers more memory or a longer --lease",
};

export function withWayOut({ code, message }: Failure): Failure {
  // Only a bare "already exists" is mended by --force.
  if (code === "output_exists" && !message.endsWith("exists")) return { code, message };
  const flag = flagFor(code);
  const wayOut = flag ? `start the workers with a larger ${flag}, and enqueue again` : WAYS_OUT[code];
  return { code, message: wayOut ? `${message}: ${wayOut}` : message };
}

/** After a warning the output exists, so a second try has to replace it. */
export function wordWarning(warning: Warning): string {
  return `${withWayOut(warning).message}${flagFor(warning.code) ? " with --force" : ""}`;
}

/** Redis keeps only an error's message, so that carries the code. */
export function toReason({ code, message }: Failure): string {
  return `${code}: ${message}`;
}

/** A reason without a code is BullMQ's own, for a job whose workers kept vanishing. */
export function fromReason(input: string, reason = ""): Failure {
  const [, code = "worker_lost", message = `${input} was in hand each time a worker died`] =
    /^([a-z_]+): (.*)$/s.exec(reason) ?? [];
  return { code, message };
}
