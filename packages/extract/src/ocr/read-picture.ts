import { type Box, boxes, type PageAccess, type PageContent, type TextRun, type ViewPixels } from "@pdf/core";
import { type Language, type PictureRecognition, recognizePicture } from "@pdf/ocr";
import { share, sum } from "../collections/statistics.ts";
import { turnBox, turnRun } from "../graphics/turn.ts";
import { type Block, type PictureBlock, UNREAD_MARK, withBoxesMoved } from "../model/blocks.ts";
import { LOW_CONFIDENCE } from "./confidence.ts";
import { isLabel, isProse, type LayOut, shapeText, toCode } from "./picture-content.ts";
import { dpiForPicture, MOST_PIXELS } from "./resolution.ts";
import { spell, toPhrases, toRows } from "./rows.ts";

export interface PictureReading extends Pick<PictureBlock, "text" | "content" | "labels" | "unread" | "doubtful"> {
  /** Those of a picture that is mainly text, on the page. */
  words?: TextRun[];
  /** Degrees clockwise. */
  angle?: number;
  confidence?: number;
  /** It is mainly text, of which some or all could not be read. */
  unsure?: boolean;
}

export interface PictureRequest {
  box: Box;
  /** `text` passes over a picture that is not mainly text. `labels` gives no picture's text a shape. */
  read: "all" | "text" | "labels";
}

/** Of the other words. More beside a listing are those of its window. */
const MOST_BESIDE = 0.3;

/** The text in a picture, as far as the page shows it. */
export async function readPicture(
  access: PageAccess,
  page: PageContent,
  { box, read }: PictureRequest,
  languages: Language[],
  layOut: LayOut,
): Promise<PictureReading> {
  const view = { box, dpi: dpiForPicture(box, page.pictures), maxPixels: MOST_PIXELS, withoutText: true };
  const [pixels] = (await access.draw([view])) as [ViewPixels];
  const found = await recognizePicture(pixels, {
    dpi: pixels.dpi,
    languages,
    only: read === "text" ? "text" : undefined,
  });
  if (!found) return {};
  // The picture turns about its middle, which on the page lies at the middle of a frame that starts at the page's corner.
  const back = { angle: -found.angle, from: found, to: { width: box.left + box.right, height: box.top + box.bottom } };
  // A text layer has the picture's words already, and pdf.js draws the page's own text over the picture.
  const ownAt = boxes.index(page.runs.filter((run) => !run.hidden));
  const isNew = (run: TextRun): boolean => {
    const place = turnBox(run.box, back);
    return sum(ownAt(place), (own) => boxes.shareInside(place, own.box)) < 0.4;
  };
  const all = [...(found.text ?? found.labels).runs, ...found.listings.flatMap(({ runs }) => runs)];
  if (all.length > 0 && share(all, isNew) < 0.5) return {};

  const { content, words, ...reading } = shape(found, isNew, read === "labels" ? undefined : layOut);
  // Where only text is asked for, a figure is passed over, but not a text that could not be read.
  if (!content) return read !== "text" ? reading : reading.unsure ? { unread: reading.unread, unsure: true } : {};
  return {
    ...reading,
    content: content.map((block) => withBoxesMoved(block, (own) => turnBox(own, back))),
    words: words?.filter(({ text }) => text !== UNREAD_MARK).map((run) => turnRun(run, back)),
    angle: found.angle,
    confidence: Math.round(100 * found.confidence) / 100,
  };
}

function shape(
  found: PictureRecognition,
  isNew: (run: TextRun) => boolean,
  layOut: LayOut | undefined,
): PictureReading {
  const { listings, text, mainlyText } = found;
  const code = layOut ? listings.filter((listing) => !isProse(listing) && !isLabel(listing)) : [];
  const typed = listings.filter((listing) => !code.includes(listing));
  const prose = [...(text?.runs ?? []), ...typed.filter(isProse).flatMap(({ runs }) => runs)].filter(isNew);
  const isBeside = (run: TextRun): boolean => code.some(({ box }) => boxes.overlapY(box, run.box) > 0);
  const shaped =
    layOut && prose.length > 0 && share(prose, isBeside) < MOST_BESIDE
      ? shapeText(
          prose.map((run, order) => ({ ...run, order })),
          text?.rules ?? [],
          found,
          layOut,
        )
      : undefined;
  const rest = shaped && text ? text : found.labels;
  const labels = [
    ...(shaped && text ? [] : toPhrases(rest.runs.filter(isNew)).map(spell)),
    ...typed
      .filter((listing) => !shaped || !isProse(listing))
      .flatMap(({ lines }) => lines.map((line) => line.text.trim()).filter(Boolean)),
  ];
  const content = code.map(toCode).reduce<Block[]>(withListing, shaped ?? []);
  const words = [...(shaped ? prose : []), ...code.flatMap(({ runs }) => runs)];
  const doubtful = [...new Set([...listings.flatMap((listing) => listing.doubtful), ...rest.doubtful])];
  const hasGap = listings.some(({ isWhole }) => !isWhole);
  const unread = rest.unread ?? (hasGap ? "text" : undefined);
  const lines = [
    ...labels,
    ...toRows(shaped ? prose : []).map(spell),
    ...code.flatMap(({ lines: own }) => own.map((line) => line.text.trim()).filter(Boolean)),
  ];
  return {
    ...(lines.length > 0 && { text: lines }),
    ...(content.length > 0 && { content, words, ...(labels.length > 0 && { labels }) }),
    ...(doubtful.length > 0 && { doubtful }),
    ...(unread && { unread, unsure: hasGap || (mainlyText && (rest === text || found.confidence < LOW_CONFIDENCE)) }),
  };
}

/** Before the first block that starts below it. */
function withListing(blocks: Block[], code: Block): Block[] {
  const below = blocks.findIndex(({ box }) => box.top > code.box.top);
  return blocks.toSpliced(below < 0 ? blocks.length : below, 0, code);
}
