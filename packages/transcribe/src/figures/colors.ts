import type { Color } from "@pdf/core";

/** Each with the hue, in degrees, at which it ends. */
const HUES: [end: number, name: string][] = [
  [14, "red"],
  [43, "orange"],
  [68, "yellow"],
  [165, "green"],
  [190, "cyan"],
  [255, "blue"],
  [300, "purple"],
  [340, "pink"],
  [360, "red"],
];

/** Channels that differ by less than this share of their range look gray. The eye finds a tint sooner near white. */
const GRAY_CHROMA = 0.11;
const PALE_CHROMA = 0.05;

/** The everyday name of a color, such as `light blue`. */
export function nameColor(color: Color): string {
  const [red, green, blue] = [16, 8, 0].map((shift) => ((color >> shift) & 0xff) / 0xff) as [number, number, number];
  const most = Math.max(red, green, blue);
  const chroma = most - Math.min(red, green, blue);
  const lightness = most - chroma / 2;
  if (chroma < (lightness > 0.8 ? PALE_CHROMA : GRAY_CHROMA)) return nameGray(lightness);

  const sector =
    most === red ? (green - blue) / chroma : most === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  const hue = (60 * sector + 360) % 360;
  const name = HUES.find(([end]) => hue < end)?.[1] ?? "red";
  if (lightness > 0.74) return name === "red" || name === "pink" ? "pink" : `light ${name}`;
  if (most < 0.66 && name === "orange") return "brown";
  if (most < 0.66 && name === "yellow") return "olive";
  if (most < 0.66 && name === "cyan") return "teal";
  if (most < 0.66 && name === "pink") return "purple";
  return most < (name === "green" ? 0.42 : 0.58) ? `dark ${name}` : name;
}

function nameGray(lightness: number): string {
  if (lightness < 0.16) return "black";
  if (lightness < 0.36) return "dark gray";
  if (lightness < 0.7) return "gray";
  return lightness < 0.965 ? "light gray" : "white";
}
