import { readdir, readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { resolveSourcePath } from "@pdf/core";
import { create, type Font } from "fontkit";
import { EditError } from "../errors.ts";
import { type FileSource, labelOf, readSideFile } from "../side-file.ts";
import { embeddedFace, type Face, type FaceStyle } from "./face.ts";

const FONT_FILE = /\.(?:ttf|otf|ttc)$/i;
/** Plain faces that sit well beside Helvetica, best first. */
const PREFERRED = [/^liberationsans-/i, /^arial\b/i, /^notosans-/i, /^dejavusans\b/i, /sans|gothic|segoe|hei|msyh/i];
const MONOSPACED = /mono|cour|consol|menlo/i;
const UNUSUAL = /black|light|thin|medium|semi|extra|condensed|narrow|display/i;

/** The font that the user named. Of a family whose files lie side by side, the member in this style. */
export async function namedFace(source: FileSource, style: FaceStyle, text: string): Promise<Face> {
  const [face] = facesIn(await readSideFile(source), text);
  if (!face) {
    const message = `${labelOf(source, "font")} is not a font that can be embedded: pass a .ttf, .otf or .ttc file with outlines`;
    throw new EditError("invalid_font", message);
  }
  if (source instanceof Uint8Array || !(style.bold || style.italic)) return face;
  const path = resolveSourcePath(source);
  const stem = basename(path).replace(/(?:[-_ ]?(?:regular|roman|book))?\.\w+$/i, "");
  for (const name of (await readdir(dirname(path))).filter((each) => each.startsWith(stem)).sort()) {
    const others = FONT_FILE.test(name) ? await facesAt(join(dirname(path), name), text) : [];
    const member = others.find(({ file }) => file?.font.familyName === face.file?.font.familyName);
    if (member && hasStyle(member, style)) return member;
  }
  return face;
}

/** The fonts on this machine, the likeliest first. Each is opened only when it is reached. */
export async function* systemFaces(style: FaceStyle, text: string): AsyncIterable<Face> {
  const found = await Promise.all(
    fontFolders().map(async (folder) =>
      (await readdir(folder, { recursive: true }).catch(() => [])).map((name) => join(folder, name)),
    ),
  );
  const paths = [...new Set(found.flat())].filter((path) => FONT_FILE.test(path)).sort();
  const ranked = paths.map((path) => ({ path, rank: rankOf(basename(path), style) })).sort((a, b) => a.rank - b.rank);
  for (const { path } of ranked) yield* await facesAt(path, text);
}

function fontFolders(): string[] {
  const { WINDIR = "C:\\Windows", LOCALAPPDATA = homedir(), XDG_DATA_HOME, XDG_DATA_DIRS } = process.env;
  if (process.platform === "win32") return [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft/Windows/Fonts")];
  if (process.platform === "darwin")
    return [join(homedir(), "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  const shared = (XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":");
  const data = [XDG_DATA_HOME || join(homedir(), ".local/share"), ...shared];
  return [join(homedir(), ".fonts"), ...data.map((folder) => join(folder, "fonts"))];
}

/** Judged by the file's name, since opening every font would take seconds. Lower is better. */
function rankOf(name: string, { family, bold = false, italic = false }: FaceStyle): number {
  const flaws = [
    UNUSUAL.test(name),
    /bold/i.test(name) !== bold,
    /italic|oblique/i.test(name) !== italic,
    MONOSPACED.test(name) !== (family === "mono"),
  ];
  const place = PREFERRED.findIndex((pattern) => pattern.test(name));
  return flaws.filter(Boolean).length * (PREFERRED.length + 1) + (place < 0 ? PREFERRED.length : place);
}

function hasStyle({ file }: Face, { bold = false, italic = false }: FaceStyle): boolean {
  const flags = file?.font["OS/2"]?.fsSelection;
  return flags?.bold === bold && flags.italic === italic;
}

async function facesAt(path: string, text: string): Promise<Face[]> {
  return facesIn(await readFile(path).catch(() => new Uint8Array()), text);
}

/** Han characters have regional forms, and a collection a font for each region: the one that suits `text` is first. */
function facesIn(bytes: Uint8Array, text: string): Face[] {
  try {
    const parsed = create(bytes);
    const inCollection = "fonts" in parsed;
    const region = /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)
      ? /jp/i
      : /\p{sc=Hangul}/u.test(text)
        ? /kr/i
        : /sc-/i;
    const faces = (inCollection ? parsed.fonts : [parsed])
      .filter(isEmbeddable)
      .map((font) => embeddedFace({ font, bytes, inCollection }));
    return faces.sort((a, b) => Number(region.test(b.name)) - Number(region.test(a.name)));
  } catch {
    return [];
  }
}

/** It has outlines, unlike most emoji fonts, and its licence does not forbid embedding. */
function isEmbeddable(font: Font): boolean {
  // Throws if its map of characters is missing or broken.
  font.hasGlyphForCodePoint(0);
  const { noEmbedding, viewOnly, editable } = font["OS/2"]?.fsType ?? {};
  const hasOutlines = ("glyf" in font || "CFF " in font) && !("sbix" in font) && !font.COLR;
  return font.type === "TTF" && hasOutlines && !(noEmbedding && !viewOnly && !editable);
}
