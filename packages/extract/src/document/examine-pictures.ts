import { type Box, boxes, describePages, type PdfDocument, type TextRun, type Warning } from "@pdf/core";
import { groupBy, sum } from "../collections/statistics.ts";
import { turnBox } from "../graphics/turn.ts";
import type { PageAnalysis } from "../model/analysis.ts";
import { type Block, type PageLayout, type PictureBlock, withBoxesMoved } from "../model/blocks.ts";
import { languagesFor, type OcrOptions } from "../ocr/options.ts";
import type { PictureFacts, PictureSettings } from "../workers/picture-task.ts";
import { bodyTypography } from "./body.ts";
import { dropIdleEmphasis } from "./emphasis.ts";
import { resolveHyphens } from "./hyphens.ts";
import { nestLists } from "./list-nesting.ts";
import { ocrFailure } from "./ocr-pages.ts";
import { taskOf } from "./tasks.ts";

interface Use {
  block: PictureBlock;
  page: PageLayout;
  /** On the page as it is displayed. */
  box: Box;
}

export interface PictureFindings {
  warnings: Warning[];
  /** By page: the words of the pictures that are mainly text, and the confidence of the least sure picture. */
  words: Map<number, { runs: TextRun[]; confidence: number }>;
}

/** Of the page's width, and of its area. A smaller picture is a logo or an icon, whatever it says. */
const LEAST_TEXT_PICTURE = { width: 0.2, area: 0.015 };
/** A picture with so many of the page's own characters on it is their background, or a scan with a text layer. */
const MOST_CHARACTERS_ON_TOP = 120;
/** A picture that so many pages show, and that share of them, is a letterhead or a slide's theme. */
const THEME = { pages: 3, share: 0.6 };

/** Whether a picture may be one of text, by all that is known without drawing it. */
export function mayBeText({ box }: PictureBlock, page: PageLayout): boolean {
  const isLarge =
    boxes.width(box) >= LEAST_TEXT_PICTURE.width * page.width &&
    boxes.area(box) >= LEAST_TEXT_PICTURE.area * page.width * page.height;
  // On a page that OCR read, a picture's text is in the page's already.
  if (!isLarge || page.ocr) return false;
  const onTop = page.blocks.flatMap(({ lines }) => lines).filter((line) => boxes.contains(box, boxes.center(line.box)));
  return sum(onTop, ({ text }) => text.length) < MOST_CHARACTERS_ON_TOP;
}

/**
 * Gives each picture its colours and, unless OCR is off, its text; with `onlyText`, only the text of those that are
 * mainly text. A picture that is used again is looked at once.
 */
export async function examinePictures(
  document: PdfDocument,
  pages: readonly PageAnalysis[],
  options: OcrOptions & { onlyText: boolean; onPage(number: number): void },
): Promise<PictureFindings> {
  const { onlyText } = options;
  const findings: PictureFindings = { warnings: [], words: new Map() };
  const uses = pages.flatMap(({ layout: page, turnBack }) =>
    page.blocks.flatMap((block) =>
      block.kind === "picture" ? { block, page, box: turnBack ? turnBox(block.box, turnBack) : block.box } : [],
    ),
  );
  // Other proportions mean that it is stretched, turned or joined from other strips.
  const distinct = groupBy(
    uses,
    ({ block: { id, crop, box } }) =>
      `${id} ${crop} ${Math.round(20 * Math.log(boxes.width(box) / boxes.height(box)))}`,
  );
  const asText = (same: readonly Use[]): Use[] => same.filter(({ block, page }) => mayBeText(block, page));
  const wanted = [...distinct.values()].filter((same) => !onlyText || asText(same).length > 0);
  if (wanted.length === 0) return findings;
  // The steps of a slide uncover a picture, so its last use shows the most.
  const shownBy = (same: readonly Use[]): Use => (asText(same).at(-1) ?? same.at(-1)) as Use;
  const byPage = groupBy(wanted, (same) => shownBy(same).page.number);
  const reads = options.ocr !== "off";
  const languages = reads ? await languagesFor(options) : [];
  const readingOf = (same: readonly Use[]): PictureSettings["pictures"][number]["read"] => {
    if (!reads || shownBy(same).page.ocr) return undefined;
    return onlyText ? "text" : asText(same).length > 0 ? "all" : "labels";
  };
  const requests = [...byPage].map(([number, groups]) => {
    const pictures = groups.map((same) => ({ box: shownBy(same).box, read: readingOf(same) }));
    return { number, settings: { pictures, colors: !onlyText, languages } satisfies PictureSettings };
  });

  const unsure: number[] = [];
  for await (const result of document.inspectPages(taskOf<PictureFacts[]>("#picture-task"), requests, {
    slow: reads,
  })) {
    options.onPage(result.number);
    if (!result.ok) {
      if (reads) findings.warnings.push(ocrFailure(result.number, result.error));
      continue;
    }
    for (const [i, same] of (byPage.get(result.number) ?? []).entries()) {
      const facts = result.value[i] ?? {};
      const isTheme = same.length >= Math.max(THEME.pages, THEME.share * document.pageCount);
      for (const [n, use] of same.entries()) apply(facts, use, shownBy(same).box, !isTheme || n === 0, findings);
      if (facts.unsure && unsure.at(-1) !== result.number) unsure.push(result.number);
    }
  }
  if (unsure.length === 0) return findings;
  const message = `${describePages(unsure)}: OCR could not read all the text or the formulas in a picture`;
  return { ...findings, warnings: [...findings.warnings, { code: "ocr_low_confidence", pages: unsure, message }] };
}

/** `seen` is where the picture lay when it was read. */
function apply(
  facts: PictureFacts,
  { block, page, box }: Use,
  seen: Box,
  withContent: boolean,
  findings: PictureFindings,
): void {
  const { unsure: _, content, words = [], angle = 0, confidence = 1, ...own } = facts;
  Object.assign(block, Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)));
  if (!content) return;
  const scale = boxes.width(box) / boxes.width(seen);
  const place = (x: number, y: number) => ({
    x: box.left + scale * (x - seen.left),
    y: box.top + scale * (y - seen.top),
  });
  const move = ({ left, top, right, bottom }: Box): Box => boxes.aroundPoints([place(left, top), place(right, bottom)]);
  if (withContent)
    block.content = finished(
      structuredClone(content).map((each) => withBoxesMoved(each, move)),
      page,
      angle,
    );
  const runs = words.map((run) => ({
    ...run,
    box: move(run.box),
    origin: place(run.origin.x, run.origin.y),
    length: scale * run.length,
    style: { ...run.style, size: scale * run.style.size },
  }));
  const before = findings.words.get(page.number) ?? { runs: [], confidence };
  findings.words.set(page.number, {
    runs: [...before.runs, ...runs],
    confidence: Math.min(before.confidence, confidence),
  });
}

/** What is done for a whole document is done for a picture on its own. Its headings stay out of the outline. */
function finished(blocks: Block[], page: PageLayout, angle: number): Block[] {
  const own = [{ ...page, blocks }];
  resolveHyphens(own, true);
  nestLists(blocks, { angle, rightToLeft: false });
  dropIdleEmphasis(own, bodyTypography(own));
  return blocks;
}
