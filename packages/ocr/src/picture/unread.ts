// Nothing is left out in silence: what was not read for sure gets a mark, or is at least reported.
import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import { type Chain, chainLetters, findLines, type Letter } from "../letters.ts";
import type { Sheet } from "../sheet.ts";
import { UNREAD_MARK } from "../words/boxes.ts";
import { readLoneGlyph } from "./lone-glyphs.ts";
import { findEqualsSigns } from "./notation.ts";
import { isLeftOut, type JudgedWord } from "./verdicts.ts";

/** `formula` if any of it looks like mathematics. */
export type Unread = "text" | "formula";

/** So many glyphs, which no plot uses as its markers, show that a figure has text. So do most of a few. */
const LEAST_UNREAD_GLYPHS = { count: 4, share: 0.15, few: 2, shareOfFew: 0.3 };
const MOST_GLYPHS_TRIED = 60;
const TELLING_GLYPH = /[a-hkmnp-suwyzA-HKMNP-SUWZ1-9()]/;
const SURE_GLYPH = 0.8;
/** Of the words. A few may be misjudged scraps of a drawing. */
const FORMULA_SHARE = 0.5;
const FORMULA_WORDS = 20;
/** Mathematics has an equals sign among so many glyphs. Among more, two bars meet by chance. */
const GLYPHS_FOR_A_SIGN = 200;
/** In a photo, fewer blobs line up by chance. */
const LEAST_PHOTO_LINE = 6;
/** A picture with so many words is a figure, and whatever else lines up in it is a label too. */
const LEAST_LABELS = 4;
/** In letter heights. Marks this near to one another stand for one formula. */
const MARK_REACH = { across: 2.5, down: 0.6 };

function lettersOutside(words: readonly ReadWord[], { letters }: Sheet): Letter[] {
  const wordsAt = boxes.index(words.map(({ box }) => ({ box: boxes.grow(box, 0.2 * boxes.height(box)) })));
  return letters.filter(({ box }) => wordsAt(box).every((word) => boxes.shareInside(box, word.box) < 0.4));
}

/** What a figure has besides the words that are passed on. */
export function findUnread(
  read: readonly JudgedWord[],
  passed: readonly ReadWord[],
  sheet: Sheet,
  isClean: boolean,
): Unread | undefined {
  const rest = lettersOutside(passed, sheet);
  if (passed.length >= LEAST_LABELS && findLines(rest).length > 0 && !isClean) return "text";
  if (!isClean) {
    const lined = findLines(rest).flatMap((line) => (line.letters.length >= LEAST_PHOTO_LINE ? line.letters : []));
    return showsGlyphs(lined, sheet) && lined.length > 0 ? "text" : undefined;
  }
  const passedAt = boxes.index(passed);
  const formulas = read.filter(({ verdict }) => verdict === "formula");
  const isLeftOver = (sign: Box): boolean => passedAt(sign).length === 0;
  const signs = findEqualsSigns(sheet).filter(isLeftOver).length;
  const isShortFormula = read.length <= FORMULA_WORDS && formulas.length > FORMULA_SHARE * read.length;
  if (signs * GLYPHS_FOR_A_SIGN > rest.length || isShortFormula) return "formula";
  if (passed.length > 0 && findLines(rest).length > 0) return "text";
  return showsGlyphs(rest, sheet) ? "text" : undefined;
}

/** The phrases of a text, with one mark for each stretch that is left out or that Tesseract passed over. */
export function withMarks(phrases: readonly JudgedWord[][], sheet: Sheet): ReadWord[][] {
  const markAt = (box: Box, baseline: number): ReadWord => ({ text: UNREAD_MARK, box, baseline, confidence: 0 });
  const marked = phrases.map((phrase) => {
    const words: ReadWord[] = [];
    for (const word of phrase) {
      const last = isLeftOut(word) && words.at(-1)?.text === UNREAD_MARK ? words.pop() : undefined;
      words.push(isLeftOut(word) ? markAt(boxes.around([word, last ?? word]), word.baseline) : word);
    }
    return words;
  });
  const missed = chainLetters(lettersOutside(phrases.flat(), sheet)).filter((chain) => isText(chain, sheet));
  const all = [...marked, ...missed.map(({ box }) => [markAt(box, box.bottom)])];

  // The limits of a sum and the halves of a fraction come as lines of their own.
  const isMark = ({ text }: ReadWord): boolean => text === UNREAD_MARK;
  const isAlone = (phrase: readonly ReadWord[]): boolean => phrase.every(isMark);
  const reach = (box: Box): Box =>
    boxes.grow(box, MARK_REACH.across * sheet.letterHeight, MARK_REACH.down * sheet.letterHeight);
  const rulesAt = boxes.index(sheet.rules.filter((rule) => rule.left === rule.right).map((box) => ({ box })));
  const hosts = all.filter((phrase) => !isAlone(phrase)).flatMap((phrase) => phrase.filter(isMark));
  const absorbed = new Set<readonly ReadWord[]>();
  for (const phrase of all
    .filter(isAlone)
    .sort((a, b) => boxes.width(boxes.around(b)) - boxes.width(boxes.around(a)))) {
    const box = boxes.around(phrase);
    const isHost = (host: ReadWord): boolean =>
      boxes.touches(reach(host.box), box) && rulesAt(boxes.grow(boxes.around([host, { box }]), 3)).length === 0;
    if (hosts.some(isHost)) absorbed.add(phrase);
    else hosts.push(...phrase);
  }
  return all.filter((phrase) => !absorbed.has(phrase));
}

function isText(chain: Chain, sheet: Sheet): boolean {
  const height = boxes.height(chain.box);
  const isLetterHigh = height > 0.7 * sheet.letterHeight && height < 3 * sheet.letterHeight;
  return findLines(chain.letters).length > 0 || (isLetterHigh && boxes.width(chain.box) > 0.25 * height);
}

/** Whether the network takes enough of the blobs for letters or digits. It need not read them right. */
function showsGlyphs(letters: readonly Letter[], { image, letters: all }: Sheet): boolean {
  const stride = Math.ceil(letters.length / MOST_GLYPHS_TRIED);
  const tried = letters.filter((_, i) => i % stride === 0);
  const isGlyph = ({ box }: Letter): boolean =>
    boxes.width(box) <= 1.6 * boxes.height(box) &&
    readLoneGlyph(image, box).some(({ character, chance }) => chance >= SURE_GLYPH && TELLING_GLYPH.test(character));
  const { count, share, few, shareOfFew } = LEAST_UNREAD_GLYPHS;
  const found = tried.filter(isGlyph).length;
  return found >= Math.max(count, share * tried.length) || found >= Math.max(few, shareOfFew * all.length);
}
