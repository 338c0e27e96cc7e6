import type { Command } from "commander";
import { numberWhere, runEdit, withEditOptions, withFiles, withPages } from "../output/writing.ts";
import { counted } from "../reporting/terminal.ts";

const HELP = `
Examples:
  pdf rotate scan.pdf --by 90 -o upright.pdf
  pdf rotate scan.pdf --by 180 --pages 2,4 -o fixed.pdf`;

export function addRotate(program: Command): void {
  const command = withPages(withFiles(program.command("rotate").description("turn the pages of PDFs"))).requiredOption(
    "--by <degrees>",
    "clockwise, from how each page is now: 90, 180, 270 or -90",
    numberWhere((value) => value % 90 === 0, "a multiple of 90"),
  );
  withEditOptions(command, HELP).action(async (_files: string[], { by }: { by: number }) => {
    const { rotatePages } = await import("@pdf/edit");
    await runEdit(
      command,
      (source, options) => rotatePages(source, { ...options, by }),
      ({ rotated }) => `${counted(rotated.length, "page")} turned by ${by} degrees`,
    );
  });
}
