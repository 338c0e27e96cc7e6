import { readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { describePages } from "@pdf/core";
import type { SplitPart } from "@pdf/edit";
import { writeFilesTogether } from "@pdf/workdir-guard";
import { allowedPath, findOutput, shownPath, withDocument, withoutPdf } from "../files.ts";
import { ToolError } from "../results/failure.ts";
import type { Reply } from "../results/reply.ts";
import { counted, oneLine } from "../results/wording.ts";
import type { EditInput } from "../tools/edit.ts";
import type { ToolContext } from "../types.ts";
import { editOptions, findPdf, writePdf } from "./one-file.ts";

export async function split(input: EditInput, context: ToolContext): Promise<Reply> {
  const [{ splitPdf }, file] = await Promise.all([import("@pdf/edit"), findPdf(input, context)]);
  const { pages, every, bookmarks: byBookmark } = input;
  if (input.output !== undefined) {
    if (pages === undefined || every || byBookmark)
      throw new ToolError("invalid_input", "output takes one file: pass only pages with it, or use outputDir");
    return writePdf(input, [file], context, async (options) => {
      const { parts, warnings } = await splitPdf(file.source, { ...options, pages });
      const part = parts[0] as SplitPart;
      return { bytes: part.bytes, pageCount: part.pages.length, warnings };
    });
  }
  const stem = withoutPdf(file.home);
  const folder = await allowedPath(input.outputDir ?? `${stem}_split`, context);
  const { parts, warnings } = await splitPdf(file.source, { ...editOptions(input, context), pages, every, byBookmark });
  // Every path is checked before any is written.
  const planned = await Promise.all(
    parts.map(async (part) => ({
      ...part,
      path: await findOutput(join(folder, `${basename(stem)}-${part.suffix}.pdf`), [file], context),
    })),
  );
  await writeFilesTogether(
    async (write) => {
      for (const { path, bytes } of planned) {
        context.signal?.throwIfAborted();
        await write(path, bytes);
      }
    },
    { overwrite: input.force },
  );
  const lines = [
    `${shownPath(folder, context)}: ${counted(parts.length, "file")}`,
    ...planned.map(({ path, pages }) => `${basename(path)}: ${describePages(pages)}`),
  ];
  return { text: lines.map(oneLine).join("\n"), details: { outputDir: folder, files: parts.length }, warnings };
}

export async function chunk(input: EditInput, context: ToolContext): Promise<Reply> {
  const [{ chunkPdf }, file] = await Promise.all([import("@pdf/read"), findPdf(input, context)]);
  const folder = await allowedPath(input.outputDir ?? `${withoutPdf(file.home)}-chunks`, context);
  // Which files it will write is not known yet, and any that is there could be a link.
  for (const name of await readdir(folder).catch(() => []))
    if (/^(?:chunk_\d+\.txt|index\.json)$/.test(name)) await allowedPath(join(folder, name), context);
  const { index, indexPath, outcome, warnings } = await withDocument(
    { ...input, pdf: file.name },
    context,
    (document, options) =>
      chunkPdf(document, folder, {
        ...options,
        pages: input.pages,
        chunkSize: input.every,
        math: input.math,
        overwrite: input.force,
      }),
  );
  const lines = [
    `${shownPath(folder, context)}: ${counted(index.chunks.length, "chunk")} and ${basename(indexPath)}. Read the files that you need, or their pages with pdf_read.`,
    ...index.chunks.map(
      (each) =>
        `${each.file}: pages ${each.pages}, ${each.estimatedTokens} tokens: ${each.headings.join("; ") || each.firstLine}`,
    ),
  ];
  return {
    text: lines.map(oneLine).join("\n"),
    details: { outputDir: folder, outcome, files: index.chunks.length },
    warnings,
  };
}
