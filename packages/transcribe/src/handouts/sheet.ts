import { boxes } from "@pdf/core";
import { type PageLayout, slidesOn } from "@pdf/extract";

/** The headings that a sheet's block has and its page has not. */
export const NO_TITLE = "No_Title";
export const NOTES = "Notes";

const WHOLE_SHARE = 0.99;

/** Whether a page is a handout's sheet or a notes page. A slide that is only displayed sideways fills its page. */
export function isSheet({ slides, width, height }: PageLayout): boolean {
  return slides?.some(({ box }) => boxes.area(box) < WHOLE_SHARE * width * height) ?? false;
}

/** The page as it is read: a slide that is displayed sideways is turned upright. */
export function upright(page: PageLayout): PageLayout {
  return isSheet(page) ? page : (slidesOn(page)[0] ?? page);
}
