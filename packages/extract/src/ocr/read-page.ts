import {
  type Box,
  boxes,
  type PageAccess,
  type PageContent,
  type Shape,
  type TextRun,
  type ViewPixels,
} from "@pdf/core";
import type { Language, Recognition } from "@pdf/ocr";
import { sum } from "../collections/statistics.ts";
import { turnAnnotations, turnBox, turnRun } from "../graphics/turn.ts";
import type { Turn } from "../model/analysis.ts";
import { findBrokenFonts } from "../text/words/garbled.ts";
import { LOW_CONFIDENCE } from "./confidence.ts";
import { lacksText } from "./need.ts";
import { recognizeLabels, recognizePage } from "./recognition.ts";
import { dpiFor, MOST_PIXELS, READING_DPI } from "./resolution.ts";

export interface ReadingSettings {
  languages: Language[];
  /** Reads the page's own text from its pixels too. */
  force: boolean;
}

export interface PageReading {
  confidence: number;
  /** Missing if OCR has nothing to add to the page's own text. */
  read?: {
    /** Straightened. */
    content: PageContent;
    /** Those of its runs that come from OCR. */
    runs: TextRun[];
    /** From the page as it is displayed to `content`. */
    turn: Turn;
    /** Its shapes are only the straight lines that were found in pixels. */
    onlyRules: boolean;
  };
}

/** Garbled text can at least be searched for, so OCR replaces it only if it reads this well. */
const LEAST_TO_REPLACE = 0.6;
/** Beside real text, fewer characters are a logo, or a sign in a photo. */
const LEAST_ADDED_CHARACTERS = 30;

/** Reads what a page shows and has no sound text for. Gives nothing if nothing there looks like text. */
export async function readPageByOcr(access: PageAccess, settings: ReadingSettings): Promise<PageReading | undefined> {
  const page = await access.read();
  const broken = findBrokenFonts(page.runs);
  const visible = page.runs.filter((run) => !run.hidden);
  const sound = visible.filter(({ style }) => !broken.includes(style.font));
  const replaces = visible.length > 0 && (settings.force || broken.length > 0);
  const need = lacksText({ ...page, runs: [] });
  const box = { left: 0, top: 0, right: page.width, bottom: page.height };
  const native = dpiFor(box, page.pictures);
  const dpi = need === "scan" || (need === "picture" && !replaces) ? native : READING_DPI;
  const [pixels] = (await access.draw([{ box, dpi, maxPixels: MOST_PIXELS, withoutText: !replaces }])) as [ViewPixels];
  const options = { dpi: pixels.dpi, languages: settings.languages };
  // Curves beside real text are the labels of a figure.
  const isFigure =
    need !== "scan" &&
    need !== "picture" &&
    !replaces &&
    sum(sound, (run) => run.text.length) >= LEAST_ADDED_CHARACTERS;
  const found =
    (isFigure ? await recognizeLabels(pixels, options) : undefined) ?? (await recognizePage(pixels, options));
  if (!found) return undefined;

  const { angle, width, height, confidence } = found;
  const size = angle === 0 ? page : { width, height };
  const turn = {
    angle,
    from: { width: page.width, height: page.height },
    to: { width: size.width, height: size.height },
  };
  // Text that was not drawn cannot be read back.
  const kept = (settings.force && pixels.missingFonts.length === 0 ? [] : sound).map((run) => turnRun(run, turn));
  const keptAt = boxes.index(kept);
  // A stamp across a scan hides nothing from OCR, as it was not drawn.
  const isKnown = ({ box: own }: TextRun): boolean =>
    sum(keptAt(own), (run) =>
      Math.cos((run.angle * Math.PI) / 180) > 0.99 && run.style.size < 2 * boxes.height(own)
        ? boxes.shareInside(own, run.box)
        : 0,
    ) > 0.4;
  const runs = found.runs.filter((run) => !isKnown(run));
  const least = kept.length > 0 && !replaces ? LEAST_ADDED_CHARACTERS : 1;
  if (replaces && !settings.force && confidence < LEAST_TO_REPLACE) return { confidence };
  // With nothing to add, it still matters that what looked like text could not be read.
  const failed = found.runs.length === 0 || confidence < LOW_CONFIDENCE;
  if (sum(runs, (run) => run.text.length) < least) return failed ? { confidence } : undefined;

  const carried = <T extends { box: Box }>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, box: turnBox(item.box, turn) }));
  const onlyRules = need === "scan" || need === "picture" || angle !== 0;
  // What was read from the pixels shows, so it lies above all that the page paints.
  const above = page.shapes.reduce((last, { order }) => Math.max(last, order), 0) + 1;
  const shown = runs.map((run) => ({ ...run, order: above + run.order }));
  const content: PageContent = {
    number: page.number,
    ...turn.to,
    runs: [...shown, ...kept].map((run) => ({ ...run, tag: undefined })),
    ...(onlyRules ? drawingsSeen(found, page) : drawingsBeside(runs, page)),
    links: carried(page.links),
    fields: carried(page.fields),
    ...turnAnnotations(page, turn),
    tags: [],
  };
  return { confidence, read: { content, runs, turn, onlyRules } };
}

type Drawings = Pick<PageContent, "shapes" | "pictures">;

export function rulesAsShapes(rules: readonly Box[]): Shape[] {
  return rules.map((box) => ({
    box,
    order: 0,
    subpaths: [
      {
        points: [
          { x: box.left, y: box.top },
          { x: box.right, y: box.bottom },
        ],
        closed: false,
        curved: false,
      },
    ],
    stroke: { color: 0, opacity: 1, width: 0, dashed: false },
  }));
}

function drawingsSeen({ rules, figures, confidence, width, height }: Recognition, { number }: PageContent): Drawings {
  // What reads badly may be a chart or handwriting, and stays a picture as well.
  const shown = confidence < LOW_CONFIDENCE ? [{ left: 0, top: 0, right: width, bottom: height }] : figures;
  return {
    shapes: rulesAsShapes(rules),
    pictures: shown.map((box, i) => ({ box, order: 1, id: `scan-${number}-${i}`, pixelWidth: 0, pixelHeight: 0 })),
  };
}

/** The page's own drawings, without those that are the letters that were read. */
function drawingsBeside(runs: readonly TextRun[], { shapes, pictures }: PageContent): Drawings {
  const runsAt = boxes.index(runs);
  const isLetters = ({ box, fill }: Shape): boolean =>
    fill !== undefined && sum(runsAt(box), (run) => boxes.shareInside(box, run.box)) > 0.6;
  return {
    shapes: shapes.filter((shape) => !isLetters(shape)).map((shape) => ({ ...shape, tag: undefined })),
    pictures: pictures.map((picture) => ({ ...picture, tag: undefined })),
  };
}
