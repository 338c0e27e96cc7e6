import { dirname } from "node:path";
import type { InPlaceResult } from "@pdf/stamp";
import { z } from "zod";
import { defineTool } from "../define.ts";
import { allowedPath, findInput, findOutput, findSource, optionsFor, save, shownPath } from "../files.ts";
import { flag, PAGES, PDF, text, WRITING } from "../parameters.ts";
import { ToolError } from "../results/failure.ts";
import type { Reply } from "../results/reply.ts";
import { counted, oneLine } from "../results/wording.ts";
import type { Tool, ToolContext } from "../types.ts";

const POSITIONS = ["bottom-left", "bottom-center", "bottom-right", "top-left", "top-center", "top-right"] as const;

export const stampTool: Tool = defineTool({
  name: "pdf_stamp",
  title: "Number a PDF's pages",
  description:
    "Put page numbers on a PDF. Without output, the numbered file takes the PDF's name and the original is kept as NAME_unnumbered.pdf: tell the user both paths first, which dryRun gives. A second call changes nothing. If a transcript is wanted too, make it first.",
  parameters: {
    ...PDF,
    output: text("Write to this path, and leave the PDF alone."),
    dryRun: flag("Say what would be done, and write nothing."),
    ...PAGES,
    position: z.enum(POSITIONS).optional().describe("Default: bottom-left."),
    format: text('The text, with {n} and {total}. Default: "{n}/{total}".'),
    start: z.int().min(0).optional().describe("Count the stamped pages from this number. Default: their own."),
    size: z.number().optional().describe("The font size in points. Default: 9."),
    margin: z.number().optional().describe("From the page's edges, in points. Default: 15."),
    color: text("A name, or #rrggbb. Default: grey."),
    rasterize: flag("Replace the pages by pictures, losing text and links: the last resort for a damaged file."),
    ...WRITING,
    force: flag("Replace an existing output, or the numbers of an earlier call."),
  },
  async handle({ pdf, password, output, dryRun = false, force, font, ...look }, context) {
    const { numberFileInPlace, numberPages } = await import("@pdf/stamp");
    const file = await findInput(pdf, context);
    const options = { ...optionsFor(pdf, password, context), ...look, font: await findSource(font, context) };
    if (output !== undefined || file.isInbound) {
      const path = await findOutput(output ?? file.home.replace(/\.pdf$/, "_numbered.pdf"), [file], context);
      const { bytes, ...result } = await numberPages(file.source, options).catch(offerPictures);
      if (!dryRun) await save(path, bytes, force, context);
      return report(path, result, dryRun, context);
    }
    await allowedPath(dirname(file.home), context);
    await allowedPath(file.home.replace(/(?:\.pdf)?$/i, "_unnumbered$&"), context);
    const result = await numberFileInPlace(file.home, { ...options, dryRun, renumber: force }).catch(offerPictures);
    return report(file.home, result, dryRun, context);
  },
});

function report(
  output: string,
  { warnings, labels, ...facts }: InPlaceResult,
  dryRun: boolean,
  context: ToolContext,
): Reply {
  const { outcome, backup } = facts;
  const ends = [...new Set([labels[0]?.text, labels.at(-1)?.text])].join(" to ");
  const kept = backup ? `; the original ${dryRun ? "would be" : "is"} kept as ${shownPath(backup, context)}` : "";
  const change = `${counted(labels.length, "page")} ${dryRun ? "would be " : ""}${outcome}, ${ends}${kept}`;
  const summary =
    outcome === "is_backup" ? "a backup, left alone" : outcome === "unchanged" ? "already numbered" : change;
  return {
    text: oneLine(`${shownPath(output, context)}: ${summary}`),
    details: { output, ...facts, dryRun },
    warnings,
  };
}

function offerPictures(error: Partial<ToolError>): never {
  if (error.code !== "unrepairable_pdf" && error.code !== "check_failed") throw error;
  throw new ToolError(error.code, `${error.message}, or pass rasterize if the user accepts pictures of its pages`);
}
