// The blocks that a picture's text makes. It is given a shape only if that shape explains it.
import { type Box, boxes, type PageContent, type TextRun } from "@pdf/core";
import type { PictureRecognition } from "@pdf/ocr";
import { detectLanguage } from "../code/language.ts";
import { median, share, sum } from "../collections/statistics.ts";
import { type Block, type Code, characterCount, plainText, type Table, UNREAD_MARK } from "../model/blocks.ts";
import { hasDoubtfulFormula, withSpans } from "../model/formulas.ts";
import { rulesAsShapes } from "./read-page.ts";
import { spell, toRows } from "./rows.ts";

export type Listing = PictureRecognition["listings"][number];
/** The layout analysis, which belongs to a stage that this one may not import. */
export type LayOut = (page: PageContent) => Block[];

/** A table has text in this share of its cells. The labels of a chart or a diagram leave more of a grid empty. */
const LEAST_TABLE_FILL = 0.7;
/** Of the characters. More in scattered labels make the picture a figure. */
const MOST_SCATTERED = 0.2;
/** With this share in sentences it is a page, whatever else it has. */
const PAGE_PROSE = 0.45;
/** A window has two upright edges, and its scroll bar two more. */
const FRAME_SIDES = 4;
const LABEL_WORDS = 4;
/** Of an algorithm's rows, so many start with their number. */
const LEAST_NUMBERED = { rows: 4, share: 0.6 };
const STEP_NUMBER = /^\d{1,3}:$/;
/** In ems. Pseudocode is indented by one or more, which is written as two spaces. */
const INDENT_EMS = 0.5;
const SENTENCE = /^[\p{L}\d\s.,;:'’"“”()!?%$-]+$/u;
const SENTENCE_WORDS = 7;

/** A typewriter sets prose on a grid too. */
export function isProse({ lines }: Listing): boolean {
  const texts = lines.map(({ text }) => text.trim()).filter(Boolean);
  return share(texts, (text) => SENTENCE.test(text) && text.split(/ +/).length >= SENTENCE_WORDS) > 0.6;
}

/** A few bare words in a fixed-width font are a logo or a label. */
export function isLabel({ lines }: Listing): boolean {
  return lines.length <= LABEL_WORDS && lines.every(({ text }) => /^(?:[\p{L} ]|\[\?\])*$/u.test(text));
}

export function toCode({ box, lines, runs, gutter }: Listing): Code {
  return { ...codeOf(lines, runs), box, ...(gutter && { gutter }) };
}

function codeOf(lines: Code["lines"], runs: readonly TextRun[]): Code {
  const language = detectLanguage(lines.map(({ text }) => text).join("\n"));
  const typography = { size: runs[0]?.style.size ?? 0, bold: false, italic: false, font: "", color: 0 };
  return { kind: "code", box: boxes.around(lines), lines, typography, ...(language ? { language } : {}) };
}

/** Missing if the words are the labels of a figure. */
export function shapeText(
  runs: TextRun[],
  rules: readonly Box[],
  { width, height }: PictureRecognition,
  layOut: LayOut,
): Block[] | undefined {
  const algorithm = asAlgorithm(runs);
  if (algorithm) return [algorithm];
  // A page that is taller than wide has no slide's theme, and nothing in it is taken for a footer.
  const size = { width, height: 2 * Math.max(width, height) };
  const page = {
    number: 1,
    ...size,
    runs,
    shapes: rulesAsShapes(rules),
    pictures: [],
    links: [],
    fields: [],
    tags: [],
  };
  const blocks = layOut(page)
    .map((block) => withSpans(block, ({ latex: _, ...span }) => span))
    .map(withLineBreaks);
  // OCR's words have no fonts that could tell a formula.
  if (blocks.some((block) => block.kind === "formula" || hasDoubtfulFormula(block))) return undefined;
  const shareOf = (test: (block: Block) => boolean): number =>
    sum(blocks.filter(test), characterCount) / sum(blocks, characterCount);
  const isSentences = (block: Block): boolean =>
    "spans" in block && block.lines.some(({ text }) => text.split(" ").length >= SENTENCE_WORDS);
  if (shareOf(isSentences) >= PAGE_PROSE) return blocks;
  // Boxes that make no table are a diagram's.
  const tables = blocks
    .filter(({ kind }) => kind === "table")
    .map(({ box }) => boxes.grow(box, runs[0]?.style.size ?? 0));
  const uprights = rules.filter(
    (rule) => rule.left === rule.right && !tables.some((table) => boxes.touches(table, rule)),
  );
  const isFigure =
    uprights.length > FRAME_SIDES ||
    blocks.some((block) => block.kind === "table" && isSparse(block)) ||
    shareOf((block) => isStray(block, blocks)) > MOST_SCATTERED;
  return isFigure ? undefined : blocks;
}

/** Lines that all start with a capital are a list without bullets, even where one is long enough to have wrapped. */
function withLineBreaks(block: Block): Block {
  if (block.kind !== "paragraph" || block.lines.length < 2 || !block.lines.every(({ text }) => /^\p{Lu}/u.test(text)))
    return block;
  return { ...block, spans: [{ text: block.lines.map(({ text }) => text).join("\n"), bold: block.typography.bold }] };
}

function isSparse({ cells }: Table): boolean {
  return share(cells, ({ spans }) => plainText(spans).trim() !== "") < LEAST_TABLE_FILL;
}

/** A short block is in the flow of a text if it has its row to itself, and lines up with another block. */
function isStray(block: Block, all: readonly Block[]): boolean {
  if (block.kind !== "paragraph" || block.lines.some(({ text }) => text.split(" ").length > LABEL_WORDS)) return false;
  const { box, typography } = block;
  const others = all.filter((other) => other !== block).map((other) => other.box);
  const isAligned = (other: Box): boolean =>
    Math.min(Math.abs(other.left - box.left), Math.abs(boxes.center(other).x - boxes.center(box).x)) < typography.size;
  return (
    others.some((other) => boxes.overlapY(other, box) > typography.size / 2) ||
    (others.length > 0 && !others.some(isAligned))
  );
}

/** Pseudocode is set in the text's font, but its lines are numbered and their indentation matters. */
function asAlgorithm(runs: readonly TextRun[]): Code | undefined {
  const rows = toRows(runs);
  const steps = rows.filter(([first]) => STEP_NUMBER.test(first?.text ?? ""));
  if (steps.length < Math.max(LEAST_NUMBERED.rows, LEAST_NUMBERED.share * rows.length)) return undefined;
  const margin = Math.min(...steps.map((row) => row[1]?.box.left ?? Infinity));
  const em = median(runs.map(({ style }) => style.size)) ?? 1;
  const numberWidth = Math.max(...steps.map(([first]) => first?.text.length ?? 0));
  const starts = steps.flatMap((row) => row[1]?.box.left ?? []).sort((a, b) => a - b);
  // Letters differ in their bearings, so starts that lie near one another are one.
  const stops = starts.filter((start, i) => start - (starts[i - 1] ?? -Infinity) > INDENT_EMS * em);
  const indentAt = ({ box }: TextRun): string =>
    "  ".repeat(
      Math.max(
        0,
        stops.findLastIndex((stop) => stop <= box.left + (INDENT_EMS * em) / 2),
      ),
    );
  const lines = rows.map((row) => {
    const [first, ...rest] = row as [TextRun, ...TextRun[]];
    const box = boxes.around(row);
    if (steps.includes(row) || (rest[0] && first.box.right < margin && first.text === UNREAD_MARK))
      return {
        text: `${first.text.padStart(numberWidth)} ${rest[0] ? indentAt(rest[0]) : ""}${spell(rest)}`.trimEnd(),
        box,
      };
    return {
      text: (first.box.left >= margin - em / 2 ? " ".repeat(numberWidth + 1) + indentAt(first) : "") + spell(row),
      box,
    };
  });
  const { language: _, ...code } = codeOf(lines, runs);
  return code;
}
