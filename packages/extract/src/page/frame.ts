import type { Box, PageContent, Shape } from "@pdf/core";
import { shapesIntoFrame } from "../graphics/frames.ts";
import { findRules, type Rules } from "../graphics/rules.ts";
import { withTypedFractions } from "../math/fractions.ts";
import { withOverlines } from "../math/overlines.ts";
import type { Placed } from "../model/analysis.ts";
import type { Table } from "../model/blocks.ts";
import { claimTables } from "../tables/tables.ts";
import type { Line } from "../text/lines/line.ts";
import { groupIntoPhrases } from "../text/lines/phrases.ts";
import { withDrawnText } from "../text/words/drawn-text.ts";
import { gatherSpreadCode } from "../text/words/spread-code.ts";
import type { Word } from "../text/words/word.ts";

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
