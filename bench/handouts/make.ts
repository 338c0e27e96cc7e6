import { copyFile, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram, outputOf } from "../generator/programs.ts";
import type { Arrangement } from "./arrangements.ts";

/** Writes the handout of a deck's first slides. */
export async function makeHandout(
  deck: string,
  slideCount: number,
  arrangement: Arrangement,
  target: string,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "handout-"));
  const run = (program: string, debianPackage: string, ...args: string[]): Promise<string> =>
    outputOf(findProgram([program], debianPackage), args, folder);
  const qpdf = (...args: string[]): Promise<string> => run("qpdf", "qpdf", "--warning-exit-0", ...args);
  try {
    await qpdf("--empty", "--pages", deck, `1-${slideCount}`, "--", "deck.pdf");
    const [, width, height] = /([\d.]+) x ([\d.]+) pts/.exec(await run("pdfinfo", "poppler-utils", "deck.pdf")) ?? [];
    const source = arrangement.source({ width: Number(width), height: Number(height) }, slideCount);
    let made = "deck.pdf";
    if (source) {
      await writeFile(join(folder, "sheets.tex"), `\\documentclass{article}${source}\n`);
      await run("pdflatex", "texlive-latex-extra", "-interaction=nonstopmode", "-halt-on-error", "sheets.tex");
      made = "sheets.pdf";
    }
    if (arrangement.flattenedBy === "cairo") await run("pdftocairo", "poppler-utils", "-pdf", made, "flat.pdf");
    if (arrangement.flattenedBy === "ghostscript")
      await run("gs", "ghostscript", "-q", "-sDEVICE=pdfwrite", "-o", "flat.pdf", made);
    if (arrangement.flattenedBy) made = "flat.pdf";
    if (arrangement.rotation) await qpdf(`--rotate=+${arrangement.rotation}`, "--replace-input", made);
    await copyFile(join(folder, made), target);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
