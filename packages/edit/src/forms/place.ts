import type { Draft } from "../draft.ts";
import { type Color, fillWith } from "../drawing/color.ts";
import { frameOf } from "../drawing/frame.ts";
import { addLayer } from "../drawing/layers.ts";
import { LINE_SPACING } from "../drawing/overlay.ts";
import { EditError } from "../errors.ts";
import type { Page } from "../file/page-tree.ts";
import { chooseFaces, type FontOptions, normalizeText } from "../fonts/choose-faces.ts";
import { Typesetter } from "../fonts/typesetter.ts";
import { pause } from "../pause.ts";
import { wrap } from "./text-layout.ts";

export interface PlacedText {
  text: string;
  /** 1 by default. */
  page?: number;
  /** Where the first baseline starts: in points, from the top left corner of the page as it is displayed. */
  x: number;
  y: number;
  /** 10 by default. */
  size?: number;
  /** Longer lines are wrapped. */
  width?: number;
  color?: Color;
}

const KEYS = ["text", "page", "x", "y", "size", "width", "color"];
const USUAL_SIZE = 10;

/** Writes text onto pages, for a form that has no fields. Text that would leave its page is refused. */
export async function placeTexts(draft: Draft, texts: readonly PlacedText[], { font }: FontOptions): Promise<void> {
  const refuse = (i: number, fault: string): EditError =>
    new EditError("invalid_values", `${draft.name}: text ${i + 1} ${fault}`);
  for (const [i, entry] of texts.entries()) {
    const fault = faultOf(entry, draft.pages.length);
    if (fault) throw refuse(i, fault);
  }
  const all = normalizeText(texts.map(({ text }) => text).join("\n")).replaceAll("\n", "");
  const faces = await chooseFaces(all, draft.name, { font });
  const typesetter = new Typesetter(draft);
  const drawings = new Map<Page, string>();
  for (const [
    i,
    { text, page: number = 1, x, y, size = USUAL_SIZE, width = Infinity, color = "black" },
  ] of texts.entries()) {
    await pause(draft.signal);
    const page = draft.pages[number - 1] as Page;
    const frame = frameOf(page.dict);
    const lines = wrap(normalizeText(text), faces, width / size);
    const [right, bottom] = [
      x + size * Math.max(...lines.map((line) => line.width)),
      y + (lines.length - 1) * LINE_SPACING * size,
    ];
    if (x < 0 || y < size / 2 || right > frame.width || bottom > frame.height)
      throw refuse(
        i,
        `runs off page ${number}, which is ${Math.round(frame.width)} by ${Math.round(frame.height)} points: move it, or give it a width`,
      );
    const shown = lines.map((line, row) =>
      typesetter.show(page.dict, line, size, x, frame.height - y - row * LINE_SPACING * size),
    );
    drawings.set(page, `${drawings.get(page) ?? ""}${fillWith(color)} ${shown.join("\n")}\n`);
  }
  for (const [page, operators] of drawings) await addLayer(page, operators, { kind: "Text" }, draft.signal);
  typesetter.embedFonts();
}

/** It may come from JSON, whatever its type says. */
function faultOf(entry: PlacedText, pageCount: number): string | undefined {
  const { text, page = 1, x, y, size = 1, width = 1, color = "" } = entry;
  const unknown = Object.keys(entry).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) return `has the unknown key ${JSON.stringify(unknown)}: the keys are ${KEYS.join(", ")}`;
  if (typeof text !== "string") return 'needs a "text" in quotes';
  if (![x, y].every(Number.isFinite)) return 'needs numbers for "x" and "y"';
  if (![size, width].every((value) => Number.isFinite(value) && value > 0)) return "needs a size and width above 0";
  if (typeof color !== "string" && !Array.isArray(color)) return 'needs a color such as "navy" or "#000080"';
  const hasPage = Number.isInteger(page) && page >= 1 && page <= pageCount;
  return hasPage ? undefined : `is for page ${JSON.stringify(page)}, but the last page is ${pageCount}`;
}
