import { plainText, type TextBlock } from "../../model/blocks.ts";
import { isFormula } from "../../model/formulas.ts";
import { captionKind } from "../../text/captions.ts";

const MOST_CHARACTERS = 180;
const SENTENCE_WORDS = 12;
/** A leader, an ideographic full stop, or an address. */
const NEVER_IN_A_HEADING = /\.\.\. [\w, ]+$|。|@|:\/\//;

export const SECTION_NUMBER = /^((?:\d{1,2}|[A-Z])(?:\.\d{1,2})+|\d{1,2}|[IVX]+(?=\.))\.?\s+(?=\S)/;

export const HEADING_ROLE = /^(?:H\d?|Title)$/;

/** What a numbered item's label adds before its text, when the item is read as a heading. */
export function labelPrefix(block: TextBlock): string {
  return block.kind === "list-item" && block.label ? `${block.label} ` : "";
}

export function headingText(block: TextBlock): string {
  return labelPrefix(block) + plainText(block.spans);
}

/** A formula stands out from the text by its font and its size, and heads nothing for that. */
export function isOnlyFormulas({ spans }: TextBlock): boolean {
  return spans.some(isFormula) && spans.every((span) => isFormula(span) || !/\p{L}/u.test(span.text));
}

/** What no type size makes a heading. */
export function cannotBeHeading(text: string): boolean {
  if (text.length > MOST_CHARACTERS || !/\p{L}{2}/u.test(text) || captionKind(text) || NEVER_IN_A_HEADING.test(text))
    return true;
  return /^\p{Ll}.*[.,;]$/u.test(text) || (/[.:]$/.test(text) && text.split(" ").length > SENTENCE_WORDS);
}

/** A short sentence, or part of one. Numbered headings often end in a full stop all the same. */
export function readsAsProse(text: string): boolean {
  const numbered = SECTION_NUMBER.test(text) || /^\p{L}+ \d/u.test(text);
  return /^\p{Ll}|[,;]$/u.test(text) || (text.endsWith(".") && !numbered && text.split(" ").length > 4);
}
