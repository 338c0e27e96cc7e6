export { analyzePdfs } from "./analyze.ts";
export { AnalyzeError, type AnalyzeErrorCode } from "./errors.ts";
export type { AnalyzeInput, AnalyzeOptions, AnalyzeResult } from "./types.ts";
