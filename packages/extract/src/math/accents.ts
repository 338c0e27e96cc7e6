import { boxes } from "@pdf/core";
import { nearestLine } from "./bars.ts";
import { COMBINING, type Mark } from "./expression.ts";
import { type Item, type Pool, textOf } from "./item.ts";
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
    overbrace: "⏞",
    underbrace: "⏟",
  }).flatMap(([mark, texts]) => [...texts].map((text): [string, Mark] => [text, mark as Mark])),
]);
const MAX_GAP_EMS = { accent: 0.36, arrow: 0.2, brace: 1 };
/** A wider accent may stand over several letters. */
const MIN_WIDE_EMS = 0.62;

export const isAccent = (item: Item): boolean => MARKS.has(textOf(item));

/** Joins an accent or a level brace to what it marks, and returns the whole. */
export function readAccent(accent: Item, pool: Pool): Item | undefined {
  const mark = MARKS.get(textOf(accent)) as Mark;
  const isBrace = mark.endsWith("brace");
  const body = isBrace ? nearestLine(accent, mark === "overbrace" ? 1 : -1, pool) : itemsUnder(accent, pool);
  const [first] = body;
  if (!first || -boxes.overlapY(boxes.around(body), accent.ink) > MAX_GAP_EMS.brace * accent.size) return undefined;
  const { axis, size, centred } = baselineOf(body);
  const box = {
    ...boxes.around([accent, ...body]),
    ...(isBrace ? {} : { left: boxes.around(body).left, right: boxes.around(body).right }),
  };
  const own = { axis, size, centred, box, isMath: body.some(({ isMath }) => isMath) || accent.isMath };
  // In a text font, an accent on an upright letter spells a word.
  const isSpelling =
    !own.isMath &&
    body.length === 1 &&
    !first.italic &&
    /^[A-Za-zı]$/.test(textOf(first)) &&
    !/hat|bar|vec|dot$/.test(mark.replace("ddot", ""));
  const term = isSpelling
    ? ({ kind: "name", text: `${textOf(first).replace("ı", "i")}${COMBINING[mark]}`.normalize("NFC") } as const)
    : ({ kind: "accent", mark, body: readRow(body) } as const);
  return pool.join(term, [accent, ...body], first, own);
}

function itemsUnder(accent: Item, pool: Pool): Item[] {
  const { ink, size } = accent;
  const isArrow = textOf(accent) === "→";
  const gap = MAX_GAP_EMS[isArrow ? "arrow" : "accent"] * size;
  const { x, y } = boxes.center(ink);
  const below = pool
    .at({ ...ink, top: y, bottom: ink.bottom + gap })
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
  if (boxes.width(ink) < MIN_WIDE_EMS * size || covered.length === 0)
    return below.sort((a, b) => distanceTo(a) - distanceTo(b)).slice(0, 1);
  const lower = pool.at({ ...ink, top: ink.bottom, bottom: boxes.around(covered).bottom });
  return [
    ...new Set([
      ...covered,
      ...lower.filter(
        (item) => item !== accent && boxes.overlapX(item.ink, ink) > boxes.width(item.ink) / 2 && item.ink.top > y,
      ),
    ]),
  ];
}
