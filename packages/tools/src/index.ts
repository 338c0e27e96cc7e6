export { canAnalyze } from "./tools/analyze.ts";
export { tools } from "./tools.ts";
export type { Tool, ToolContext, ToolResult } from "./types.ts";
