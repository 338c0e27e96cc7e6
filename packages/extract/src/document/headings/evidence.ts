import { boxes } from "@pdf/core";
import { marginOf } from "../../graphics/margins.ts";
import type { Block, PageLayout, TextBlock, TextLine, Typography } from "../../model/blocks.ts";
import { cannotBeHeading, HEADING_ROLE, headingText, isOnlyFormulas, readsAsProse, SECTION_NUMBER } from "./wording.ts";

/** Text this much larger than the body's stands out without being bold. */
const LARGER = 1.12;
/** Text this much larger is a title, whatever stands around it. */
const DISPLAY = 1.5;
const MOST_LINES = 3;
const LEAST_CONTENTS_ENTRIES = 5;

/** A block among its neighbours. */
interface Setting {
  block: TextBlock;
  text: string;
  before: Block | undefined;
  after: Block | undefined;
  body: Typography;
  /** How the text after it is set. */
  next: Typography;
}

/** Whether a block is a heading by its own look and place, with no help from an outline. */
export function looksLikeHeading(
  block: TextBlock,
  blocks: readonly Block[],
  page: PageLayout,
  body: Typography,
): boolean {
  if (block.lines.length > MOST_LINES || (block.kind === "list-item" && !block.label)) return false;
  const text = headingText(block);
  const display = block.typography.size >= DISPLAY * body.size;
  if (cannotBeHeading(text) || (!display && !block.spans[0]?.code && readsAsProse(text))) return false;
  if (HEADING_ROLE.test(block.role ?? "")) return true;
  if (isOnlyFormulas(block)) return false;

  const at = blocks.indexOf(block);
  const [before, after] = [blocks[at - 1], blocks[at + 1]];
  const setting = { block, text, before, after, body, next: after && "typography" in after ? after.typography : body };
  const standsOut =
    block.typography.size >= LARGER * body.size ? isLargerThanText(setting, blocks) : isEmphasised(setting);
  const leads = display || (standsOut && (/^\w+\.\d/.test(text) || leadsInto(block, after, page, body)));
  return leads && !isRunningHead(block, blocks, page) && !isContentsEntry(block, blocks);
}

function isSetLike(other: Block | undefined, { font, size, color }: Typography): boolean {
  const own = other && "typography" in other ? other.typography : undefined;
  return own?.font === font && own.color === color && Math.abs(own.size - size) < 0.2;
}

function isLargerThanText({ block, text, body, next }: Setting, blocks: readonly Block[]): boolean {
  const { size, bold } = block.typography;
  // Where footnotes or captions outweigh the text, the text is still no heading.
  if (
    blocks.some(
      (other) =>
        other !== block && other.kind === "paragraph" && other.lines.length > 2 && isSetLike(other, block.typography),
    )
  )
    return false;
  // Authors and a date follow a title in plain, slightly larger type, with no text of their own.
  return bold || SECTION_NUMBER.test(text) || next.size < 1.05 * body.size || (!next.bold && next.size < 0.9 * size);
}

/** A heading of about the text's size: bold, or else set off in another way. */
function isEmphasised(setting: Setting): boolean {
  const { block, before, after, body, next } = setting;
  const { size, bold } = block.typography;
  if (size < 0.85 * body.size || size < (bold ? 0.85 : 0.95) * next.size || block.lines.length > 2) return false;
  const inList =
    block.kind === "list-item" &&
    [before, after].some((other) => other?.kind === "list-item" && other.label && isSetLike(other, block.typography));
  return !inList && ((bold && !body.bold) || isSetOff(setting));
}

/** One short line, clear of the text above, with a number, capitals, or a typeface or colour of its own. */
function isSetOff({ block, text, before, after, body, next }: Setting): boolean {
  const { size, italic, font, color } = block.typography;
  const clear = !before || before.box.bottom > block.box.top || block.box.top - before.box.bottom > 0.9 * size;
  if (!clear || block.lines.length > 1 || text.length > 80 || /[.:]$/.test(text) || after?.kind === "code")
    return false;
  const plain = !block.spans.some((span) => span.code || span.url);
  const capitals = text === text.toUpperCase() && /\p{Lu}{4}/u.test(text);
  const ownFace = plain && font !== body.font && font !== next.font;
  const ownColor = plain && color !== body.color && color !== next.color;
  if (SECTION_NUMBER.test(text)) return capitals || ownFace || ownColor || /^\d+\.\d[\d.]* \p{Lu}/u.test(text);
  if (!after || after.lines.length < 2) return false;
  // At the top of a page, a running head stands further off, or is smaller.
  if (!before)
    return plain && size >= body.size - 0.3 && after.box.top - block.box.bottom < 2 * size && text.length < 40;
  return capitals || (ownFace && !italic) || ownColor || size > 1.04 * body.size;
}

/** A heading has text of its own close under it. A label in a chart, or a last line, has not. */
function leadsInto(block: TextBlock, after: Block | undefined, page: PageLayout, body: Typography): boolean {
  const { size } = block.typography;
  if (!after) return size >= LARGER * body.size && marginOf(block.box, page) !== "bottom";
  const gap = after.box.top - block.box.bottom;
  if (gap < -size) return SECTION_NUMBER.test(headingText(block));
  if (gap > (block.box.top < page.height / 4 ? 10 : 5) * size) return false;
  return after.kind !== "paragraph" || after.lines.some(({ text }) => /\p{L}{3}/u.test(text) && text.length > 3);
}

/** On a single page nothing repeats, but a line at the very edge with another beside it is still no heading. */
function isRunningHead(block: Block, blocks: readonly Block[], page: PageLayout): boolean {
  const margin = marginOf(block.box, page);
  if (margin !== "top") return margin === "bottom";
  return blocks.some(
    (other) => other !== block && other.lines.length === 1 && boxes.overlapY(other.box, block.box) > 0,
  );
}

function isContentsEntry(block: TextBlock, blocks: readonly Block[]): boolean {
  const { lines, typography } = block;
  const endsInNumber = ({ text }: TextLine): boolean => /[\p{L}\d.)] +(?:\d+|[ivx]+)$/u.test(text);
  const entries = blocks
    .flatMap((other) => other.lines)
    .filter((line) => line.text.includes("...") && endsInNumber(line) && boxes.overlapX(line.box, block.box) > 0);
  if (
    entries.length >= LEAST_CONTENTS_ENTRIES &&
    (block !== blocks[0] || (SECTION_NUMBER.test(headingText(block)) && lines.some(endsInNumber))) &&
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
