import { describePages } from "@pdf/core";
import {
  type LocatedBlock,
  locateBlocks,
  parseTranscript,
  printTranscript,
  type TranscriptBlock,
  validateTranscript,
} from "@pdf/transcribe-format";
import { compareBlock } from "../check/compare.ts";
import { IN_A_PICTURE, type PageEvidence } from "../check/evidence.ts";
import { type Finding, isFault } from "../check/finding.ts";
import { pagesOf } from "../slide.ts";
import { madeInert } from "./inert.ts";
import type { Offline } from "./offline.ts";
import { UNCLEAR } from "./prompt.ts";

export interface Verdict {
  accepted: TranscriptBlock[];
  /** Why each other page has no block. */
  rejected: Map<number, string[]>;
}

/** Enough to correct a page by, however wrong it is. */
const MOST_REASONS = 12;
/** OCR that is this sure misreads a word here and there, but not so many characters of one line. */
const SURE_OCR = { confidence: 0.85, characters: 30 };

/** Judges each block of a reply by itself, so that a bad one costs only its own pages. */
export async function judgeReply(reply: string, pages: readonly number[], offline: Offline): Promise<Verdict> {
  const rejected = new Map(pages.map((page) => [page, [`page ${page}: the reply has no block for it`]]));
  const accepted: TranscriptBlock[] = [];
  const lines = reply.split(/\r\n?|\n/);
  for (const located of locateBlocks(reply)) {
    const own = pages.filter((page) => page >= located.firstPage && page <= located.lastPage);
    if (own.length === 0 || own.some((page) => !rejected.has(page))) continue;
    const text = textOf(located, lines);
    const reasons = (await objectionsTo(text, own, offline)).map((reason) => `${describePages(own)}: ${reason}`);
    for (const page of own) {
      if (reasons.length > 0) rejected.set(page, reasons.slice(0, MOST_REASONS));
      else rejected.delete(page);
    }
    if (reasons.length === 0) accepted.push(...parseTranscript(text));
  }
  return { accepted, rejected };
}

/** The block with its note emptied and its end in order: what a model writes after the content is its own talk. */
function textOf({ line, lastLine, lines: located }: LocatedBlock, reply: readonly string[]): string {
  const lines = reply.slice(line - 1, lastLine);
  let inDisplay = false;
  for (const each of located) {
    if (each.kind === "markdown" && each.text.trim() === "$$") inDisplay = !inDisplay;
    if (each.kind !== "title") lines[each.line - line] = madeInert(each, inDisplay);
  }
  const end = Math.max(0, (located.at(-1)?.line ?? line) - line);
  const note = lines.findIndex((text, i) => i > end && text.trimEnd() === "## Note");
  return (note < 0 ? lines : [...lines.slice(0, note + 1), "", "---"]).join("\n");
}

async function objectionsTo(text: string, pages: readonly number[], offline: Offline): Promise<string[]> {
  const format = validateTranscript(text, { pages });
  const [block] = locateBlocks(text);
  if (format.length > 0 || !block) return format.map(({ message }) => message);
  if (offline.options.merge === false && pagesOf(block).length > 1) return ["each page needs a block of its own"];

  const drafted = printTranscript(offline.draftOf(pages));
  const isUnclear = block.lines.some((line) => line.kind !== "code" && line.text.includes(UNCLEAR));
  if (isUnclear && !drafted.includes(UNCLEAR)) return ["the model marked it as unclear"];

  const evidence = offline.evidence.filter(({ number }) => pages.includes(number));
  const layouts = offline.layout.pages.filter(({ number }) => pages.includes(number));
  const isSure = layouts.every(({ ocr }) => ocr && ocr.confidence >= SURE_OCR.confidence);
  const reasons = (await compareBlock(block, evidence)).flatMap((finding) => {
    const isLostLine = isSure && finding.rule === "missing-text" && isWholeLine(finding, evidence);
    if (isFault(finding) || isLostLine) return finding.message;
    return isLooseProse(finding, block, evidence) ? `${finding.message}: if so, it belongs in the [IMAGE] line` : [];
  });
  // A picture may have been a formula. The line of a doubtful formula is meant to go.
  const hasFigure = layouts.some(({ blocks }) => blocks.some(({ kind }) => kind === "picture" || kind === "diagram"));
  const showsFigure =
    block.lines.some(({ kind }) => kind === "image" || kind === "fence") ||
    lengthOfFormulas(text) > lengthOfFormulas(drafted);
  if (hasFigure && /^\[IMAGE\]/m.test(drafted) && !showsFigure && !evidence.some(isWithoutText))
    reasons.push("the [IMAGE] line of its picture is missing");
  return reasons;
}

function lengthOfFormulas(markdown: string): number {
  return (markdown.match(/(?<!\\)(\$\$?)[^$]+\1/g) ?? []).join("").replace(/\s/g, "").length;
}

function isWholeLine({ text = "" }: Finding, evidence: readonly PageEvidence[]): boolean {
  const covers = (line: string): boolean => line.includes(text) && text.length > 0.9 * line.length;
  return text.length >= SURE_OCR.characters && evidence.some(({ lines }) => lines.some((line) => covers(line.text)));
}

/** Of any author this is a doubt. A model was told where a picture's text goes, so elsewhere it counts as invented. */
function isLooseProse(
  { rule, line, message }: Finding,
  block: LocatedBlock,
  evidence: readonly PageEvidence[],
): boolean {
  if (
    rule !== "invented-text" ||
    !message.includes(IN_A_PICTURE) ||
    evidence.some((page) => isWithoutText(page) || (page.unread ?? IN_A_PICTURE) !== IN_A_PICTURE)
  )
    return false;
  const before = block.lines.filter((each) => each.line <= line);
  const { kind, text = "" } = before.at(-1) ?? {};
  const inDisplay = before.filter((each) => each.text.trim() === "$$").length % 2 === 1;
  return (kind === "markdown" || kind === "title") && !inDisplay && !/\$.+\$|^\|/.test(text);
}

function isWithoutText({ lines, misread }: PageEvidence): boolean {
  return misread !== undefined || lines.every(({ optional }) => optional);
}
