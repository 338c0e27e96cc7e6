export type ReadErrorCode = "section_not_found" | "invalid_position" | "invalid_budget" | "empty_query";

export class ReadError extends Error {
  override readonly name = "ReadError";
  readonly code: ReadErrorCode;

  constructor(code: ReadErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
