import { z } from "zod";
import { defineTool, type Input } from "../define.ts";
import { chunk, split } from "../editing/many-files.ts";
import { create, decrypt, encrypt, merge, meta, rotate, watermark } from "../editing/one-file.ts";
import { flag, MATH, PAGES, PDF, text, WRITING, warnOfUnused } from "../parameters.ts";
import type { Tool } from "../types.ts";

const PARAMETERS = {
  action: z.enum(["merge", "split", "rotate", "watermark", "meta", "encrypt", "decrypt", "create", "chunk"]),
  pdf: text("The path of the PDF. Not for merge or create."),
  password: PDF.password,
  output: text("The path of the PDF to write."),
  outputDir: text("split, chunk: the folder to write into. Default: one beside the PDF."),
  ...PAGES,
  inputs: z
    .array(z.strictObject({ pdf: PDF.pdf, pages: text('Default: all. "3,1,2" reorders.'), password: PDF.password }))
    .optional()
    .describe("merge: the PDFs, in order."),
  every: z.int().min(1).optional().describe("split, chunk: pages to a file."),
  math: MATH.math.describe("chunk: how formulas are written. Default: latex."),
  bookmarks: flag("split: a file for each top-level bookmark."),
  degrees: z.int().optional().describe("rotate: 90, 180 or 270, clockwise. watermark: its slant, counterclockwise."),
  text: text("watermark: this text."),
  image: text("watermark: the path of a picture instead."),
  overlay: text("watermark: the path of a PDF instead, whose first page is used."),
  opacity: z.number().optional().describe("watermark: above 0, up to 1."),
  scale: z.number().optional().describe("watermark: the share of the page that it spans."),
  color: text("watermark: a name, or #rrggbb."),
  under: flag("watermark: beneath the page's content."),
  metadata: z
    .array(z.strictObject({ name: z.enum(["title", "author", "subject", "keywords", "creator"]), value: z.string() }))
    .optional()
    .describe('meta: the entries to set; "" removes one. Without any, they are shown.'),
  userPassword: text("encrypt: needed to open the file."),
  ownerPassword: text("encrypt: lifts the permissions."),
  allow: z
    .array(z.enum(["none", "print", "copy", "modify", "annotate", "fill", "assemble"]))
    .optional()
    .describe("encrypt: only these permissions. Default: all."),
  markdown: text("create: the text to set."),
  markdownFile: text("create: the path of a Markdown file instead."),
  paper: z.enum(["letter", "a4"]).optional().describe("create. Default: letter."),
  ...WRITING,
};

export type EditInput = Input<typeof PARAMETERS>;

const ONE_TO_ONE = ["pdf", "password", "output", "voidSignatures"];
const LOOK = ["text", "image", "overlay", "degrees", "opacity", "scale", "color", "under", "font"];
const ACTIONS = {
  merge: { run: merge, uses: ["inputs", "password", "output", "voidSignatures"] },
  split: { run: split, uses: [...ONE_TO_ONE, "pages", "outputDir", "every", "bookmarks"] },
  rotate: { run: rotate, uses: [...ONE_TO_ONE, "pages", "degrees"] },
  watermark: { run: watermark, uses: [...ONE_TO_ONE, "pages", ...LOOK] },
  meta: { run: meta, uses: [...ONE_TO_ONE, "metadata"] },
  encrypt: { run: encrypt, uses: [...ONE_TO_ONE, "userPassword", "ownerPassword", "allow"] },
  decrypt: { run: decrypt, uses: ONE_TO_ONE },
  create: { run: create, uses: ["output", "markdown", "markdownFile", "paper", "font"] },
  chunk: { run: chunk, uses: ["pdf", "password", "pages", "outputDir", "every", "math"] },
};

export const editTool: Tool = defineTool({
  name: "pdf_edit",
  title: "Make or edit PDFs",
  description:
    "Write new files; the input is never changed. merge: join, reorder or drop pages. split: into parts, or with pages and output, take pages out. rotate. watermark. meta: show or set the title and the like. encrypt. decrypt. create: a PDF from Markdown. chunk: a long PDF's text as small files with an index, such as for sub-agents.",
  parameters: PARAMETERS,
  async handle(input, context) {
    const { run, uses } = ACTIONS[input.action];
    const reply = await run(input, context);
    return {
      ...reply,
      warnings: [...(reply.warnings ?? []), ...warnOfUnused(input, ["action", "force", ...uses], input.action)],
    };
  },
});
