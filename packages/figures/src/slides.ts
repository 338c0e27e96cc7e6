import { type Box, boxes } from "@pdf/core";
import type { PageLayout, SlidePlace } from "@pdf/extract";

/** The slide on which a box lies, if the page is a handout's sheet or is displayed sideways. Or else the whole page. */
export function placeOf(box: Box, { slides = [], width, height }: PageLayout): SlidePlace {
  const center = boxes.center(box);
  const whole = { box: { left: 0, top: 0, right: width, bottom: height }, angle: 0 };
  return slides.find((slide) => boxes.contains(slide.box, center)) ?? whole;
}

/** The width of the page's slides when they are upright, or else its own. */
export function slideWidthOf({ slides: [slide] = [], width }: PageLayout): number {
  if (!slide) return width;
  return slide.angle % 180 === 0 ? boxes.width(slide.box) : boxes.height(slide.box);
}

export function shareSlide(a: Box, b: Box, page: PageLayout): boolean {
  const [first, second] = [a, b].map((box) => page.slides?.indexOf(placeOf(box, page)));
  return first === second;
}
