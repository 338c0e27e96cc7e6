import { dirname } from "node:path";
import type { EditOptions, EditResult } from "@pdf/edit";
import type { Watermark } from "@pdf/stamp";
import {
  allowedPath,
  findInput,
  findOutput,
  findSource,
  type InputFile,
  optionsFor,
  requireFile,
  save,
  shownPath,
} from "../files.ts";
import { required } from "../parameters.ts";
import { ToolError } from "../results/failure.ts";
import type { Reply } from "../results/reply.ts";
import { counted, oneLine } from "../results/wording.ts";
import type { EditInput } from "../tools/edit.ts";
import type { ToolContext } from "../types.ts";

type Made = EditResult & { summary?: string };

export function editOptions({ pdf, password, voidSignatures }: EditInput, context: ToolContext): EditOptions {
  return { ...optionsFor(pdf, password, context), voidSignatures };
}

export function findPdf({ pdf, action }: EditInput, context: ToolContext): Promise<InputFile> {
  return findInput(required(pdf, "pdf", action), context);
}

/** The output is checked before the work is done. */
export async function writePdf(
  input: EditInput,
  inputs: readonly InputFile[],
  context: ToolContext,
  make: (options: EditOptions) => Promise<Made>,
): Promise<Reply> {
  const output = await findOutput(required(input.output, "output, the path to write", input.action), inputs, context);
  const { bytes, pageCount, warnings, summary = counted(pageCount, "page") } = await make(editOptions(input, context));
  const outcome = await save(output, bytes, input.force, context);
  return {
    text: oneLine(`${shownPath(output, context)}: ${summary}`),
    details: { output, outcome, pageCount },
    warnings,
  };
}

export async function merge(input: EditInput, context: ToolContext): Promise<Reply> {
  const { mergePdfs } = await import("@pdf/edit");
  const named = required(input.inputs?.length ? input.inputs : undefined, "inputs", "merge");
  const parts = await Promise.all(
    named.map(async ({ pdf, pages, password = input.password }) => ({
      ...(await findInput(pdf, context)),
      pages,
      password,
    })),
  );
  return writePdf(input, parts, context, (options) => mergePdfs(parts, options));
}

export async function rotate(input: EditInput, context: ToolContext): Promise<Reply> {
  const [{ rotatePages }, file] = await Promise.all([import("@pdf/edit"), findPdf(input, context)]);
  const by = required(input.degrees, "degrees", "rotate");
  return writePdf(input, [file], context, async (options) => {
    const result = await rotatePages(file.source, { ...options, pages: input.pages, by });
    return { ...result, summary: `${counted(result.rotated.length, "page")} turned by ${by} degrees` };
  });
}

export async function watermark(input: EditInput, context: ToolContext): Promise<Reply> {
  const [{ addWatermark }, file] = await Promise.all([import("@pdf/stamp"), findPdf(input, context)]);
  const { text, image, overlay, pages, opacity, scale, color, under, degrees: angle } = input;
  if ([text, image, overlay].filter(Boolean).length !== 1)
    throw new ToolError("invalid_input", "watermark needs exactly one of text, image and overlay");
  const other = text === undefined ? await findInput((image ?? overlay) as string, context) : undefined;
  const mark: Watermark = other ? (image ? { image: other.source } : { pdf: other.source }) : { text: text as string };
  const font = await findSource(input.font, context);
  return writePdf(input, other ? [file, other] : [file], context, async (options) => {
    const result = await addWatermark(file.source, mark, {
      ...options,
      pages,
      opacity,
      scale,
      color,
      under,
      angle,
      font,
    });
    return { ...result, summary: `${counted(result.marked.length, "page")} marked` };
  });
}

export async function meta(input: EditInput, context: ToolContext): Promise<Reply> {
  const [{ readMetadata, setMetadata }, file] = await Promise.all([import("@pdf/edit"), findPdf(input, context)]);
  if (!input.metadata?.length) {
    if (input.output !== undefined)
      throw new ToolError("invalid_input", "there is nothing to write: pass metadata, or no output");
    const { warnings, ...details } = await readMetadata(file.source, editOptions(input, context));
    const entries = Object.entries({ pages: details.pageCount, ...details.metadata });
    return { text: entries.map(([key, value]) => oneLine(`${key}: ${value}`)).join("\n"), details, warnings };
  }
  const changes = Object.fromEntries(input.metadata.map(({ name, value }) => [name, value]));
  const summary = `${Object.keys(changes).join(", ")} set`;
  return writePdf(input, [file], context, async (options) => ({
    ...(await setMetadata(file.source, changes, options)),
    summary,
  }));
}

export async function encrypt(input: EditInput, context: ToolContext): Promise<Reply> {
  const [{ encryptPdf }, file] = await Promise.all([import("@pdf/edit"), findPdf(input, context)]);
  const { userPassword, ownerPassword } = input;
  required(userPassword ?? ownerPassword, "userPassword, ownerPassword or both", "encrypt");
  const allow = input.allow?.length ? input.allow.filter((each) => each !== "none") : undefined;
  return writePdf(input, [file], context, async (options) => ({
    ...(await encryptPdf(file.source, { ...options, userPassword, ownerPassword, allow })),
    summary: `encrypted with AES-256${userPassword ? "" : "; it opens without a password"}`,
  }));
}

export async function decrypt(input: EditInput, context: ToolContext): Promise<Reply> {
  const [{ decryptPdf }, file] = await Promise.all([import("@pdf/edit"), findPdf(input, context)]);
  const summary = "opens without a password";
  return writePdf(input, [file], context, async (options) => ({
    ...(await decryptPdf(file.source, options)),
    summary,
  }));
}

export async function create(input: EditInput, context: ToolContext): Promise<Reply> {
  const { createPdf } = await import("@pdf/edit");
  const { markdown, markdownFile, paper } = input;
  if ((markdown === undefined) === (markdownFile === undefined))
    throw new ToolError("invalid_input", "create needs exactly one of markdown and markdownFile");
  const file = markdownFile === undefined ? undefined : await findInput(markdownFile, context);
  const options = {
    name: markdownFile,
    paper,
    signal: context.signal,
    font: await findSource(input.font, context),
    folder: file ? dirname(file.home) : context.workspaceDir,
    checkPath: async (path: string): Promise<void> => requireFile(await allowedPath(path, context)),
  };
  return writePdf(input, file ? [file] : [], context, () =>
    createPdf(file?.source ?? { markdown: markdown as string }, options),
  );
}
