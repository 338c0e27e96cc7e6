import type { ToolContext } from "../types.ts";
import { wayPastLimit } from "./limits.ts";
import type { Reply } from "./reply.ts";
import { oneLine, shorten } from "./wording.ts";

/** An expected failure of the tools' own. */
export class ToolError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Libraries know no parameters, so the way out is added here. */
const WAYS_OUT: Record<string, string> = {
  password_required: "pass password in every call, and ask the user if you do not have it",
  output_exists: "choose another output, or pass force if the user wants it replaced",
  ocr_low_confidence: "compare with pdf_view, or pass lang",
  pages_not_supported: 'pass mode "extract"',
  pages_left_out: 'pass pages, or select "relevant"',
  pdf_too_large: "pass a larger maxBytesMb, or use pdf_read",
  engine_limit: "no setting changes that, but the pdf command may read it with --engine pdfjs",
  signed_pdf: "pass voidSignatures if the user accepts that",
  not_permitted: "pass that as password",
  missing_glyph: "pass font, with one that has it",
  font_not_embedded: "pass font",
  already_numbered: "pass force to replace them",
  no_fields: "pass place to write text at given positions",
  unknown_field: "pdf_form without values lists them all",
};
/** A message may quote a parameter, which can have any length. */
const LONGEST_MESSAGE = 2000;

/** The message, for a reader who has tools and no command line. */
export function withWayOut({ code, message }: { code: string; message: string }, context: ToolContext): string {
  const own = shorten(oneLine(message), LONGEST_MESSAGE)
    .replace(/(?<=with )pdf batch (next|add|finish)\b/g, 'pdf_transcribe in mode "batch_$1"')
    .replace(/(?<=with |after )pdf clean\b/g, 'pdf_transcribe in mode "batch_discard"');
  const wayOut = WAYS_OUT[code] ?? wayPastLimit(code, context);
  return wayOut ? `${own}: ${wayOut}` : own;
}

export function describeFailure(error: unknown, context: ToolContext): Reply {
  const failure = (code: string, cause: string, facts: object = {}): Reply => {
    const message = withWayOut({ code, message: cause }, context);
    return { text: `Error (${code}): ${message}`, details: { error: code, message, ...facts } };
  };
  if (context.signal?.aborted) return failure("interrupted", "the call was cancelled");
  const { code, message = String(error), attempts } = Object(error) as Partial<ToolError> & { attempts?: unknown[] };
  if (typeof code !== "string" || !/^[a-z_]+$/.test(code))
    return failure("internal_error", `the call failed unexpectedly: ${message}`);
  return failure(code, message, attempts?.length ? { attempts } : {});
}
