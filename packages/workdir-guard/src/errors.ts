export type WriteErrorCode = "output_exists" | "output_unwritable" | "backup_exists";

/** A file was not written, and whatever had its name is unchanged. */
export class WriteError extends Error {
  override readonly name = "WriteError";
  readonly code: WriteErrorCode;

  constructor(code: WriteErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

const CAUSES: Record<string, string> = {
  EACCES: "permission denied: choose a folder that you can write to",
  EPERM: "permission denied: choose a folder that you can write to",
  EROFS: "the disk is read-only: choose another folder",
  ENOSPC: "the disk is full: free some space",
  EDQUOT: "your disk quota is used up: free some space",
  EFBIG: "it is larger than this disk or your file size limit allows: choose another disk, or raise the limit",
  EISDIR: "a folder has that name: choose another",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "part of the path is a file, not a folder",
  ENOENT: "its folder cannot be created: choose another",
  ENAMETOOLONG: "the name is too long: choose a shorter one",
};

export function errnoOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function explainWriteFailure(cause: unknown, path: string): WriteError {
  if (cause instanceof WriteError) return cause;
  const reason = CAUSES[errnoOf(cause) ?? ""] ?? (cause as Error).message;
  return new WriteError("output_unwritable", `${path} cannot be written: ${reason}`, { cause });
}
