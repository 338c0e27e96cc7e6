import type { PageContent } from "@pdf/core";
import { sum } from "../../collections/statistics.ts";
import { shapesIntoFrame } from "../../graphics/frames.ts";
import { findRules } from "../../graphics/rules.ts";
import { groupIntoPhrases } from "../../text/lines/phrases.ts";
import { withDrawnText } from "../../text/words/drawn-text.ts";
import { gatherSpreadCode } from "../../text/words/spread-code.ts";
import { readWords } from "../../text/words/words.ts";
import { assignColumns, type Extent } from "./columns.ts";
import { type Piece, stretched, toPiece } from "./piece.ts";
import { blankLinesBetween, groupIntoRows } from "./rows.ts";

/** The page's text on a grid of characters. Text at other angles than most of it follows, turned upright. */
export function arrangePage(page: PageContent): string {
  const frames = [...readWords(page)].map(([angle, words]) => {
    const rules = findRules(angle % 90 === 0 ? shapesIntoFrame(page.shapes, angle) : []);
    return groupIntoPhrases(gatherSpreadCode(withDrawnText(words, rules), page.closeUp), rules).map(toPiece);
  });
  const amountOf = (pieces: Piece[]): number => sum(pieces, (piece) => piece.length);
  return frames
    .sort((a, b) => amountOf(b) - amountOf(a))
    .map(arrangeFrame)
    .join("\n");
}

function arrangeFrame(pieces: readonly Piece[]): string {
  const rows = groupIntoRows(pieces);
  const columns = assignColumns(rows);
  return rows
    .map((row, i) => {
      const above = rows[i - 1];
      let line = above ? "\n".repeat(blankLinesBetween(above, row)) : "";
      let end = 0;
      for (const piece of row) {
        const extent = columns.get(piece) as Extent;
        line +=
          " ".repeat(extent.start - end) + (piece.leader ? stretched(piece, extent.end - extent.start) : piece.text);
        end = extent.end;
      }
      return `${line}\n`;
    })
    .join("");
}
