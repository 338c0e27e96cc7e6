import { type Box, boxes } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";

const PLACES = [
  ["Top-left", "Top", "Top-right"],
  ["Left", "Center", "Right"],
  ["Bottom-left", "Bottom", "Bottom-right"],
];

/** Each with the least share of the page that it stands for. */
const SIZES: [least: number, words: string][] = [
  [0.85, "filling the page"],
  [0.6, "most of the page"],
  [0.42, "about half of the page"],
  [0.29, "about a third of the page"],
  [0.22, "about a quarter of the page"],
  [0.15, "about a fifth of the page"],
  [0.07, "about a tenth of the page"],
  [0.03, "about a twentieth of the page"],
  [0, "small"],
];

export function describePlace(box: Box, page: PageLayout): string {
  const { x, y } = boxes.center(box);
  const third = (share: number): number => (share < 0.36 ? 0 : share > 0.64 ? 2 : 1);
  return PLACES[third(y / page.height)]?.[third(x / page.width)] ?? "Center";
}

export function shareOfPage(box: Box, page: PageLayout): number {
  return boxes.area(box) / (page.width * page.height);
}

export function describeSize(box: Box, page: PageLayout): string {
  return SIZES.find(([least]) => shareOfPage(box, page) >= least)?.[1] ?? "small";
}
