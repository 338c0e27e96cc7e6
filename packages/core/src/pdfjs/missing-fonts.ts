import { createCanvas } from "@napi-rs/canvas";
import type { Operators } from "./objects.ts";

interface Font {
  name?: string;
  /** pdf.js has no file for it, and lets the canvas draw its characters in an installed font. */
  missingFile?: boolean;
  fallbackName?: string;
}

/** No font has this code point, so it shows what the canvas draws for a character that it lacks. */
const NO_CHARACTER = "\u{10fffd}";
const PROBE_SIZE = 24;

/** By family and character. A document repeats its characters on every page. */
const looks = new Map<string, string>();

/** The fonts, of those that the PDF does not carry, with characters that no installed font has. */
export function findMissingFonts({ codes, args, objects }: Operators, operators: Record<string, number>): string[] {
  const missing = new Set<string>();
  const saved: (Font | undefined)[] = [];
  let font: Font | undefined;
  for (const [i, code] of codes.entries()) {
    const first = args[i]?.[0];
    if (code === operators.save) saved.push(font);
    else if (code === operators.restore) font = saved.pop();
    else if (code === operators.setFont) font = objects.get(first as string) as Font | undefined;
    else if (code === operators.showText && font?.missingFile) {
      const { name = "", fallbackName = "sans-serif" } = font;
      const characters = (first as { fontChar?: string }[]).map((glyph) => glyph?.fontChar?.trim());
      const lacking = lookOf(NO_CHARACTER, fallbackName);
      if (characters.some((character) => character && lookOf(character, fallbackName) === lacking)) missing.add(name);
    }
  }
  return [...missing];
}

function lookOf(character: string, family: string): string {
  const key = `${family} ${character}`;
  const known = looks.get(key);
  if (known !== undefined) return known;
  const context = createCanvas(PROBE_SIZE, PROBE_SIZE).getContext("2d");
  context.font = `${PROBE_SIZE / 2}px ${family}`;
  context.fillText(character, PROBE_SIZE / 4, (2 * PROBE_SIZE) / 3);
  const look = String.fromCharCode(...context.getImageData(0, 0, PROBE_SIZE, PROBE_SIZE).data);
  looks.set(key, look);
  return look;
}
