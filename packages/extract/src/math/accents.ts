import { boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { nearestLine } from "./bars.ts";
import { COMBINING, type Mark } from "./expression.ts";
import { byLeft, combine, gapBetween, type Item, MAX_KERN_EMS, type Pool, SCRIPT_SIZE, textOf } from "./item.ts";
import { baselineOf, readRow } from "./scripts.ts";

const MARKS = new Map<string, Mark>([
  ...Object.entries(COMBINING).map(([mark, text]): [string, Mark] => [text, mark as Mark]),
  ...Object.entries({
    hat: "ˆ^",
    tilde: "˜~",
    bar: "¯ˉ‾",
    vec: "→",
    dot: "˙",
    ddot: "¨",
    check: "ˇ",
    breve: "˘",
    acute: "´ˊ",
    grave: "`ˋ",
    mathring: "˚",
    overline: "―",
    overbrace: "⏞",
    underbrace: "⏟",
  }).flatMap(([mark, texts]) => [...texts].map((text): [string, Mark] => [text, mark as Mark])),
]);
const MAX_GAP_EMS = { accent: 0.36, arrow: 0.2, brace: 1 };
/** A wider accent may stand over several letters. */
const MIN_WIDE_EMS = 0.62;

/** A brace that comes in a few sizes only may be shorter than what it gathers. */
const BRACE_SHORTFALL_EMS = 0.15;
const MIN_WIDEST_EMS = 1.2;
const MAX_BODY_EMS = 6;
/** An accent is over a letter and its script if it is this exactly centred on both, and so far from the letter's middle. */
const OVER_SCRIPT_EMS = { maxOffBoth: 0.04, minOffLetter: 0.16 };

/** An accent on a letter of an upright word only spells that word. The glyphs are in painting order. */
export function spellWords(glyphs: readonly Item[]): Item[] {
  const isLetter = (item: Item | undefined): item is Item =>
    item !== undefined && !item.italic && /^\p{sc=Latin}$/u.test(textOf(item));
  const touch = (a: Item | undefined, b: Item | undefined): boolean =>
    isLetter(a) && isLetter(b) && Math.abs(gapBetween(a, b)) < MAX_KERN_EMS * a.size;
  const spelled = new Map<Item, Item[]>();
  for (const [i, accent] of glyphs.entries()) {
    const mark = COMBINING[MARKS.get(textOf(accent)) ?? "overbrace"];
    if (!mark) continue;
    const [first, before, after, last] = [-2, -1, 1, 2].map((step) => glyphs[i + step]);
    const isUnder = (letter: Item | undefined): letter is Item =>
      isLetter(letter) && boxes.overlapX(letter.box, accent.ink) > boxes.width(accent.ink) / 2;
    const letter =
      isUnder(before) && (touch(first, before) || touch(before, after))
        ? before
        : isUnder(after) && (touch(before, after) || touch(after, last))
          ? after
          : undefined;
    if (!letter) continue;
    const text = (textOf(letter).replace("ı", "i") + mark).normalize("NFC");
    spelled
      .set(accent, [])
      .set(letter, [combine({ kind: "atom", text, upright: true }, [letter, accent], letter, { box: letter.box })]);
  }
  return spelled.size === 0 ? [...glyphs] : glyphs.flatMap((glyph) => spelled.get(glyph) ?? glyph);
}

export const isAccent = (item: Item): boolean => MARKS.has(textOf(item));

/** Joins an accent or a level brace to what it marks, and returns the whole. */
export function readAccent(accent: Item, pool: Pool): Item | undefined {
  const mark = MARKS.get(textOf(accent)) as Mark;
  const isBrace = mark.endsWith("brace");
  const body = isBrace
    ? nearestLine(
        { ...accent, ink: boxes.grow(accent.ink, BRACE_SHORTFALL_EMS * accent.size, 0) },
        mark === "overbrace" ? 1 : -1,
        pool,
      )
    : itemsUnder(accent, pool);
  const [first] = body;
  if (!first || -boxes.overlapY(boxes.around(body), accent.ink) > MAX_GAP_EMS.brace * accent.size) return undefined;
  const { axis, size, centred } = baselineOf(body);
  const box = {
    ...boxes.around([accent, ...body]),
    ...(isBrace ? {} : { left: boxes.around(body).left, right: boxes.around(body).right }),
  };
  const own = { axis, size, centred, box, isMath: body.some(({ isMath }) => isMath) || accent.isMath };
  return pool.join({ kind: "accent", mark, body: readRow(body) }, [accent, ...body], first, own);
}

function itemsUnder(accent: Item, pool: Pool): Item[] {
  const { ink, size } = accent;
  const isArrow = textOf(accent) === "→";
  const gap = MAX_GAP_EMS[isArrow ? "arrow" : "accent"] * size;
  const { x, y } = boxes.center(ink);
  const below = pool
    .at({ ...ink, left: ink.left - size / 8, top: y, bottom: ink.bottom + gap })
    .filter(
      (item) =>
        item !== accent &&
        boxes.center(item.ink).y > ink.bottom &&
        item.ink.top > ink.top - (isArrow ? 0 : gap) &&
        item.size > size * (isArrow ? 0.95 : 0.55) &&
        !isAccent(item),
    );
  const distanceTo = (item: Item): number => Math.abs(boxes.center(item.ink).x - x);
  const covered = below.filter((item) => boxes.overlapX(item.ink, ink) > boxes.width(item.ink) / 3);
  if (boxes.width(ink) < MIN_WIDE_EMS * size || covered.length === 0) {
    const [letter] = below.sort((a, b) => b.size - a.size || distanceTo(a) - distanceTo(b));
    // A full-size tilde after a subscript is a relation.
    if (!letter || (letter.size < SCRIPT_SIZE * size && letter.box.right < x)) return [];
    const scripts = pool
      .at({ ...letter.box, right: 2 * x - letter.box.left - size / 8 })
      .filter((item) => item !== accent && item.size < SCRIPT_SIZE * letter.size && item.box.left > letter.box.left);
    const isOverBoth =
      Math.abs(boxes.center(boxes.around([letter, ...scripts])).x - x) < OVER_SCRIPT_EMS.maxOffBoth * size &&
      x - boxes.center(letter.box).x > OVER_SCRIPT_EMS.minOffLetter * size;
    return isOverBoth ? [letter, ...scripts] : [letter];
  }
  const { bottom } = boxes.around(covered);
  const lower = pool
    .at({ ...ink, top: ink.bottom, bottom })
    .filter((item) => item !== accent && boxes.overlapX(item.ink, ink) > boxes.width(item.ink) / 2 && item.ink.top > y);
  const body = [...new Set([...covered, ...lower])];
  if (boxes.width(ink) < MIN_WIDEST_EMS * size) return body;
  // A font's widest accent is centred over whatever is wider still.
  const near = pool
    .at({ left: x - MAX_BODY_EMS * size, right: x + MAX_BODY_EMS * size, top: bottom - size / 2, bottom })
    .filter((item) => item.ink.top > y)
    .sort(byLeft);
  const word = splitWhere(near, (item, before) => gapBetween(before, item) > 2 * MAX_KERN_EMS * size).find((group) =>
    body.every((item) => group.includes(item)),
  );
  return word && Math.abs(boxes.center(boxes.around(word)).x - x) < 2 * MAX_KERN_EMS * size ? word : body;
}
