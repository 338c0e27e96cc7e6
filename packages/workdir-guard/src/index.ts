export { PathError, resolveInRoots } from "./allowed-roots.ts";
export { WriteError, type WriteErrorCode } from "./errors.ts";
export { checkFreshness, type Freshness, type Recipe } from "./freshness.ts";
export type { WriteOptions, WriteOutcome } from "./stage.ts";
export { checkBackup, replaceKeepingOriginal } from "./swap.ts";
export { createWorkingFolder, findWorkingFolder, type WorkingFolder } from "./working-folder/folder.ts";
export { type CleanCheck, CleanError, removeWorkingFolder } from "./working-folder/remove.ts";
export { writeFileSafely, writeFilesTogether } from "./write-file.ts";
