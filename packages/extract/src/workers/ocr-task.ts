// The entry that worker threads load to read by OCR. Nothing else loads Tesseract.
import type { PageAccess, TextRun } from "@pdf/core";
import { dropUnconfirmedNumbers } from "../figures/charts/scanned.ts";
import { reversed, turnRun } from "../graphics/turn.ts";
import type { PageAnalysis } from "../model/analysis.ts";
import { type ReadingSettings, readPageByOcr } from "../ocr/read-page.ts";
import arrange from "./arrangement-task.ts";
import layOut from "./page-task.ts";

export interface OcrSettings extends ReadingSettings {
  /** What to make of the words, with the settings of that task. */
  output: "layout" | "arrangement" | "words";
  settings: object;
}

export interface OcrOutcome {
  confidence: number;
  /** Missing, like `words`, if OCR has nothing to add. */
  analysis?: PageAnalysis;
  /** On the page as it is displayed. */
  words?: TextRun[];
}

export default async function readByOcr(access: PageAccess, settings: OcrSettings): Promise<OcrOutcome | undefined> {
  const reading = await readPageByOcr(access, settings);
  if (!reading?.read) return reading;
  const { read } = reading;
  const confidence = Math.round(100 * reading.confidence) / 100;
  const back = reversed(read.turn);
  if (settings.output === "words") return { confidence, words: read.runs.map((run) => turnRun(run, back)) };
  // Without its curves and arrowheads, a diagram would be traced wrong.
  const own = read.onlyRules ? { ...settings.settings, diagrams: false } : settings.settings;
  const analysis = settings.output === "layout" ? layOut(read.content, own) : arrange(read.content, {});
  analysis.layout.ocr = { confidence };
  dropUnconfirmedNumbers(analysis.layout.blocks);
  // A poor reading looks like a broken font, and has a warning of its own.
  delete analysis.layout.garbled;
  return { confidence, analysis: back.angle === 0 ? analysis : { ...analysis, turnBack: back } };
}
