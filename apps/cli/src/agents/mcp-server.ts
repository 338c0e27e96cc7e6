import { stat } from "node:fs/promises";
import { parse, resolve } from "node:path";
import {
  type CallToolResult,
  McpServer,
  type ServerContext,
  type StandardSchemaWithJSON,
} from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { resolveSourcePath } from "@pdf/core";
import { canAnalyze, type Tool, type ToolContext, tools } from "@pdf/tools";
import { modelSettings } from "../arguments/model-options.ts";
import type { McpFlags } from "../commands/mcp.ts";
import { CommandError } from "../reporting/failure.ts";
import { printWarning } from "../reporting/terminal.ts";

/** A long PDF has hundreds of pages a second, and a client redraws for each report. */
const REPORT_MS = 100;

/** Serves until the client closes standard input, which also cancels the calls that are under way. */
export async function serveTools(flags: McpFlags, version: string): Promise<void> {
  const allowedRoots = await findRoots(flags.root);
  const settings = await modelSettings(flags);
  const context: ToolContext = {
    workspaceDir: allowedRoots[0],
    allowedRoots,
    settings,
    langData: flags.langData,
    limits: flags.max,
    pageTimeoutMs: flags.pageTimeout && flags.pageTimeout * 1000,
    howToRaise: (limit) =>
      `start pdf mcp with a larger ${limit === "pageTimeoutMs" ? "--page-timeout" : `--max ${limit}=N`}`,
  };
  const hasModel = await canAnalyze(context);
  const instructions = `Call pdf_probe first on a PDF that you do not know. Only files in ${allowedRoots.join(" and ")} can be used, and relative paths start in ${allowedRoots[0]}.`;

  const server = serveStdio(
    () => {
      const mcp = new McpServer({ name: "pdf", version }, { instructions });
      for (const tool of tools.filter(({ name }) => hasModel || name !== "pdf_analyze")) {
        const { name, title, description, readOnly, usesNetwork } = tool;
        const annotations = { readOnlyHint: readOnly, openWorldHint: usesNetwork };
        mcp.registerTool(name, { title, description, annotations, inputSchema: schemaOf(tool) }, (input, request) =>
          call(tool, input, context, request),
        );
      }
      return mcp;
    },
    { onerror: ({ message }) => printWarning(message) },
  );
  // Closing lets a write that has begun end whole, and leaves no temporary file.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close());
}

async function findRoots(named: readonly string[] | undefined): Promise<string[]> {
  // Desktop clients start their servers there, and nobody means the whole disk by saying nothing.
  if (!named && parse(process.cwd()).root === process.cwd())
    throw new CommandError("usage", `the current folder is ${process.cwd()}: pass --root with the folder of your PDFs`);
  const roots = (named ?? ["."]).map((folder) => folder && resolve(resolveSourcePath(folder)));
  for (const root of roots)
    if (!(await stat(root).catch(() => undefined))?.isDirectory())
      throw new CommandError("file_not_found", `${root || '""'} is not a folder: check --root`);
  return roots;
}

/** A tool checks its own input: it forgives more than its schema says, and words the faults for a model. */
function schemaOf({ parameters }: Tool): StandardSchemaWithJSON {
  const jsonSchema = { input: () => parameters, output: () => parameters };
  return { "~standard": { version: 1, vendor: "pdf", validate: (value) => ({ value }), jsonSchema } };
}

async function call(
  tool: Tool,
  input: unknown,
  context: ToolContext,
  { mcpReq }: ServerContext,
): Promise<CallToolResult> {
  const { content, details } = await tool.run(input, {
    ...context,
    signal: mcpReq.signal,
    onProgress: reporter(mcpReq),
  });
  // Some clients would show the model `structuredContent` in place of the text and the pictures.
  return { content, isError: details.error !== undefined, _meta: { "pdf/details": details } };
}

/** Progress has to rise, but a tool may pass over the pages several times: each pass counts on from the last. */
function reporter({ _meta, notify }: ServerContext["mcpReq"]): ToolContext["onProgress"] {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return undefined;
  let [before, last, reportedAt] = [0, 0, 0];
  return ({ done, total }) => {
    if (done === last) return;
    if (done < last) before += last;
    last = done;
    if (done === 0 || (done < total && Date.now() - reportedAt < REPORT_MS)) return;
    reportedAt = Date.now();
    const params = { progressToken, progress: before + done, total: before + total };
    // A client that has gone needs no report, and its call is cancelled anyway.
    notify({ method: "notifications/progress", params }).catch(() => {});
  };
}
