import type { Command } from "commander";
import { type ModelFlags, withModelOptions } from "../arguments/model-options.ts";
import { limitOption, type ReadFlags, timeoutOption } from "../arguments/options.ts";

export interface McpFlags extends ModelFlags, Pick<ReadFlags, "langData" | "pageTimeout" | "max"> {
  root?: string[];
}

const HELP = `
An MCP client starts it, and talks to it over standard input and output. Nothing
outside the roots is read or written, and relative paths start in the first.
pdf_analyze is offered only if a model can be used.

Examples:
  claude mcp add pdf -- pdf mcp
  pdf mcp --root ~/Documents --root ~/Downloads`;

export function addMcp(program: Command): void {
  const mcp = program
    .command("mcp")
    .description("serve the PDF tools to an agent, over the Model Context Protocol")
    .option(
      "--root <folder>",
      "a folder that the tools may use; repeat it for more (default: the current one)",
      (folder: string, earlier: string[] = []) => [...earlier, folder],
    )
    .option("--lang-data <folder>", "a folder of .traineddata files for OCR")
    .addOption(timeoutOption())
    .addOption(limitOption());
  withModelOptions(mcp)
    .addHelpText("after", HELP)
    .action(async (flags: McpFlags) =>
      (await import("../agents/mcp-server.ts")).serveTools(flags, program.version() ?? ""),
    );
}
