export type { TranscriptBlock } from "./block.ts";
export { carryNotes } from "./carry-notes.ts";
export { TranscriptError, type TranscriptFault } from "./fault.ts";
export { escapeText } from "./markdown/escape-text.ts";
export { fenceCode } from "./markdown/fence-code.ts";
export { parseTranscript } from "./parse.ts";
export { printTranscript } from "./print.ts";
export { validateTranscript } from "./validate.ts";
export { widenBlock } from "./widen-block.ts";
