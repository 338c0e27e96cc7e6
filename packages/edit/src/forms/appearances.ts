import { type PDFDict, type PDFObject, PDFRawStream, type PDFRef } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { operands } from "../drawing/frame.ts";
import { chooseFaces, type FontOptions, normalizeText } from "../fonts/choose-faces.ts";
import type { Face, FaceStyle } from "../fonts/face.ts";
import { Typesetter } from "../fonts/typesetter.ts";
import { dictAt, dictsAt, ensureDictAt, rawAt, setAt, textAt, valueAt } from "../objects/access.ts";
import { decodeStream, makeStream } from "../objects/streams.ts";
import { pause } from "../pause.ts";
import {
  exportOf,
  type Field,
  hasFlag,
  maxLengthOf,
  OFF,
  onStateOf,
  optionsOf,
  valuesOf,
  type Widget,
} from "./fields.ts";
import { comb, DESCENT, LEADING, list, paragraphs, singleLine, type TextLayout } from "./text-layout.ts";
import { box, circle, type Look, lookOf } from "./widget-look.ts";

/** Acrobat's color for the chosen rows of a list. */
const SELECTION = "0.6 0.757 0.855 rg";
/** Strokes in a unit square, by the ZapfDingbats letter that the form asks for. The others become a tick. */
const MARKS: Record<string, string> = {
  "8": "0.2 0.2 m 0.8 0.8 l 0.2 0.8 m 0.8 0.2 l S",
  n: "0.25 0.25 0.5 0.5 re f",
  u: "0.5 0.15 m 0.85 0.5 l 0.5 0.85 l 0.15 0.5 l f",
};
const TICK = "0.18 0.5 m 0.41 0.24 l 0.83 0.78 l S";

/** Draws the fields, so that no viewer has to. Gives the names of those whose text is cut off. */
export async function drawAppearances(
  draft: Draft,
  fields: readonly Field[],
  { font }: FontOptions,
): Promise<string[]> {
  const form = dictAt(draft.catalog, "AcroForm");
  const typesetter = new Typesetter(draft);
  const allText = fields.flatMap(shownBy).join("").replaceAll("\n", "");
  const facesByStyle = new Map<string, Face[]>();
  const facesFor = async (style: FaceStyle): Promise<Face[]> => {
    const faces =
      facesByStyle.get(JSON.stringify(style)) ?? (await chooseFaces(allText, draft.name, { ...style, font }));
    facesByStyle.set(JSON.stringify(style), faces);
    return faces;
  };

  const clipped = new Set<string>();
  for (const field of fields) {
    const values = valuesOf(field);
    for (const widget of field.widgets) {
      await pause(draft.signal);
      const isRound = field.type === "radio" && (textAt(dictAt(widget.dict, "MK"), "CA") ?? "l") === "l";
      const look = lookOf(widget.dict, form, isRound);
      if (!look) continue;
      if (field.type === "checkbox" || field.type === "radio") drawStates(values, widget, look, isRound);
      else {
        const { layout, underlay } = layOut(field, await facesFor(look.style), look);
        const holder = draft.context.obj({ Resources: {} });
        const text = layout.lines.map(({ line, x, y }) => typesetter.show(holder, line, layout.size, x, y)).join("\n");
        const body = `/Tx BMC q ${box(look, look.border)} W n ${underlay}\n${look.ink}\n${text}\nQ EMC`;
        setAt(widget.dict, "AP", draft.context.obj({ N: appearance(widget, look, body, rawAt(holder, "Resources")) }));
        if (!layout.fits) clipped.add(field.name);
      }
    }
  }
  typesetter.embedFonts();
  return [...clipped];
}

/** Whether some widget of the field has no drawing for its present state. */
export function lacksAppearance({ widgets }: Field): boolean {
  return widgets.some(({ dict }) => !appearanceOf(dict) && valueAt(dict, "AS") !== OFF);
}

export function appearanceOf(widget: PDFDict): PDFObject | undefined {
  const appearances = dictAt(widget, "AP");
  const state = valueAt(widget, "AS")?.toString().slice(1) ?? "Off";
  const normal =
    valueAt(appearances, "N") instanceof PDFRawStream
      ? rawAt(appearances, "N")
      : rawAt(dictAt(appearances, "N"), state);
  return widget.context.lookup(normal) instanceof PDFRawStream ? normal : undefined;
}

function isList(field: Field): boolean {
  return field.type === "choice" && !hasFlag(field, "combo");
}

function shownBy(field: Field): string[] {
  if (field.type === "button") return [normalizeText(textAt(dictAt(field.widgets[0]?.dict, "MK"), "CA") ?? "")];
  if (field.type !== "text" && field.type !== "choice") return [];
  const options = optionsOf(field);
  if (isList(field)) return options.map(({ label }) => normalizeText(label).replaceAll("\n", " "));
  const [value = ""] = valuesOf(field);
  const text = options.find((option) => option.value === value)?.label ?? value;
  return [hasFlag(field, "password") ? "*".repeat([...text].length) : normalizeText(text)];
}

function layOut(field: Field, faces: Face[], look: Look): { layout: TextLayout; underlay: string } {
  if (isList(field)) return layOutList(field, faces, look);
  const [text = ""] = shownBy(field);
  if (hasFlag(field, "multiline")) return { layout: paragraphs(text, faces, look), underlay: "" };
  const line = text.replaceAll("\n", " ");
  const cells = hasFlag(field, "comb") && maxLengthOf(field);
  if (!cells)
    return {
      layout: singleLine(line, faces, field.type === "button" ? { ...look, alignment: 0.5 } : look),
      underlay: "",
    };
  // In the color and width that the border has just set.
  const walls = Array.from({ length: look.border > 0 ? cells - 1 : 0 }, (_, i) => ((i + 1) * look.width) / cells);
  const underlay = walls.map((x) => `${operands(x, 0)} m ${operands(x, look.height)} l S`).join(" ");
  return { layout: comb(line, cells, faces, look), underlay };
}

/** Scrolled to the first chosen row, if that is out of sight. */
function layOutList(field: Field, faces: Face[], look: Look): { layout: TextLayout; underlay: string } {
  const chosen = optionsOf(field).map(({ value }) => valuesOf(field).includes(value));
  const entries = shownBy(field);
  const first = list(entries.slice(0, chosen.lastIndexOf(true) + 1), faces, look).fits
    ? 0
    : Math.max(0, chosen.indexOf(true));
  const { size, lines } = list(entries.slice(first), faces, look);
  const marked = lines.filter((_, i) => chosen[first + i]);
  const underlay = marked.map(
    ({ y }) => `${SELECTION} ${operands(0, y - DESCENT * size, look.width, LEADING * size)} re f`,
  );
  return {
    layout: { size, lines: lines.filter(({ y }) => y > -size), fits: marked.every(({ y }) => y > 0) },
    underlay: underlay.join(" "),
  };
}

/** The form's own mark stays, unless it is missing or needs a font that a viewer may lack. */
function drawStates(values: string[], widget: Widget, look: Look, isRound: boolean): void {
  const { dict } = widget;
  const on = onStateOf(widget);
  const isChosen = values.includes(exportOf(widget));
  setAt(dict, "AS", isChosen ? on : OFF);
  const appearances = ensureDictAt(dict, "AP");
  const states = valueAt(appearances, "N") instanceof PDFRawStream ? undefined : dictAt(appearances, "N");
  const drawn = states?.clone() ?? dict.context.obj({});
  if (!(drawn.lookup(OFF) instanceof PDFRawStream)) drawn.set(OFF, appearance(widget, look, ""));
  if (!showsAnywhere(drawn.lookup(on))) {
    const side = Math.min(look.width, look.height) - 2 * look.border;
    const square = `${operands(side, 0, 0, side, (look.width - side) / 2, (look.height - side) / 2)} cm 0.13 w 1 J 1 j`;
    const letter = textAt(dictAt(dict, "MK"), "CA") ?? "";
    const mark =
      isRound || letter === "l" ? `${circle(look, look.border + side / 4)} f` : `${square} ${MARKS[letter] ?? TICK}`;
    drawn.set(on, appearance(widget, look, `${look.ink} ${look.ink.toUpperCase()} ${mark}`));
  }
  setAt(appearances, "N", drawn);
}

function showsAnywhere(stream: PDFObject | undefined): boolean {
  const operators = decodeStream(stream)?.toString("latin1").trim();
  if (!(stream instanceof PDFRawStream) || !operators) return false;
  const fonts = dictAt(dictAt(stream.dict, "Resources"), "Font");
  return [...operators.matchAll(/\/(\S+)\s+\S+\s+Tf/g)].every(([, name = ""]) => {
    const font = dictAt(fonts, name);
    const descriptor = dictAt(dictsAt(font, "DescendantFonts")[0] ?? font, "FontDescriptor");
    return ["FontFile", "FontFile2", "FontFile3"].some((key) => valueAt(descriptor, key));
  });
}

function appearance({ dict: { context } }: Widget, look: Look, body: string, resources?: PDFObject): PDFRef {
  const entries = { BBox: [0, 0, look.width, look.height], Matrix: look.matrix, Resources: resources ?? {} };
  return context.register(
    makeStream(context, `${look.backdrop}\n${body}`, { Type: "XObject", Subtype: "Form", ...entries }),
  );
}
