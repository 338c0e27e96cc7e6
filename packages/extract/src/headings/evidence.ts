import { boxes } from "@pdf/core";
import { type Block, type PageLayout, plainText, type TextBlock, type TextLine, type Typography } from "../blocks.ts";

/** Text this much larger than the body's stands out without being bold. */
const LARGER = 1.12;
/** Text this much larger is a title, whatever stands around it. */
const DISPLAY = 1.5;
const MOST_CHARACTERS = 180;
const MOST_LINES = 3;
const LEAST_CONTENTS_ENTRIES = 5;
const SENTENCE_WORDS = 12;
/** Running heads and feet keep within this share of the page's height. */
const EDGE = 0.09;

const CAPTION = /^(?:fig(?:ure)?|table|tab|diagram|chart|graph|exhibit|source|note)s?\b\.?\s*(?:[\dIVX]|:)/i;
export const SECTION_NUMBER = /^((?:\d{1,2}|[A-Z])(?:\.\d{1,2})+|\d{1,2}|[IVX]+(?=\.))\.?\s+(?=\S)/;

export function headingText(block: TextBlock): string {
  return (block.kind === "list-item" && block.label ? `${block.label} ` : "") + plainText(block.spans);
}

/** Whether a block is a heading by its own look and place, with no help from an outline. */
export function looksLikeHeading(
  block: TextBlock,
  blocks: readonly Block[],
  page: PageLayout,
  body: Typography,
): boolean {
  if (block.lines.length > MOST_LINES || block.turned || (block.kind === "list-item" && !block.label)) return false;
  const text = headingText(block);
  if (
    text.length > MOST_CHARACTERS ||
    !/\p{L}{2}/u.test(text) ||
    CAPTION.test(text) ||
    /\.\.\. [\w, ]+$|。|@|:\/\//.test(text)
  )
    return false;
  const at = blocks.indexOf(block);
  const [before, after] = [blocks[at - 1], blocks[at + 1]];
  const { size } = block.typography;
  const tagged = /^(?:H\d?|Title)$/.test(block.role ?? "");
  if (!tagged && (isRunningHead(block, blocks, page) || isContentsEntry(block, blocks))) return false;
  if (/[.:]$/.test(text) && text.split(" ").length > SENTENCE_WORDS) return false;
  if (size >= DISPLAY * body.size && !/^\p{Ll}.*[.,;]$/u.test(text)) return true;
  if (/^\p{Ll}/u.test(text) && !block.spans[0]?.code) return false;
  if (
    /[,;]$/.test(text) ||
    (text.endsWith(".") && !SECTION_NUMBER.test(text) && !/^\p{L}+ \d/u.test(text) && text.split(" ").length > 4)
  )
    return false;
  if (tagged) return true;
  const isProse = (other: Block): boolean =>
    other.kind === "paragraph" &&
    other.lines.length > 2 &&
    other.typography.font === block.typography.font &&
    other.typography.size === size &&
    other.typography.color === block.typography.color;
  // Where footnotes or captions outweigh the text, the text is still no heading.
  if (size >= LARGER * body.size && blocks.some((other) => other !== block && isProse(other))) return false;
  return standsOut(block, text, before, after, body) && (/^\w+\.\d/.test(text) || leadsInto(block, after, page, body));
}

function standsOut(
  block: TextBlock,
  text: string,
  before: Block | undefined,
  after: Block | undefined,
  body: Typography,
): boolean {
  const { size, bold, italic, font, color } = block.typography;
  const next = after && "typography" in after ? after.typography : body;
  // One of several paragraphs in the same style, as in a quotation or a list of authors, is no heading.
  const alike = (other: Block | undefined): boolean =>
    other !== undefined &&
    "typography" in other &&
    other.typography.font === font &&
    Math.abs(other.typography.size - size) < 0.2 &&
    other.typography.color === color;
  const numbered = SECTION_NUMBER.test(text);
  // Authors and a date follow a title in plain, slightly larger type, with no text of their own.
  if (size >= LARGER * body.size)
    return bold || numbered || next.size < 1.05 * body.size || (!next.bold && next.size < 0.9 * size);
  if (size < 0.85 * body.size || size < (bold ? 0.85 : 0.95) * next.size || block.lines.length > 2) return false;
  if (
    block.kind === "list-item" &&
    [before, after].some((other) => other?.kind === "list-item" && other.label && alike(other))
  )
    return false;
  if (bold && !body.bold) return true;

  // With less to show, it must also be short and stand clear of the text above.
  const clear = !before || before.box.bottom > block.box.top || block.box.top - before.box.bottom > 0.9 * size;
  if (!clear || block.lines.length > 1 || text.length > 80 || /[.:]$/.test(text) || after?.kind === "code")
    return false;
  const capitals = text === text.toUpperCase() && /\p{Lu}{4}/u.test(text);
  const ownFace = font !== body.font && font !== next.font && !block.spans.some((span) => span.code || span.url);
  if (numbered)
    return (
      capitals || ownFace || color !== body.color || (block.kind === "paragraph" && /^\d+\.\d[\d.]* \p{Lu}/u.test(text))
    );
  // At the top of a page, a running head stands further off, or is smaller.
  if (!before && after)
    return (
      after.lines.length > 1 &&
      size >= body.size - 0.3 &&
      after.box.top - block.box.bottom < 2 * size &&
      text.length < 40
    );
  return (
    (after?.lines.length ?? 0) > 1 &&
    (capitals ||
      (ownFace && !italic) ||
      (color !== body.color && color !== next.color && !block.spans[0]?.url) ||
      size > 1.04 * body.size)
  );
}

/** A heading has text of its own close under it. A label in a chart, or a last line, has not. */
function leadsInto(block: TextBlock, after: Block | undefined, page: PageLayout, body: Typography): boolean {
  const { size } = block.typography;
  if (!after) return size >= LARGER * body.size && block.box.bottom < (1 - EDGE) * page.height;
  const gap = after.box.top - block.box.bottom;
  if (gap < -size) return SECTION_NUMBER.test(headingText(block));
  if (gap > (block.box.top < page.height / 4 ? 10 : 5) * size) return false;
  return after.kind !== "paragraph" || after.lines.some(({ text }) => /\p{L}{3}/u.test(text) && text.length > 3);
}

/** On a single page nothing repeats, but a line at the very edge with another beside it is still no heading. */
function isRunningHead(block: Block, blocks: readonly Block[], { height }: PageLayout): boolean {
  if (block.box.top > (1 - EDGE) * height) return true;
  if (block.box.bottom > EDGE * height) return false;
  return blocks.some(
    (other) => other !== block && other.lines.length === 1 && boxes.overlapY(other.box, block.box) > 0,
  );
}

function isContentsEntry(block: TextBlock, blocks: readonly Block[]): boolean {
  const { lines, typography } = block;
  const endsInNumber = ({ text }: TextLine): boolean => /[\p{L}.)] +(?:\d+|[ivx]+)$/u.test(text);
  const entries = blocks
    .flatMap((other) => other.lines)
    .filter((line) => line.text.includes("...") && endsInNumber(line));
  if (
    entries.length >= LEAST_CONTENTS_ENTRIES &&
    block !== blocks[0] &&
    block.box.bottom < (entries.at(-1) as TextLine).box.bottom + 6 * typography.size
  ) {
    if (
      block.box.top > (entries[0] as TextLine).box.top - 3 * typography.size ||
      lines.some((line) => /\d$/.test(line.text))
    )
      return true;
  }
  const last = lines.at(-1);
  // The gap before the page number makes the line far wider than its letters.
  return (
    last !== undefined &&
    / (?:\d+|[ivx]+)$/.test(last.text) &&
    boxes.width(last.box) > (0.7 * last.text.length + 1) * typography.size
  );
}
