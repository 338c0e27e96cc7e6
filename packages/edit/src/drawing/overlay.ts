import type { PDFDict, PDFRef } from "@cantoo/pdf-lib";
import { type PdfSource, selectPages } from "@pdf/core";
import { type Draft, type EditOptions, type EditResult, openDraft, pagesOf, readDraft, saveDraft } from "../draft.ts";
import { EditError } from "../errors.ts";
import type { Page } from "../file/page-tree.ts";
import { chooseFaces, type FontOptions, normalizeText } from "../fonts/choose-faces.ts";
import { shapeLine } from "../fonts/lines.ts";
import { Typesetter } from "../fonts/typesetter.ts";
import { pause } from "../pause.ts";
import { requirePermission } from "../security/permissions.ts";
import { type FileSource, labelOf, readSideFile } from "../side-file.ts";
import { type Color, fillWith } from "./color.ts";
import { frameOf, operands } from "./frame.ts";
import { addLayer, addResource, type LayerOptions, layerNotes, removeLayers } from "./layers.ts";
import { embedPage } from "./page-as-form.ts";
import { embedPicture, readPicture } from "./picture.ts";

/** Text, a picture or a page, ready to be put on pages. Its size is in points, and that of text at a size of 1. */
export interface Artwork {
  readonly width: number;
  /** Of text: from the last baseline to the top of the first line's capitals. */
  readonly height: number;
}

export interface Placement extends LayerOptions {
  /** Of the artwork's center, from the top left corner of the page as it is displayed. */
  x: number;
  y: number;
  /** For text, the font size. */
  scale: number;
  /** Degrees counterclockwise. */
  angle?: number;
  opacity?: number;
}

interface TextOptions extends FontOptions {
  color?: Color;
  bold?: boolean;
  /** Of several lines. Left by default. */
  centered?: boolean;
}

/** A PDF that is open for putting things on its pages. They are marked as no part of its content. */
export interface Overlay {
  readonly pageCount: number;
  selectPages(pages?: string | readonly number[]): number[];
  sizeOf(page: number): { width: number; height: number };
  /** One for each text, in fonts that they share. */
  texts(texts: readonly string[], options?: TextOptions): Promise<Artwork[]>;
  picture(source: FileSource): Promise<Artwork>;
  pageOf(source: PdfSource, page: number): Promise<Artwork>;
  place(page: number, artwork: Artwork, placement: Placement): Promise<void>;
  /** The notes of what was placed on a page as this kind, now or in an earlier run. */
  notesOn(page: number, kind: string): string[];
  remove(page: number, kind: string): void;
  save(): Promise<EditResult>;
}

interface Drawable extends Artwork {
  /** Operators that draw it up and to the right of the origin. */
  draw(page: PDFDict, scale: number): string;
}

export const LINE_SPACING = 1.2;

export async function openOverlay(source: PdfSource, options: EditOptions = {}): Promise<Overlay> {
  const draft = await openDraft(source, "content", options);
  const { context, name } = draft;
  const typesetter = new Typesetter(draft);
  const opacities = new Map<number, PDFRef>();
  const pageAt = (number: number): Page => pagesOf(draft, [number])[0] as Page;
  const fade = (page: Page, opacity: number): string => {
    const state = opacities.get(opacity) ?? context.register(context.obj({ ca: opacity, CA: opacity }));
    opacities.set(opacity, state);
    return `${addResource(page, "ExtGState", state)} gs`;
  };
  return {
    pageCount: draft.pages.length,
    selectPages: (pages) => selectPages(pages, draft.pages.length, name),
    sizeOf(page) {
      const { width, height } = frameOf(pageAt(page).dict);
      return { width, height };
    },
    texts: (texts, textOptions = {}) => setTexts(draft, typesetter, texts, textOptions),
    picture: (picture) => loadPicture(draft, picture),
    pageOf: (other, page) => loadPage(draft, other, page, options),
    async place(number, artwork, { x, y, scale, angle = 0, opacity = 1, ...layer }) {
      const page = pageAt(number);
      const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
      const [halfWidth, halfHeight] = [(artwork.width * scale) / 2, (artwork.height * scale) / 2];
      const left = x - cos * halfWidth + sin * halfHeight;
      const bottom = frameOf(page.dict).height - y - sin * halfWidth - cos * halfHeight;
      const operators = [
        "/Artifact <</Type /Pagination>> BDC",
        opacity < 1 ? fade(page, opacity) : "",
        `${operands(cos, sin, -sin, cos, left, bottom)} cm`,
        (artwork as Drawable).draw(page.dict, scale),
        "EMC",
      ];
      await addLayer(page, operators.join("\n"), layer, draft.signal);
    },
    notesOn: (page, kind) => layerNotes(pageAt(page), kind),
    remove: (page, kind) => removeLayers(pageAt(page), kind),
    async save() {
      typesetter.embedFonts();
      return saveDraft(draft);
    },
  };
}

async function setTexts(
  { name, signal }: Draft,
  typesetter: Typesetter,
  texts: readonly string[],
  { color = [0, 0, 0], centered, font, bold }: TextOptions,
): Promise<Drawable[]> {
  const fill = fillWith(color);
  const paragraphs = texts.map((text) => normalizeText(text).split("\n"));
  const faces = await chooseFaces(paragraphs.flat().join(""), name, { font, bold });
  const drawables: Drawable[] = [];
  for (const paragraph of paragraphs) {
    await pause(signal);
    const lines = paragraph.map((line) => shapeLine(line, faces)).reverse();
    const width = Math.max(...lines.map((line) => line.width));
    const draw = (page: PDFDict, size: number): string =>
      lines
        .map((line, i) => {
          const indent = centered ? (width - line.width) / 2 : 0;
          return `${fill} ${typesetter.show(page, line, size, indent * size, i * LINE_SPACING * size)}`;
        })
        .join("\n");
    drawables.push({ width, height: (lines.length - 1) * LINE_SPACING + (faces[0]?.capHeight ?? 0), draw });
  }
  return drawables;
}

async function loadPicture({ context }: Draft, source: FileSource): Promise<Drawable> {
  const picture = await readPicture(await readSideFile(source), labelOf(source, "picture"));
  return externalObject(await embedPicture(context, picture), picture, picture);
}

async function loadPage(
  { context, encryption, name }: Draft,
  source: PdfSource,
  number: number,
  options: EditOptions,
): Promise<Drawable> {
  const other = await readDraft(source, { ...options, name: undefined });
  requirePermission(other.encryption, "pages", other.name);
  if (other.encryption?.opensFreely === false && encryption?.opensFreely !== false) {
    const message = `${other.name} needs a password and ${name} does not, so its page would lie open: decrypt it first`;
    throw new EditError("unsupported_encryption", message);
  }
  const page = pagesOf(other, [number])[0] as Page;
  return externalObject(embedPage(context, page, other.name), frameOf(page.dict), { width: 1, height: 1 });
}

/** `stretch` brings it to its size: a picture is one unit wide and high. */
function externalObject(ref: PDFRef, { width, height }: Artwork, stretch: Artwork): Drawable {
  const draw = (dict: PDFDict, scale: number): string =>
    `${operands(stretch.width * scale, 0, 0, stretch.height * scale, 0, 0)} cm ${addResource({ dict }, "XObject", ref)} Do`;
  return { width, height, draw };
}
