// What the text of a cell says about its place in a table.
import { captionKind } from "../text/captions.ts";
import type { Line } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";

const NUMBER = /^[^\p{L}(]*\(?\d[^\p{L}]*[a-zA-Z*†]{0,2}$/u;
const YEAR = /^(?:19|20)\d\d$/;
const STARTS_MIDWAY = /^(?:\p{Ll}|[(&[])/u;
const ENDS_MIDWAY = /(?:\p{L}[-,/]|[&;]|\s(?:and|or|of|the|for|to|in|with|by))$/u;

export const isNumber = (text: string): boolean => NUMBER.test(text);

/** A number that cannot be the head of a column, as a year can. */
export const isAmount = (text: string): boolean => isNumber(text) && !YEAR.test(text);

/** Two figures over each other are two rows, unless the lower is a remark in brackets on the upper. */
export function areTwoFigures(upper: string, lower: string): boolean {
  return isNumber(upper) && isNumber(lower) && (!/^[([±]/.test(lower) || /^[([±]/.test(upper));
}

/** Whether the wording runs from one line on into the next. */
export function readsOn(upper: string, lower: string): boolean {
  return STARTS_MIDWAY.test(lower) || ENDS_MIDWAY.test(upper);
}

/** Text that is so much larger than the cells' is a heading. */
export const HEADING_SIZE = 1.15;

/** A caption may have a tab after its number. A row of a list of figures has no colon there. */
export function isCaptionLine(line: readonly Line[]): boolean {
  const texts = line.map(textOf);
  const [first = ""] = texts;
  return captionKind(first) !== undefined && (/[:.]$/.test(first) || texts.every(captionKind));
}
