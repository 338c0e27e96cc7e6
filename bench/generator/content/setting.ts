import { BLACK, columnWidth, type Face, type Page } from "../model.ts";
import type { Random } from "../random.ts";
import { type Language, title } from "./words.ts";

/** The choices that hold throughout a document, and the room that its content has. */
export interface Setting {
  random: Random;
  language: Language;
  page: Page;
  face: Face;
  size: number;
  leading: number;
  justified: boolean;
  bullet: { text: string; ems: number };
  /** A dark colour, and a pale one that goes with it. */
  accent: string;
  tint: string;
  headingColour: string;
  width: number;
  height: number;
}

export const FORMATS = ["paper", "paper", "paper", "two-columns", "slide"] as const;
export type Format = (typeof FORMATS)[number];

const A4 = [595, 842] as const;
const LETTER = [612, 792] as const;
const PAPERS = [A4, A4, A4, LETTER, LETTER, LETTER, [499, 709], [420, 595], [842, 595], [792, 612]] as const;
const SLIDES = [
  [720, 540],
  [960, 540],
  [720, 405],
  [363, 272],
  [454, 255],
] as const;
export const PALETTE = [
  ["1F3864", "D9E2F3"],
  ["2F5D3A", "E2EFDA"],
  ["7B1E24", "F8E0DD"],
  ["404040", "E7E7E7"],
  ["0B5C6B", "DAEEF3"],
  ["4B2C78", "E6E0F0"],
  ["2E64B0", "DEEAF6"],
  ["9A4A0B", "FCE9D6"],
] as const;
const PAPER_FACES: Face[] = [
  "times",
  "times",
  "helvetica",
  "helvetica",
  "palatino",
  "schoolbook",
  "modern",
  "wide-sans",
];
const SLIDE_FACES: Face[] = ["helvetica", "helvetica", "wide-sans", "palatino"];
const MONO_SHARE = 0.04;

function choosePage(random: Random, format: Format, language: Language): Page {
  if (format === "slide") {
    const [width, height] = random.pick(SLIDES);
    const margin = { x: Math.round(width * random.between(0.05, 0.08)), y: Math.round(height * 0.11) };
    return { width, height, margin, columns: 1, gutter: 0, isSlide: true };
  }
  const columns = format === "two-columns" ? 2 : 1;
  const [width, height] = random.pick(columns > 1 ? [A4, LETTER] : PAPERS);
  const margin = { x: random.int(36, columns > 1 || width < A4[0] ? 54 : 80), y: random.int(50, 76) };
  const footer = random.pick([undefined, "", title(random, language)]);
  return { width, height, margin, columns, gutter: random.int(16, 26), isSlide: false, footer };
}

function chooseFace(random: Random, page: Page, language: Language): Face {
  if (language === "zh") return random.pick(["hei", "song"]);
  if (page.isSlide) return random.pick(SLIDE_FACES);
  return page.columns === 1 && random.chance(MONO_SHARE) ? "mono" : random.pick(PAPER_FACES);
}

export function chooseSetting(random: Random, format: Format, language: Language): Setting {
  const page = choosePage(random, format, language);
  const [accent, tint] = random.pick(PALETTE);
  const face = chooseFace(random, page, language);
  const paperSize = random.pick(page.columns > 1 ? [8.5, 9, 10] : [9, 10, 10, 10.5, 11, 12]);
  return {
    random,
    language,
    page,
    face,
    size: page.isSlide ? Math.round(page.height * random.between(0.028, 0.038)) : paperSize,
    leading: language === "zh" ? random.between(1.45, 1.7) : random.between(1.18, 1.45),
    justified: !page.isSlide && face !== "mono" && random.chance(0.55),
    bullet: { text: random.pick(["•", "•", "–"]), ems: random.between(1.2, 2.2) },
    accent,
    tint,
    headingColour: page.isSlide || random.chance(0.4) ? accent : BLACK,
    width: columnWidth(page),
    height: page.height - 2 * page.margin.y,
  };
}
