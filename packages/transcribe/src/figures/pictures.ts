import { boxes } from "@pdf/core";
import type { PageLayout, PictureBlock } from "@pdf/extract";
import { type Slide, tally } from "../slide.ts";
import { describeColors } from "./picture-colors.ts";
import { describePlace, describeSize, shareOfPage } from "./position.ts";
import { inQuotes } from "./wording.ts";

export function describePicture({ box, alt, caption, colors, text }: PictureBlock, page: PageLayout): string {
  const facts = [
    alt && `the alt text ${inQuotes(alt)}`,
    caption && `the caption ${inQuotes(caption)}`,
    text && `the text ${text.map(inQuotes).join(" / ")}`,
  ].filter(Boolean);
  const parts = ["a picture", describeColors(colors), facts.length > 0 && `with ${facts.join(" and ")}`];
  return `[IMAGE] ${describePlace(box, page)}, ${describeSize(box, page)}: ${parts.filter(Boolean).join(", ")}.`;
}

/** A logo is no larger than this share of the page, and a background no smaller than that. */
const LOGO_SHARE = 0.04;
const BACKGROUND_SHARE = 0.85;
/** A picture of any other size is decoration if this share of the slides has it. */
const COMMON_SHARE = 0.4;

/** Keeps logos and backgrounds only where they first appear. A figure that is shown again stays. */
export function withoutRepeatedDecoration(slides: readonly Slide[]): Slide[] {
  const picturesOf = ({ body }: Slide): PictureBlock[] => body.filter((block) => block.kind === "picture");
  const placeOf = ({ id, box }: PictureBlock, { page }: Slide): string => {
    const { x, y } = boxes.center(box);
    return `${id} ${Math.round((20 * x) / page.width)} ${Math.round((20 * y) / page.height)}`;
  };
  const uses = tally(
    slides.flatMap((slide) => [...new Set(picturesOf(slide).map((picture) => placeOf(picture, slide)))]),
  );
  const isDecoration = (picture: PictureBlock, slide: Slide): boolean => {
    const count = uses.get(placeOf(picture, slide)) ?? 0;
    const share = shareOfPage(picture.box, slide.page);
    return count >= (share < LOGO_SHARE || share > BACKGROUND_SHARE ? 2 : Math.max(3, COMMON_SHARE * slides.length));
  };

  const seen = new Set<string>();
  return slides.map((slide) => {
    const body = slide.body.filter(
      (block) => block.kind !== "picture" || !seen.has(block.id) || !isDecoration(block, slide),
    );
    for (const { id } of picturesOf(slide)) seen.add(id);
    return { ...slide, body };
  });
}
