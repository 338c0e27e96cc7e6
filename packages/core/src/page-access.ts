import type { Box, PageContent } from "./page/content.ts";
import type { Pixels } from "./pixels.ts";
import type { Resolution } from "./raster/budget.ts";

/** A part of a page to draw, without annotations and form fields. */
export interface View extends Resolution {
  box: Box;
  /** Only shapes and pictures. pdf.js cannot leave text out, and draws it all the same. */
  withoutText?: boolean;
  /** Quicker, for colours: pictures are sampled, not smoothed, and those that lie mostly outside may be left out. */
  rough?: boolean;
}

export interface ViewPixels extends Pixels {
  /** Less than was asked for if the view went over its pixel budget. */
  dpi: number;
  /** Text in these fonts was not drawn. */
  missingFonts: string[];
}

/** What a task in a worker thread can ask about its page. */
export interface PageAccess {
  read(): Promise<PageContent>;
  /** In RGB on white, one for each view. */
  draw(views: readonly View[]): Promise<ViewPixels[]>;
}
