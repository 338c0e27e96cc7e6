// Symbols that are put together from several glyphs.

import { boxes, type Point } from "@pdf/core";
import { connected } from "../collections/connected.ts";
import { UNKNOWN } from "../text/symbols/identify.ts";
import { RULE } from "./drawn.ts";
import { byLeft, gapBetween, type Item, inkAround, type Pool, paintedBetween, textOf } from "./item.ts";
import { delimiterOf, levelMarkOf, silhouetteOf } from "./outlines.ts";
import { isDelimiter } from "./signs.ts";

const PIECE = /^[\u239b-\u23ae⌠⌡⎷]$/;
/** By a piece that it has. The first that fits counts. */
const WHOLES: [pieces: RegExp, whole: string][] = [
  [/[⎷√]/, "√"],
  [/[⌠⌡]/, "∫"],
  [/⎨|⎧.*⎩/, "{"],
  [/⎬|⎫.*⎭/, "}"],
  [/[⎛⎝]/, "("],
  [/[⎞⎠]/, ")"],
  [/⎡.*⎣/, "["],
  [/⎤.*⎦/, "]"],
  [/⎡/, "⌈"],
  [/⎤/, "⌉"],
  [/⎣/, "⌊"],
  [/⎦/, "⌋"],
  [/‖/, "‖"],
  [/\(/, "("],
  [/\)/, ")"],
  [/\[/, "["],
  [/\]/, "]"],
  [/\{/, "{"],
  [/\}/, "}"],
  [/^[|⎢⎥⎜⎟⎪]+$/, "|"],
];
/** Two signs whose ink meets or that stand over each other, in any order, and the sign that they make. */
const OVERLAID = new Map(
  "꜔→↦ ꜔⟶⟼ ꜔−꜔ −→⟶ −⟶⟶ ←−⟵ ⟵−⟵ ←→⟷ =⇒⟹ ⇐=⟸ ⇐⇒⟺ ˓→↪ |=⊨ ▷◁⋈ ∼=≅ .=≐ /∈∉ /0∅ /=≠ ⇀↽⇌ ¯hℏ ˉhℏ △=≜ −−−"
    .split(" ")
    .map((triple) => [triple.slice(0, 2), triple.charAt(2)]),
);
const STRIKE = /^[\u0338\ue020]$/;
const LEVEL_PIECE = /^(?:[⏞⏟¯‾―\ufffd]|\u0305|\u0332|\u20d7)$/;
const CORNERS = 4;
const MAX_PIECES = 60;
const MIN_ASPECT = 1.9;
const MAX_BAR_EMS = 0.13;
const MAX_LEVEL_EMS = 0.7;
const TOUCH_EMS = 0.08;
const MAX_STACK_GAP_EMS = 0.25;
const MAX_DOT_GAP_EMS = 0.56;

/** Joins tall delimiters, level braces, negated and long signs, and rows of dots. */
export function joinPieces(pool: Pool): void {
  joinTall(pool);
  joinBraces(pool);
  joinLevel(pool);
  joinOverlaid(pool);
  joinDots(pool);
}

function joinTall(pool: Pool): void {
  const isSure = (item: Item): boolean => PIECE.test(textOf(item));
  // Some producers map each piece to the whole delimiter, and others to nothing.
  const mayBe = (item: Item): boolean =>
    (isDelimiter(textOf(item)) || textOf(item) === "√" || textOf(item) === UNKNOWN) &&
    (item.painted !== undefined || textOf(item) === "|");
  const pieces = new Set(pool.all().filter((item) => isSure(item) || mayBe(item)));
  const isOver = (a: Item, b: Item): boolean => {
    const [upper, lower] = a.ink.top < b.ink.top ? [a, b] : [b, a];
    if (!a.painted || !b.painted || a.size !== b.size)
      return (isSure(a) || isSure(b)) && boxes.touches(boxes.grow(a.ink, 0, TOUCH_EMS * a.size), b.ink);
    const slack = isSure(a) && isSure(b) ? TOUCH_EMS * a.size : 0;
    return (
      Math.abs(a.box.left - b.box.left) < TOUCH_EMS * a.size &&
      lower.ink.top <= upper.ink.bottom + slack &&
      !/[⎝⎠⎣⎦⎩⎭]/.test(textOf(upper)) &&
      paintedBetween([a], [b]) < MAX_PIECES
    );
  };
  const groups = connected([...pieces], (piece) =>
    pool
      .at(boxes.grow(piece.ink, piece.size / 4, TOUCH_EMS * piece.size))
      .filter((other) => pieces.has(other) && isOver(piece, other)),
  );
  for (const group of groups) {
    const [first] = group.sort((a, b) => a.ink.top - b.ink.top) as [Item];
    const texts = group.map(textOf).join("");
    const ink = inkAround(group);
    if (
      group.length === 1 &&
      !isSure(first) &&
      (texts !== UNKNOWN || boxes.height(ink) < MIN_ASPECT * boxes.width(ink))
    )
      continue;
    const named = group.length === 1 && isSure(first) ? UNKNOWN : WHOLES.find(([pattern]) => pattern.test(texts))?.[1];
    const text =
      named ??
      delimiterOf(outlinesOf(group, "sideways"), ink) ??
      (boxes.width(ink) < MAX_BAR_EMS * first.size ? "|" : UNKNOWN);
    pool.join({ kind: "atom", text, tall: true }, group, first, {
      centred: true,
      isMath: true,
      axis: boxes.center(ink).y,
    });
  }
}

function outlinesOf(pieces: readonly Item[], seen: "sideways" | "upright"): Point[][] {
  return pieces.flatMap(({ sources }) =>
    sources.flatMap(({ glyph }) => {
      const picture = glyph?.character.draw?.();
      return glyph && picture ? [silhouetteOf(picture, glyph.ink, seen)] : [];
    }),
  );
}

/** A level brace's ends point at what it gathers. */
function braceOf(pieces: readonly Item[]): string {
  const [{ ink, size }] = pieces as [Item];
  return ink.top < boxes.around(pieces).top + (TOUCH_EMS * size) / 4 ? "⏟" : "⏞";
}

/** TeX's level brace is four corners with two rules between them. */
function joinBraces(pool: Pool): void {
  const corners = pool
    .all()
    .filter((item) => /^[╭╮╰╯]$/.test(textOf(item)))
    .sort(byLeft);
  for (const start of corners) {
    if (!pool.has(start)) continue;
    const own = corners
      .filter((each) => pool.has(each) && Math.abs(each.axis - start.axis) < TOUCH_EMS * start.size)
      .slice(0, CORNERS);
    const rules = pool.at(boxes.around(own)).filter((each) => textOf(each) === RULE);
    pool.join({ kind: "atom", text: own.length === CORNERS ? braceOf(own) : UNKNOWN }, [...own, ...rules], start);
  }
}

/** The pieces of other fonts' braces and long accents have the character of some brace, of that accent, or none. */
function joinLevel(pool: Pool): void {
  const pieces = new Set(
    pool
      .all()
      .filter(
        (item) => LEVEL_PIECE.test(textOf(item)) && item.painted && boxes.height(item.ink) < item.size * MAX_LEVEL_EMS,
      ),
  );
  const groups = connected([...pieces], (piece) =>
    pool.at(piece.ink).filter((other) => pieces.has(other) && boxes.touches(other.ink, piece.ink)),
  );
  for (const group of groups) {
    const [first] = group.sort(byLeft) as [Item];
    const known = group.map(textOf).find((text) => text !== UNKNOWN);
    if (group.length === 1 && (known || boxes.width(first.ink) < boxes.height(first.ink))) continue;
    const text = known
      ? /[⏞⏟]/.test(known)
        ? braceOf(group)
        : known
      : levelMarkOf(outlinesOf(group, "upright"), inkAround(group));
    pool.join({ kind: "atom", text: text ?? UNKNOWN }, group, first, { isMath: true });
  }
}

function joinOverlaid(pool: Pool): void {
  const queue = pool
    .all()
    .filter((item) => /^[꜔−←⟵=⇐˓|▷∼./⇀¯ˉ△]$/.test(textOf(item)) || STRIKE.test(textOf(item)))
    .sort(byLeft);
  for (const item of queue) {
    if (!pool.has(item)) continue;
    const own = textOf(item);
    const isStacked = /[∼.⇀△]/.test(own);
    const reach = isStacked
      ? boxes.grow(item.ink, 0, MAX_STACK_GAP_EMS * item.size)
      : boxes.grow(item.ink, /[꜔˓|▷]/.test(own) ? (TOUCH_EMS * item.size) / 2 : 0, 0);
    const wholeWith = (other: Item): string | undefined =>
      STRIKE.test(own) && other.term.kind === "atom" && boxes.overlapX(item.ink, other.ink) > boxes.width(item.ink) / 2
        ? `${textOf(other)}\u0338`.normalize("NFC")
        : OVERLAID.get(own + textOf(other));
    const isClose = ({ ink }: Item): boolean =>
      boxes.touches(reach, ink) && (!/[∼.⇀△/]/.test(own) || boxes.overlapX(ink, item.ink) > boxes.width(item.ink) / 2);
    const other = pool
      .at(boxes.grow(reach, item.size / 2))
      .find((each) => each !== item && wholeWith(each) && isClose(each));
    if (!other) continue;
    const text = own === "꜔" && textOf(other) === "→" && item.sources.length > 1 ? "⟼" : (wholeWith(other) as string);
    queue.push(pool.join({ kind: "atom", text }, [item, other], other, { isMath: true }));
  }
}

function joinDots(pool: Pool): void {
  const dots = new Set(pool.all().filter((item) => /^[.⋅]$/.test(textOf(item))));
  const isNext = (a: Item, b: Item): boolean =>
    textOf(a) === textOf(b) &&
    Math.abs(a.axis - b.axis) < MAX_DOT_GAP_EMS * a.size &&
    Math.max(gapBetween(a, b), gapBetween(b, a)) < (MAX_DOT_GAP_EMS * a.size) / 2;
  const groups = connected([...dots], (dot) =>
    pool.at(boxes.grow(dot.box, MAX_DOT_GAP_EMS * dot.size)).filter((other) => dots.has(other) && isNext(dot, other)),
  );
  for (const group of groups.filter(({ length }) => length === 3 || length === 4)) {
    const [first, , last] = group.sort((a, b) => byLeft(a, b) || a.axis - b.axis) as [Item, Item, Item];
    const [across, down] = [last.box.left - first.box.left, last.axis - first.axis].map(
      (way) => Math.abs(way) > (MAX_DOT_GAP_EMS * first.size) / 2,
    );
    const text = down ? (across ? "⋱" : "⋮") : textOf(first) === "." ? "…" : "⋯";
    const three = group.slice(0, 3);
    pool.join(
      { kind: "atom", text },
      three,
      three.reduce((a, b) => (b.axis > a.axis ? b : a)),
      down ? { isMath: true } : {},
    );
  }
}
