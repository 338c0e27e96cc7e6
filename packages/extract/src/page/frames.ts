import { type Box, boxes, type PageContent } from "@pdf/core";
import { withAnnotationMarks } from "../annotations/marks.ts";
import { withoutGutters } from "../code/gutter.ts";
import { boxIntoFrame, shapesIntoFrame } from "../graphics/frames.ts";
import { around } from "../graphics/geometry.ts";
import { marginOf } from "../graphics/margins.ts";
import { findRules } from "../graphics/rules.ts";
import { isLandscape, themeTextTest } from "../graphics/theme.ts";
import { withFormulas } from "../math/read.ts";
import type { Frame } from "../regions/frame.ts";
import { type Line, makeLine } from "../text/lines/line.ts";
import { groupIntoPhrases } from "../text/lines/phrases.ts";
import { textOf } from "../text/lines/spans.ts";
import { withDrawnText } from "../text/words/drawn-text.ts";
import { gatherSpreadCode } from "../text/words/spread-code.ts";
import { markStress } from "../text/words/stress.ts";
import type { Word } from "../text/words/word.ts";

const RIGHT_ANGLE = 90;

export function prepareFrame(painted: Word[], page: PageContent, angle: number): Frame {
  const drawn = angle % RIGHT_ANGLE === 0 ? shapesIntoFrame(page.shapes, angle) : [];
  const all = findRules(drawn);
  const ink = {
    words: withoutGutters(gatherSpreadCode(withDrawnText(painted, all), page.closeUp), all),
    shapes: drawn,
  };
  const { words, shapes } = withFormulas(ink, all, page, angle);
  if (isLandscape(page)) markStress(words, shapes);
  const rules = shapes.length === drawn.length ? all : findRules(shapes);
  const pictures = angle === 0 ? page.pictures : [];
  const phrases = groupIntoPhrases(withAnnotationMarks(words, page, angle), rules);
  return { page, angle, shapes, pictures, rules, phrases, settled: [] };
}

/** A phrase of one frame as one word in another: the turned head of a column, or the name of an axis. */
export function standInFor(phrase: Line, from: Frame, to: Frame): Line {
  const turned = boxIntoFrame(phrase.box, to.angle - from.angle);
  const box = (to.angle - from.angle) % RIGHT_ANGLE === 0 ? turned : around(boxes.center(turned), phrase.size / 2);
  return makeLine([
    { ...(phrase.words[0] as Word), text: textOf(phrase), box, baseline: box.bottom, turned: true, formula: undefined },
  ]);
}

/** Gives the test for the text that belongs to no region: a theme's, an artifact in the margin, or what repeats. */
export function furnitureTest({ page, angle }: Frame, repeated: readonly Box[]): (phrase: Line) => boolean {
  if (angle !== 0) return () => false;
  const isThemeText = themeTextTest(page.shapes, page);
  return (phrase) =>
    isThemeText(phrase) ||
    (phrase.words[0]?.artifact === true && marginOf(phrase.box, page) === "bottom") ||
    repeated.some((box) => boxes.contains(box, boxes.center(phrase.box)));
}
