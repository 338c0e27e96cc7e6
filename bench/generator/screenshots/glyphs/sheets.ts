// Examples for the network: lines of random characters, drawn and worn as screenshots are, and cut as the reader cuts them.
import { createCanvas, GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import sharp from "sharp";
import { findInk } from "../../../../packages/ocr/src/image/ink.ts";
import { sampleCells } from "../../../../packages/ocr/src/listing/cells.ts";
import { ALPHABET, STRUCK, UNKNOWN } from "../../../../packages/ocr/src/listing/network.ts";
import { range } from "../../model.ts";
import { outputOf, requireFamilies } from "../../programs.ts";
import type { Random } from "../../random.ts";
import { TRAINING_FONTS } from "../fonts.ts";

export interface Example {
  /** From 0 to 255. */
  cell: Uint8Array;
  label: number;
}

const FACES = ["regular", "bold", "italic", "bold:italic"];
/** Squeezed into cells, their letters stand in for fixed-width fonts that are not at hand. */
const PROPORTIONAL_FONTS = ["Liberation Sans", "DejaVu Sans", "DejaVu Serif"];
const SYMBOL_FONT = "DejaVu Sans Mono";
const IDEOGRAPH_FONT = "Noto Sans Mono CJK JP";
const SHEET = { columns: 36, rows: 8, margin: 24 };
const LETTERS = [..."abcdefghijklmnopqrstuvwxyzeeaaiillttrrnnss"];
const LOOK_ALIKES = [..."0O0o1lI||i!.,:;'\"`*-=_~(){}[]B8@&"];
/** Fonts for programmers join these into ligatures. */
const OPERATORS = `-> => == <= >= === 0xF <- := :: ++ -- && || // /* */ << >> </ /> ... __ ** += |> <!-- --> ## >>> ---- ====`;
const STRIKING_FONTS = ["Fira Code", "JetBrains Mono"];
const ACCENTED = [..."éèêàáäöüóíúñçßøåÉÄÖ"];
const FOREIGN = [..."λπΣΔμθбджзийлфцшщыюя→←↑⇒✓✗✔•●■▶▼▾▸❯➜…×±°§€£©█░┌┐┘┬┼═║"];
const IDEOGRAPHS = { first: 0x4e00, count: 6000 };

export async function loadFonts(): Promise<void> {
  const families = [...TRAINING_FONTS, ...PROPORTIONAL_FONTS];
  await requireFamilies(families);
  for (const family of families)
    for (const face of FACES)
      GlobalFonts.registerFromPath(
        await outputOf("fc-match", ["-f", "%{file}", `${family}:${face}`]),
        `${family} ${face}`,
      );
}

/** Characters that are drawn in one go, and what each of their cells is to be read as. */
interface Token {
  text: string;
  labels: string;
  font?: string;
}

function tokensOfWord(random: Random, family: string): Token[] {
  const plain = (text: string): Token => ({ text, labels: text });
  const some = (characters: readonly string[], most: number): Token[] =>
    range(random.int(1, most)).map(() => plain(random.pick(characters)));
  const kind = random.between(0, 1);
  if (kind < 0.3) return some(ALPHABET.slice(1, 95), 6);
  if (kind < 0.52) return some(LETTERS, 6);
  if (kind < 0.64) return some(LOOK_ALIKES, 3);
  if (kind < 0.69) return some([..."0123456789"], 3);
  if (STRIKING_FONTS.includes(family) && kind < 0.74)
    return [
      random.pick([
        { text: "!=", labels: STRUCK.repeat(2) },
        { text: "!==", labels: `=${STRUCK}=` },
        plain("==="),
        plain("=="),
      ]),
    ];
  if (kind < 0.8) return [plain(random.pick(OPERATORS.split(" ")))];
  if (kind < 0.92) return [plain(" ")];
  if (kind < 0.93) return [{ ...plain(random.pick(["├──", "└──", "├─", "└─"])), font: SYMBOL_FONT }];
  if (kind < 0.94) return [random.pick([..."’“”│"].map((text, i) => ({ text, labels: `'""|`.charAt(i) })))];
  if (kind < 0.965) return [{ text: random.pick(ACCENTED), labels: UNKNOWN }];
  if (kind < 0.99) return [{ text: random.pick(FOREIGN), labels: UNKNOWN, font: SYMBOL_FONT }];
  const text = String.fromCodePoint(IDEOGRAPHS.first + random.int(0, IDEOGRAPHS.count));
  return [{ text, labels: UNKNOWN.repeat(2), font: IDEOGRAPH_FONT }];
}

interface Setting {
  family: string;
  size: number;
  pitch: number;
  /** Of the glyphs' width, and of the height of short letters. */
  stretch: { across: number; short: number };
  /** How far each glyph may stray from its font's own size and place. */
  whim: number;
}

function drawToken(
  context: SKRSContext2D,
  token: Token,
  face: string,
  x: number,
  y: number,
  set: Setting,
  random: Random,
): void {
  context.font = `${set.size}px "${token.font ?? set.family} ${token.font ? "regular" : face}"`;
  const room = token.labels.length * set.pitch;
  const stray = (share: number): number => set.whim * random.between(-share, share);
  const across = Math.min(set.stretch.across, (1.03 * room) / context.measureText(token.text).width);
  const isSign = /^\W$/.test(token.text);
  const tall = (/^[acegmnopqrsuvwxyz]$/.test(token.text) ? set.stretch.short : 1) * (1 + stray(isSign ? 0.14 : 0.04));
  // Fonts differ most in the size and the height of these.
  const small = /^[*~^@=]$/.test(token.text) ? 1 - Math.abs(stray(token.text === "*" ? 0.4 : 0.2)) : 1;
  const rise =
    (/^[*~^<>=+-]$/.test(token.text) ? stray(0.09) : 0) * set.size - (1 - small) * random.between(0.3, 0.7) * set.size;
  const slant = face.includes("italic") ? stray(0.08) : 0;
  const wide = token.labels.length > 1 ? across : across * (1 + stray(0.12) - 0.03 * set.whim);
  context.setTransform(small * wide, 0, slant, small * tall, x + room / 2 + stray(0.05) * set.pitch, y + rise);
  context.fillText(token.text, 0, 0);
  if (context.lineWidth > 0.1) context.strokeText(token.text, 0, 0);
}

function colorOf(random: Random, least: number, most: number): string {
  return `hsl(${random.int(0, 359)} ${random.pick([0, 10, 50, 90])}% ${random.int(least, most)}%)`;
}

/** The cells of one sheet in one font and size. */
export async function makeExamples(random: Random): Promise<Example[]> {
  const isProportional = random.chance(0.08);
  const family = random.pick(isProportional ? PROPORTIONAL_FONTS : [...TRAINING_FONTS, ...TRAINING_FONTS.slice(0, 8)]);
  const size = random.pick([random.int(11, 16), random.int(13, 22), random.int(18, 32)]);
  const ruler = createCanvas(1, 1).getContext("2d");
  ruler.font = `100px "${family} regular"`;
  const ascent = (size * ruler.measureText("dhkE").actualBoundingBoxAscent) / 100;
  const across = random.between(0.9, 1.1);
  const pitch = (across * random.between(0.97, 1.08) * size * ruler.measureText("0").width) / 100;
  const set = {
    family,
    size,
    pitch,
    stretch: { across, short: random.between(0.92, 1.07) },
    whim: random.pick([0, 1, 1]),
  };
  const leading = Math.round(ascent * random.between(1.5, 2.1));
  const { columns, rows, margin } = SHEET;
  const [width, height] = [Math.ceil((columns + 8) * pitch) + 2 * margin, rows * leading + 2 * margin];
  const context = createCanvas(width, height).getContext("2d");
  const isDark = random.chance(0.5);
  context.fillStyle = isDark ? colorOf(random, 0, 18) : colorOf(random, 94, 100);
  context.fillRect(0, 0, width, height);
  context.textAlign = "center";
  context.lineWidth = random.chance(0.25) ? size * random.between(0.01, 0.035) : 0.01;

  const lines = range(rows).map((row) => {
    const baseline = margin + (row + 1) * leading;
    let labels = "";
    while (labels.length < columns) {
      const face = random.chance(0.7) ? "regular" : random.pick(["bold", "bold", "italic", "italic", "bold:italic"]);
      if (labels === "" || random.chance(0.4))
        context.fillStyle = context.strokeStyle = isDark ? colorOf(random, 52, 95) : colorOf(random, 0, 48);
      for (const token of tokensOfWord(random, family)) {
        const x = margin + labels.length * pitch;
        drawToken(context, token, face, x, baseline, set, random);
        context.resetTransform();
        // An editor's guide to the indentation.
        if (token.text === " " && random.chance(0.15)) context.fillRect(x, baseline - 0.75 * leading, 1, leading);
        labels += token.labels;
      }
    }
    return { baseline, labels };
  });

  const scale = size > 15 && random.chance(0.5) ? random.between(Math.max(0.5, 11 / size), 1.2) : 1;
  const worn = await wear(context.getImageData(0, 0, width, height).data, width, height, scale, random);
  const ink = findInk(worn);
  if (!ink) return [];
  const [scaleX, scaleY] = [worn.width / width, worn.height / height];
  return lines.flatMap(({ baseline, labels }) =>
    // The reader's own measures are this far off.
    sampleCells(ink, {
      left: scaleX * (margin + pitch * random.between(-0.1, 0.1)),
      pitch: scaleX * pitch,
      count: labels.length,
      baseline: scaleY * baseline + random.between(-1, 1) * Math.max(0.6, 0.04 * ascent),
      ascent: scaleY * ascent * random.between(0.92, 1.1),
    }).flatMap((cell, i) =>
      cell ? { cell: Uint8Array.from(cell, (level) => 255 * level), label: ALPHABET.indexOf(labels.charAt(i)) } : [],
    ),
  );
}

async function wear(data: Uint8ClampedArray, width: number, height: number, scale: number, random: Random) {
  let image = sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
  if (scale !== 1)
    image = image.resize(Math.round(scale * width), null, { kernel: random.pick(["linear", "lanczos3"]) });
  // Hinting makes edges harder, and a second scaling softer.
  if (random.chance(0.2)) image = image.sharpen({ sigma: 0.6 });
  else if (random.chance(0.15)) image = image.blur(random.between(0.4, 0.7));
  if (random.chance(0.35)) image = sharp(await image.jpeg({ quality: random.int(55, 92) }).toBuffer());
  const { data: pixels, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, channels: 3 as const, data: pixels };
}
