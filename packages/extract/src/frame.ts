import type { Box, PageContent, Shape } from "@pdf/core";
import type { Placed, Table } from "./blocks.ts";
import { withTypedFractions } from "./formulas/fractions.ts";
import { withOverlines } from "./formulas/overlines.ts";
import type { Line } from "./lines/line.ts";
import { groupIntoPhrases } from "./lines/phrases.ts";
import { findRules, type Rules } from "./tables/rules.ts";
import { claimTables } from "./tables/tables.ts";
import { withDrawnText } from "./words/drawn-text.ts";
import { shapesIntoFrame } from "./words/frames.ts";
import { gatherSpreadCode } from "./words/spread-code.ts";
import type { Word } from "./words/word.ts";

/** The text of a page that runs at one angle, turned upright with the shapes around it. */
export interface Frame {
  angle: number;
  shapes: readonly Shape[];
  rules: Rules;
  phrases: readonly Line[];
  tables: Placed<Table>[];
  /** The phrases outside the tables. */
  prose: Line[];
}

const NAVIGATION_SHARE = 0.2;

export function prepareFrame(painted: Word[], page: PageContent, angle: number): Frame {
  const shapes = angle % 90 === 0 ? shapesIntoFrame(page.shapes, angle) : [];
  const rules = findRules(shapes);
  const words = withOverlines(withTypedFractions(gatherSpreadCode(withDrawnText(painted, rules)), rules), rules);
  return withPhrases({ angle, shapes, rules }, groupIntoPhrases(words, rules), page);
}

export function withPhrases(
  { angle, shapes, rules }: Pick<Frame, "angle" | "shapes" | "rules">,
  phrases: readonly Line[],
  page: PageContent,
): Frame {
  // A slide theme lists its sections in columns along the top.
  const isNavigation = ({ bottom }: Box): boolean =>
    angle === 0 && page.width > page.height && bottom < NAVIGATION_SHARE * page.height;
  return { angle, shapes, rules, phrases, ...claimTables(phrases, rules, shapes, isNavigation) };
}
