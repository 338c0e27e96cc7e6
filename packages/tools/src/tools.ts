import { analyzeTool } from "./tools/analyze.ts";
import { checkTool } from "./tools/check.ts";
import { editTool } from "./tools/edit.ts";
import { formTool } from "./tools/form.ts";
import { probeTool } from "./tools/probe.ts";
import { readTool } from "./tools/read.ts";
import { searchTool } from "./tools/search.ts";
import { stampTool } from "./tools/stamp.ts";
import { transcribeTool } from "./tools/transcribe.ts";
import { viewTool } from "./tools/view.ts";
import type { Tool } from "./types.ts";

/** Offer `pdf_analyze` only if `canAnalyze` says so. The others need no model. */
export const tools: readonly Tool[] = [
  probeTool,
  readTool,
  searchTool,
  viewTool,
  transcribeTool,
  checkTool,
  stampTool,
  editTool,
  formTool,
  analyzeTool,
];
