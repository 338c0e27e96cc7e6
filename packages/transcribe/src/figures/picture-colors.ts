import type { PictureBlock } from "@pdf/extract";
import { nameColor } from "./colors.ts";
import { listed } from "./wording.ts";

const MOSTLY = 0.55;
/** Beside a ground, a little colour catches the eye. Grays there are the blurred edges of lines and letters. */
const LEAST_SHARE = { color: 0.05, gray: 0.15 };
const MOST_NAMES = 3;

/** Such as `mostly black with green`, or `in blue, white and brown`. Empty if the colours are not known. */
export function describeColors(colors: PictureBlock["colors"] = []): string {
  const shares = new Map<string, number>();
  for (const { color, share } of colors) shares.set(nameColor(color), (shares.get(nameColor(color)) ?? 0) + share);
  const [first, ...others] = [...shares].sort(([, a], [, b]) => b - a);
  if (!first) return "";
  const further = others
    .filter(([name, share]) => share >= LEAST_SHARE[name.endsWith("gray") ? "gray" : "color"])
    .slice(0, MOST_NAMES - 1)
    .map(([name]) => name);
  if (first[1] < MOSTLY) return `in ${listed([first[0], ...further])}`;
  return `mostly ${first[0]}${further.length > 0 ? ` with ${listed(further)}` : ""}`;
}
