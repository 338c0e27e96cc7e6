import type { Watermark, WatermarkOptions } from "@pdf/stamp";
import { type Command, Option } from "commander";
import { splitPageRange } from "../arguments/file-and-pages.ts";
import {
  numberWhere,
  positiveNumber,
  runEdit,
  withEditOptions,
  withFiles,
  withFont,
  withPages,
} from "../output/writing.ts";
import { counted } from "../reporting/terminal.ts";

interface WatermarkFlags
  extends Pick<WatermarkOptions, "opacity" | "angle" | "under" | "scale" | "size" | "color" | "font"> {
  text?: string;
  image?: string;
  pdf?: string;
}

const HELP = `
The watermark is centered, and fitted to each page.

Examples:
  pdf watermark report.pdf --text DRAFT -o draft.pdf
  pdf watermark report.pdf --image logo.png --opacity 0.15 --scale 0.4 -o marked.pdf
  pdf watermark letter.pdf --pdf letterhead.pdf:1 --under -o final.pdf`;

export function addWatermark(program: Command): void {
  const command = program.command("watermark").description("put text, a picture or another PDF's page on each page");
  withPages(withFiles(command))
    .addOption(new Option("--text <text>", "this text").conflicts(["image", "pdf"]))
    .addOption(new Option("--image <file>", "this picture").conflicts(["pdf", "color", "font"]))
    .addOption(new Option("--pdf <file[:page]>", "this PDF's page (default: its first)").conflicts(["color", "font"]))
    .option(
      "--opacity <number>",
      "above 0, up to 1 (default: 0.3; for --pdf, 1)",
      numberWhere((value) => value > 0 && value <= 1, "above 0 and at most 1"),
    )
    .option(
      "--angle <degrees>",
      "counterclockwise (default: 45 for text, or 0)",
      numberWhere(Number.isFinite, "a number"),
    )
    .option("--under", "beneath the page's content instead of over it")
    .option("--scale <share>", "how much of the page it spans (default: text 0.8, picture 0.5, page 1)", positiveNumber)
    .addOption(
      new Option("--size <points>", "the font size, instead of --scale")
        .argParser(positiveNumber)
        .conflicts(["scale", "image", "pdf"]),
    )
    .option("--color <color>", "of text: a name, #rrggbb, or three numbers from 0 to 1 (default: grey)");
  withEditOptions(withFont(command), HELP).action(async (_files: string[], flags: WatermarkFlags) => {
    const watermark = watermarkOf(flags, command);
    const { opacity, angle, under, scale, size, color, font } = flags;
    const library = await import("@pdf/stamp");
    await runEdit(
      command,
      (source, options) =>
        library.addWatermark(source, watermark, { ...options, opacity, angle, under, scale, size, color, font }),
      ({ marked }) => `${counted(marked.length, "page")} marked`,
    );
  });
}

function watermarkOf({ text, image, pdf }: WatermarkFlags, command: Command): Watermark {
  if (text !== undefined) return { text };
  if (image !== undefined) return { image };
  if (pdf === undefined) command.error("error: pass --text, --image or --pdf");
  const { file, pages = "1" } = splitPageRange(pdf);
  if (!/^\d+$/.test(pages)) command.error(`error: --pdf takes one page, such as ${file}:2`);
  return { pdf: file, page: Number(pages) };
}
