// Symbols that are put together from several glyphs.
import { boxes } from "@pdf/core";
import { connected } from "../collections/connected.ts";
import { UNKNOWN } from "../text/symbols/identify.ts";
import { RULE } from "./drawn.ts";
import { byLeft, gapBetween, type Item, type Pool, textOf } from "./item.ts";

const PIECE = /^[\u239b-\u23ae⌠⌡⎷|‖]$/;
/** By a piece that it has. The first that fits counts. */
const WHOLES: [pieces: RegExp, whole: string][] = [
  [/⎷/, "√"],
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
  [/^[|⎢⎥⎜⎟⎪]+$/, "|"],
];
/** Two signs whose ink meets or that stand over each other, in any order, and the sign that they make. */
const OVERLAID = new Map(
  "꜔→↦ ꜔⟶⟼ ꜔−꜔ −→⟶ −⟶⟶ ←−⟵ ⟵−⟵ ←→⟷ =⇒⟹ ⇐=⟸ ⇐⇒⟺ ˓→↪ |=⊨ ▷◁⋈ ∼=≅ .=≐ /∈∉ /=≠ ⇀↽⇌ ¯hℏ ˉhℏ △=≜ −−−"
    .split(" ")
    .map((triple) => [triple.slice(0, 2), triple.charAt(2)]),
);
const STRIKE = /^[\u0338\ue020]$/;
const TOUCH_EMS = 0.08;
const MAX_STACK_GAP_EMS = 0.25;
const MAX_DOT_GAP_EMS = 0.45;

/** Joins tall delimiters, level braces, negated and long signs, and rows of dots. */
export function joinPieces(pool: Pool): void {
  joinTall(pool);
  joinBraces(pool);
  joinOverlaid(pool);
  joinDots(pool);
}

function joinTall(pool: Pool): void {
  const pieces = new Set(pool.all().filter((item) => PIECE.test(textOf(item))));
  const isOver = (a: Item, b: Item): boolean =>
    boxes.overlapX(a.ink, b.ink) > 0 &&
    (textOf(a) === textOf(b) || !/[|‖]/.test(textOf(a) + textOf(b))) &&
    !/[⎝⎠⎣⎦⎩⎭]/.test(textOf(a.ink.top < b.ink.top ? a : b));
  const groups = connected([...pieces], (piece) =>
    pool
      .at(boxes.grow(piece.ink, 0, (/[|‖]/.test(textOf(piece)) ? 0 : TOUCH_EMS) * piece.size))
      .filter((other) => pieces.has(other) && isOver(piece, other)),
  );
  for (const group of groups) {
    const texts = group
      .sort((a, b) => a.ink.top - b.ink.top)
      .map(textOf)
      .join("");
    if (texts === "|" || texts === "‖") continue;
    const text = WHOLES.find(([pattern]) => pattern.test(texts))?.[1] ?? UNKNOWN;
    const own = { centred: true, isMath: true, axis: boxes.center(boxes.around(group)).y };
    pool.join({ kind: "atom", text, tall: true }, group, group[0] as Item, own);
  }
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
      .slice(0, 4);
    const rules = pool.at(boxes.around(own)).filter((each) => textOf(each) === RULE);
    const text = { "╰╮╭╯": "⏟", "╭╯╰╮": "⏞" }[own.map(textOf).join("")] ?? UNKNOWN;
    pool.join({ kind: "atom", text }, [...own, ...rules], start);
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
    Math.max(gapBetween(a, b), gapBetween(b, a)) < MAX_DOT_GAP_EMS * a.size * 0.6;
  const groups = connected([...dots], (dot) =>
    pool.at(boxes.grow(dot.box, MAX_DOT_GAP_EMS * dot.size)).filter((other) => dots.has(other) && isNext(dot, other)),
  );
  for (const group of groups.filter(({ length }) => length === 3 || length === 4)) {
    const [first, , last] = group.sort((a, b) => byLeft(a, b) || a.axis - b.axis) as [Item, Item, Item];
    const [across, down] = [last.box.left - first.box.left, last.axis - first.axis].map(
      (way) => Math.abs(way) > MAX_DOT_GAP_EMS * first.size,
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
