import { copyFileSync, mkdirSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { type ToolContext, type ToolResult, tools } from "../packages/tools/dist/index.js";
import { fixture, scratch } from "./support.ts";

export interface Called extends ToolResult {
  /** All of its text. */
  text: string;
}

export interface Workspace {
  /** The one allowed root, with `lecture.pdf` and `form.pdf`. */
  folder: string;
  /** A folder beside it, with the same files. */
  outside: string;
  call(tool: string, input: unknown, context?: ToolContext): Promise<Called>;
}

export function workspace(): Workspace {
  const parent = realpathSync(scratch());
  const [folder, outside] = [join(parent, "work"), join(parent, "work-not")] as const;
  for (const each of [folder, outside]) {
    mkdirSync(each);
    for (const name of ["lecture", "form"]) copyFileSync(fixture(name), join(each, `${name}.pdf`));
  }
  const call: Workspace["call"] = async (tool, input, context) => {
    const own = { workspaceDir: folder, allowedRoots: [folder], settings: { env: {} }, ...context };
    const result = await tools.find(({ name }) => name === tool)?.run(input, own);
    if (!result) throw new Error(`there is no tool ${tool}`);
    return { ...result, text: textOf(result.content) };
  };
  return { folder, outside, call };
}

export function textOf(content: readonly { type: string; text?: string }[]): string {
  return content.flatMap(({ text }) => text ?? []).join("\n");
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
}
