export { PathError, resolveInRoots } from "./allowed-roots.ts";
export { WriteError, type WriteErrorCode } from "./errors.ts";
export { checkBackup, replaceKeepingOriginal } from "./swap.ts";
export { type WriteOptions, type WriteOutcome, writeFileSafely } from "./write-file.ts";
