export type { EditOptions, EditResult } from "./draft.ts";
export { EditError, type EditErrorCode } from "./errors.ts";
export { type RotateOptions, rotatePages } from "./pages/rotate.ts";
