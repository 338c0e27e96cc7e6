export type BatchErrorCode = "no_batch" | "pdf_changed" | "batch_conflict" | "batch_unfinished" | "batch_unreadable";

/** A step of transcribing by eye was not taken. What was accepted before is still in the working folder. */
export class BatchError extends Error {
  override readonly name = "BatchError";
  readonly code: BatchErrorCode;

  constructor(code: BatchErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
