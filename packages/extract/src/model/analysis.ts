import type { Box, HiddenReason } from "@pdf/core";
import type { Block, PageLayout } from "./blocks.ts";

/**
 * Why a page's own text is not what it shows: pictures fill the page (`scan`) or are all that it has (`picture`), its
 * letters are drawn as shapes (`curves`), or a font gives the wrong characters (`broken-font`).
 */
export type OcrNeed = "scan" | "picture" | "curves" | "broken-font";

export interface Size {
  width: number;
  height: number;
}

/** From one frame to another, in which what ran at `angle` runs level. */
export interface Turn {
  angle: number;
  from: Size;
  to: Size;
  /** The parts of the two frames that come to lie on each other, larger or smaller. By default their middles do. */
  parts?: { from: Box; to: Box };
}

/** How the sheets of a document hold its slides. A deck that is displayed sideways has one place, the whole page. */
export interface Imposition {
  sheet: Size;
  /** On the sheet as it is displayed, row by row as the slides are read. */
  places: Box[];
  columns: number;
  /** At which the slides' text runs. */
  angle: number;
}

/** A slide of a sheet, laid out as a page. Its number counts the places of all sheets, row by row. */
export interface SlideAnalysis extends PageAnalysis {
  /** Index in the imposition's `places`. */
  place: number;
  /** Where in the sheet's painting order it starts. */
  order: number;
  turnBack: Turn;
}

/** How most of a page's text runs. */
export interface Direction {
  angle: number;
  rightToLeft: boolean;
  /** It runs down the page because its script is written so, and not because the page is turned. */
  vertical?: boolean;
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
  /** Rectangles that may be slides, if the page has any. */
  outlines?: Box[];
  /** Of a sheet that was cut. Its `layout` then has only what stands around them. */
  slides?: SlideAnalysis[];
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
