/** The network that reads code learns from these. */
export const TRAINING_FONTS = [
  "DejaVu Sans Mono",
  "Liberation Mono",
  "Nimbus Mono PS",
  "Noto Mono",
  "Fira Code",
  "Hack",
  "Inconsolata",
  "JetBrains Mono",
  "Courier Prime",
  "Fantasque Sans Mono",
  "Anonymous Pro",
  "Latin Modern Mono",
  "Noto Sans Mono",
  "Courier Prime Code",
  "Noto Sans Mono CJK JP",
  "Monoid",
  "monofur",
  "Agave",
  "B612 Mono",
  "Hermit",
];

/** The first of those are the kinds that people use. Chromium does not load Debian's Fantasque. */
const COMMON_FONTS = TRAINING_FONTS.slice(0, 12).filter((font) => !font.startsWith("Fantasque"));

/** The network has seen neither the other fonts of `development` nor those of `held-out`, which are for measuring only. */
export const FONTS = {
  development: { known: COMMON_FONTS, unseen: ["League Mono", "PT Mono"] },
  "held-out": { known: COMMON_FONTS, unseen: ["Go Mono", "mononoki"] },
};

export type SetName = keyof typeof FONTS;
