import { type Box, boxes } from "@pdf/core";
import { connected } from "../collections/connected.ts";
import { median } from "../collections/statistics.ts";
import { centredIn, type Frame } from "../regions/frame.ts";
import { intoRows, type Line, wordsOf } from "../text/lines/line.ts";
import type { Word } from "../text/words/word.ts";
import { MAX_SHAPES } from "./drawn.ts";

/** The pieces that tall brackets are built of. */
const BRACKET_PIECE = /^[\u239b-\u23ad\uf8eb-\uf8fe]+$/;
const BRACKET = /^[()[\]{}|∣‖]$/;
const EXTENSION_FONT = /cmex|extension|[tp]xex|MTEX/i;
const MIN_HEIGHT_EMS = 1.7;
const MAX_WIDTH_EMS = 1.2;
/** A drawn bracket that is thinner is a plain bar. */
const MAX_BAR_EMS = 0.15;
const MAX_MATRIX_EMS = 40;
/** From a bracket to the entries, and to the label that a table would have beside its rule. */
const MAX_PADDING_EMS = 1.5;
const MAX_GUTTER_EMS = 6;
/** In points. */
const TOUCH = 0.6;

/** The texts that stand between two tall brackets, whether those are glyphs or drawn. */
export function findBracketed({ phrases, shapes }: Frame): Line[][] {
  const em = median(phrases.map(({ size }) => size)) ?? 0;
  const phrasesAt = boxes.index(phrases);
  const drawn = shapes.length > MAX_SHAPES ? [] : drawnBrackets(shapes, em);
  const isBar = (box: Box): boolean => drawn.includes(box) && boxes.width(box) < MAX_BAR_EMS * em;
  const brackets = [...typesetBrackets(wordsOf(phrases), em), ...drawn].sort((a, b) => a.left - b.left);
  return brackets.flatMap((open, i) => {
    const close = brackets.slice(i + 1).find((other) => Math.abs(other.top - open.top) < em / 2);
    if (!close || close.left - open.right > MAX_MATRIX_EMS * em) return [];
    const box = { ...open, right: close.right };
    const entries = centredIn(box, phrasesAt);
    const text = boxes.around(entries);
    if (Math.max(text.left - open.right, close.left - text.right) > MAX_PADDING_EMS * em) return [];
    if (!isBar(open) && !isBar(close)) return [entries];
    // The vertical rules of a table have rows on their other side too.
    const rows = intoRows(entries);
    const beside = centredIn(boxes.grow(box, MAX_GUTTER_EMS * em, 0), phrasesAt).filter(
      (each) => !entries.includes(each),
    );
    return rows.length > 1 && intoRows(beside).length < rows.length ? [entries] : [];
  });
}

function typesetBrackets(words: readonly Word[], em: number): Box[] {
  const pieces = words.filter(
    ({ text, style }) =>
      BRACKET_PIECE.test(text) ||
      (BRACKET.test(text) && (EXTENSION_FONT.test(style.font) || style.size > MIN_HEIGHT_EMS * em)),
  );
  const piecesAt = boxes.index(pieces);
  // The ink of these glyphs reaches beyond their boxes.
  return connected(pieces, ({ box }) => piecesAt(boxes.grow(box, -boxes.width(box) / 3, em))).map((group) =>
    boxes.grow(boxes.around(group), 0, em / 2),
  );
}

/** Ink that is tall and narrow, and touches no other. */
function drawnBrackets(shapes: Frame["shapes"], em: number): Box[] {
  const strokes = shapes
    .flatMap((shape) =>
      shape.subpaths.map(({ points }) => ({ box: boxes.intersection(boxes.aroundPoints(points), shape.box), shape })),
    )
    .filter(({ box, shape }) => shape.stroke || Math.min(boxes.width(box), boxes.height(box)) < MAX_WIDTH_EMS * em);
  const strokesAt = boxes.index(strokes);
  return connected(strokes, ({ box }) => strokesAt(boxes.grow(box, TOUCH)))
    .map((group) => boxes.around(group))
    .filter((box) => boxes.width(box) < MAX_WIDTH_EMS * em && boxes.height(box) > MIN_HEIGHT_EMS * em);
}
