import { type PictureBlock, UNREAD_MARK } from "../../model/blocks.ts";
import { withUnpairedDollars } from "./dollars.ts";
import { inQuotes } from "./quotes.ts";

/** A longer list would hide the picture's text. */
const MOST_DOUBTS_NAMED = 8;

/** The line that stands before a picture's `content`, or for text that could not be read. Empty for any other picture. */
export function announceContent(picture: PictureBlock): string {
  const { content, labels, unread } = picture;
  if (!content && !unread) return "";
  const quoted = labels ? `, with the text ${labels.map(inQuotes).join(" / ")}` : "";
  return withUnpairedDollars(`[IMAGE] A picture${quoted}. ${describeReading(picture)}`);
}

/** The sentences of an `[IMAGE]` line that say what OCR read in a picture, what it doubts and what it left. May be empty. */
export function describeReading({ content, labels, text, unread, doubtful = [] }: PictureBlock): string {
  const what = unread === "formula" ? "what looks like mathematics" : "text";
  const hasMark = text?.some((line) => line.includes(UNREAD_MARK));
  const named = doubtful.slice(0, MOST_DOUBTS_NAMED).map(inQuotes).join(", ");
  const others = doubtful.length - MOST_DOUBTS_NAMED;
  return [
    content && `Its ${labels ? "main " : ""}text follows, as OCR read it.`,
    unread &&
      `It ${text ? (unread === "text" ? "has more" : "also has") : "has"} ${what}, which could not be read${hasMark ? `, as at each ${UNREAD_MARK}` : ""}.`,
    named && `OCR is unsure of ${named}${others > 0 ? ` and ${others} more` : ""}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
