/** An expected failure of the command line's own. */
export class CommandError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export interface Failure {
  code: string;
  message: string;
}

/** Libraries know no flags, so the way out is added here. */
const WAYS_OUT: Record<string, string> = {
  password_required: "pass --password, or set PDF_PASSWORD",
  output_exists: "pass --force to replace it",
  ocr_low_confidence: "compare with the PDF, or pass --lang",
  model_timeout: "pass a larger --model-timeout",
  pages_not_supported: "pass --extract",
  pages_left_out: "pass --pages, --select relevant or a larger --max-pages",
  pdf_too_large: "pass a larger --max-bytes-mb",
  timeout: "pass a larger --page-timeout",
  file_too_large: "pass a larger --max megabytes=N",
  too_many_pages: "pass a larger --max pages=N",
  picture_too_large: "pass a larger --max megapixels=N",
  too_many_objects: "pass a larger --max objects=N",
  nested_too_deep: "pass a larger --max depth=N",
  out_of_memory: "pass a larger --max memory=N",
  engine_limit: "read it with --engine pdfjs",
  signed_pdf: "pass --force to change it anyway",
  not_permitted: "pass that as --password",
  missing_glyph: "pass --font with a font that has it",
  font_not_embedded: "pass --font",
  already_numbered: "pass --force to replace them",
  no_fields: "pass --place to write text at given positions",
  unknown_field: "pdf form lists them all",
};

export function withWayOut<T extends Failure>(failure: T): T {
  const wayOut = WAYS_OUT[failure.code];
  return wayOut ? { ...failure, message: `${failure.message}: ${wayOut}` } : failure;
}

export function describeFailure(error: unknown, file: string): Failure {
  const { code, message = String(error) } = error as Partial<Failure>;
  if (typeof code === "string" && /^[a-z_]+$/.test(code)) return withWayOut({ code, message });
  return { code: "internal_error", message: `${file} failed unexpectedly: ${message}` };
}
