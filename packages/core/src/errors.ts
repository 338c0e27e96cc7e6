export type PdfErrorCode =
  | "file_not_found"
  | "file_unreadable"
  | "unsupported_source"
  | "empty_file"
  | "not_a_pdf"
  | "truncated_pdf"
  | "damaged_pdf"
  | "password_required"
  | "wrong_password"
  | "invalid_page_range"
  | "damaged_page"
  | "timeout"
  | "file_too_large"
  | "too_many_pages"
  | "picture_too_large"
  | "too_many_objects"
  | "nested_too_deep"
  | "out_of_memory"
  | "engine_limit"
  | "engine_unavailable"
  | "document_closed";

/** An expected failure. The message is one line: the file, the cause and the way out. */
export class PdfError extends Error {
  override readonly name = "PdfError";
  readonly code: PdfErrorCode;

  constructor(code: PdfErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Something that was left out, repaired or doubtful, while the work went on. */
export interface Warning {
  /** Stable, for programs. */
  code: string;
  message: string;
  pages?: number[];
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split("\n")[0] ?? "";
}

export function passwordError(name: string, password: string | undefined): PdfError {
  return password
    ? new PdfError("wrong_password", `${name} does not open with that password: check it and try again`)
    : new PdfError("password_required", `${name} needs a password`);
}

export function damagedError(name: string, cause?: unknown): PdfError {
  return new PdfError("damaged_pdf", `${name} is damaged and cannot be opened: download or export it again`, { cause });
}

/** A damaged page costs only a warning, unless every page that was asked for failed: then this throws. */
export function requireSomePage(name: string, failures: readonly Warning[], pageCount: number): void {
  const [first] = failures;
  if (!first || failures.length < pageCount) return;
  const others = pageCount > 1 ? ", nor can any other" : "";
  throw new PdfError(isPastLimit(first) ? first.code : "damaged_pdf", `${name}: ${first.message}${others}`);
}

const PAST_LIMIT: readonly string[] = [
  "timeout",
  "file_too_large",
  "too_many_pages",
  "picture_too_large",
  "too_many_objects",
  "nested_too_deep",
  "out_of_memory",
  "engine_limit",
] satisfies PdfErrorCode[];

/** Whether a failure comes from a limit, and so is no sign of damage. */
export function isPastLimit(failure: unknown): failure is { code: PdfErrorCode } {
  return PAST_LIMIT.includes((failure as Partial<Warning> | undefined)?.code ?? "");
}
