import { lstat } from "node:fs/promises";
import { dirname } from "node:path";
import { allowedPath, bytesOf, findOutput, type InputFile, save, withoutPdf } from "../files.ts";
import type { ToolContext } from "../types.ts";

/** Where the transcript goes. Its figures' folder, and the names that a copy of an old one could take, have to be allowed too. */
export async function transcriptPath(
  file: InputFile,
  output: string | undefined,
  context: ToolContext,
): Promise<string> {
  const path = await findOutput(output ?? `${withoutPdf(file.home)}.md`, [file], context);
  await allowedPath((await import("@pdf/figures")).assetsFolderOf(path), context);
  for (let attempt = 1; ; attempt++) {
    const backup = await allowedPath(attempt === 1 ? `${path}.bak` : `${path}.${attempt}.bak`, context);
    if (!(await lstat(backup).catch(() => undefined))) return path;
  }
}

/** A path of the PDF beside which a working folder may be made. The host's store is no such place, so its files are copied. */
export async function workingPath(file: InputFile, context: ToolContext): Promise<string> {
  await allowedPath(dirname(file.home), context);
  if (file.isInbound) await save(await allowedPath(file.home, context), await bytesOf(file), false, context);
  return file.home;
}
