import type { Box } from "@pdf/core";
import type { Line } from "../../text/lines/line.ts";
import { spansOf } from "../../text/lines/spans.ts";
import { textWidth } from "../../text/text-width.ts";
import { spansToText } from "../../text/typed.ts";

/** A phrase, which is printed whole. */
export interface Piece {
  text: string;
  /** In columns. */
  length: number;
  box: Box;
  baseline: number;
  size: number;
  /** It has a row of dots, which `text` holds at its shortest. */
  leader: boolean;
}

/** What running text makes of a row of dots. */
const SHORT_LEADER = "...";

export function toPiece(phrase: Line): Piece {
  const { box, baseline, size, words } = phrase;
  const text = spansToText(spansOf(phrase));
  const dots = (value: string): number => value.split(".").length;
  const leader = text.includes(SHORT_LEADER) && dots(words.map((word) => word.text).join("")) > dots(text);
  return { text, length: textWidth(text), box, baseline, size, leader };
}

/** The piece's text with its row of dots drawn out, so that it takes so many columns. */
export function stretched({ text, length }: Piece, columns: number): string {
  const at = text.lastIndexOf(SHORT_LEADER);
  return text.slice(0, at) + ".".repeat(columns - length) + text.slice(at);
}
