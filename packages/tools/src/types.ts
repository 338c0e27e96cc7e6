import type { AnalyzeOptions } from "@pdf/analyze";
import type { Limits, Warning } from "@pdf/core";
import type { Settings } from "@pdf/providers";

/** What the host decides. No parameter of a call can change it. */
export interface ToolContext
  extends Pick<AnalyzeOptions, "resolveInbound" | "langData" | "limits" | "pageTimeoutMs" | "signal"> {
  /** Where relative paths start, and where what is made from inbound media goes. By default the working directory. */
  workspaceDir?: string;
  /** Nothing outside these folders is read or written, links resolved. Without them, any path is allowed. */
  allowedRoots?: readonly string[];
  /** Refuses web addresses, and makes `workspaceDir` the root if `allowedRoots` names none. */
  sandboxed?: boolean;
  /** Models and their limits, with the host's `resolveApiKey` and `sessionModel`. */
  settings?: Settings;
  /** What the user does to raise a limit, such as `set max.pages higher`. A refusal ends in "ask the user to" and this. */
  howToRaise?(limit: keyof Limits | "pageTimeoutMs"): string;
  /** For each pass over a PDF's pages, so `done` may start again. */
  onProgress?(progress: { done: number; total: number }): void;
}

/** The data of a picture is in base64. */
export type Content = { type: "text"; text: string } | { type: "image"; data: string; mimeType: string };

export interface ToolResult {
  /** All that the model needs. Its text is under 16,000 characters. */
  content: Content[];
  details: {
    /** A stable code, if the call failed. The text then gives the cause and the way out. */
    error?: string;
    /** The call that goes on, which the text names too. */
    next?: Call;
    warnings?: Warning[];
    /** The details that had no room beside the text. */
    omitted?: string[];
    [fact: string]: unknown;
  };
}

export interface Call {
  tool: string;
  input: Record<string, unknown>;
}

export interface Tool {
  name: string;
  title: string;
  description: string;
  /** JSON Schema without unions, references or maps, which some providers refuse. */
  parameters: { type: "object"; properties: Record<string, object>; required?: string[] };
  /** It writes no file. */
  readOnly: boolean;
  /** It can send a PDF to a model. */
  usesNetwork: boolean;
  returnsImages: boolean;
  /** Checks the input itself, and never throws: every failure is in `details.error`. */
  run(input: unknown, context?: ToolContext): Promise<ToolResult>;
}
