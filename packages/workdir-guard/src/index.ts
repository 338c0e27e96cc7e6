export { WriteError, type WriteErrorCode } from "./errors.ts";
export { type WriteOptions, type WriteOutcome, writeFileSafely } from "./write-file.ts";
