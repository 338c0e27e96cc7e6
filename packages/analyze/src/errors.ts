export type AnalyzeErrorCode =
  | "pdf_required"
  | "invalid_input"
  | "pages_not_supported"
  | "pdf_too_large"
  | "url_not_allowed"
  | "address_not_public"
  | "download_failed";

export class AnalyzeError extends Error {
  override readonly name = "AnalyzeError";
  readonly code: AnalyzeErrorCode;

  constructor(code: AnalyzeErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export const MEGABYTE = 1024 * 1024;

export function tooLarge(name: string, maxBytes: number): AnalyzeError {
  return new AnalyzeError("pdf_too_large", `${name} is larger than the limit of ${maxBytes / MEGABYTE} MB`);
}
