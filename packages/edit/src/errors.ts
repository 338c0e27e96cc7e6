export type EditErrorCode =
  | "signed_pdf"
  | "not_permitted"
  | "unsupported_encryption"
  | "unrepairable_pdf"
  | "invalid_option"
  | "invalid_font"
  | "missing_glyph"
  | "invalid_image"
  | "invalid_text"
  | "invalid_values"
  | "unknown_field"
  | "no_fields"
  | "no_bookmarks"
  | "already_numbered"
  | "check_failed";

/** A change that was refused. Nothing was written. The message is one line: the file, the cause and the way out. */
export class EditError extends Error {
  override readonly name = "EditError";
  readonly code: EditErrorCode;

  constructor(code: EditErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
