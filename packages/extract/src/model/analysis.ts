import type { Box, HiddenReason } from "@pdf/core";
import type { Block, PageLayout } from "./blocks.ts";

/**
 * Why a page's own text is not what it shows: pictures fill the page (`scan`) or are all that it has (`picture`), its
 * letters are drawn as shapes (`curves`), or a font gives the wrong characters (`broken-font`).
 */
export type OcrNeed = "scan" | "picture" | "curves" | "broken-font";

interface Size {
  width: number;
  height: number;
}

/** From one frame to another, in which what ran at `angle` runs level. */
export interface Turn {
  angle: number;
  from: Size;
  to: Size;
}

/** How most of a page's text runs. */
export interface Direction {
  angle: number;
  rightToLeft: boolean;
}

/** A layout, with what was left out of it. */
export interface PageAnalysis {
  layout: PageLayout;
  direction?: Direction;
  hiddenCharacters: Partial<Record<HiddenReason, number>>;
  /** Glyphs that stand for no known character. */
  unknownCharacters: number;
  need?: OcrNeed | undefined;
  /** The id of its largest picture. */
  ground?: string | undefined;
  /** For a page that OCR straightened: the way back to the page as it is displayed. */
  turnBack?: Turn;
}

/** A block during layout: its box in the frame of its text, and its place in the painting order. */
export interface Placed<T extends Block = Block> {
  block: T;
  box: Box;
  order: number;
  /** Its place in a tagged PDF's own reading order. */
  tagOrder?: number | undefined;
  /** It is drawn onto other blocks, and has no room of its own. */
  overlay?: boolean;
}
