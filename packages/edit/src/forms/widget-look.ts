import type { PDFDict } from "@cantoo/pdf-lib";
import { type Frame, operands, rectangleAt, rotationOf, turnedFrame } from "../drawing/frame.ts";
import type { FaceStyle } from "../fonts/face.ts";
import { bytesAt, dictAt, holderOf, nameAt, numberAt, numbersAt } from "../objects/access.ts";
import { nameFrom } from "../objects/strings.ts";

/** How a form wants one of its widgets to look. The frame turns with its text. */
export interface Look extends Frame {
  border: number;
  /** 0 asks for as large as fits. */
  size: number;
  style: FaceStyle;
  /** The operator that sets the color of its text. */
  ink: string;
  /** 0 is left, 0.5 centered and 1 right. */
  alignment: number;
  /** Operators that draw its background and border. */
  backdrop: string;
}

const COLOR_OPERATORS: Record<number, string> = { 1: "g", 3: "rg", 4: "k" };
/** How far along its tangents the control points of a quarter circle lie. */
const ARC = 0.5523;

/** Nothing for a widget without an area. */
export function lookOf(widget: PDFDict, form: PDFDict | undefined, isRound = false): Look | undefined {
  const rectangle = rectangleAt(widget, "Rect");
  if (!rectangle) return undefined;
  const [left, bottom, right, top] = rectangle;
  const characteristics = dictAt(widget, "MK");
  const frame = turnedFrame([0, 0, right - left, top - bottom], rotationOf(characteristics, "R"));
  const appearance = bytesAt(holderOf(widget, "DA") ?? form, "DA")?.toString("latin1") ?? "";
  const [, font = "", size = "0"] = [...appearance.matchAll(/\/(\S+)\s+([\d.]+)\s+Tf/g)].at(-1) ?? [];
  const fontDict = dictAt(dictAt(dictAt(form, "DR"), "Font"), nameFrom(font).decodeText());
  const ink = appearance.match(/(?:[\d.]+\s+){3}rg|(?:[\d.]+\s+){4}k|[\d.]+\s+g\b/g)?.at(-1) ?? "0 g";

  const [background, edge] = [colorAt(characteristics, "BG"), colorAt(characteristics, "BC")];
  const border = edge ? (numberAt(dictAt(widget, "BS"), "W") ?? numbersAt(widget, "Border")[2] ?? 1) : 0;
  const outline = (inset: number): string => (isRound ? circle : box)(frame, inset);
  const kind = nameAt(dictAt(widget, "BS"), "S");
  const path =
    kind === "U" ? `0 ${operands(border / 2)} m ${operands(frame.width, border / 2)} l` : outline(border / 2);
  const backdrop = [
    background ? `${background} ${outline(0)} f` : "",
    edge && border > 0
      ? `${edge.toUpperCase()} ${operands(border)} w ${kind === "D" ? "[3] 0 d" : ""} ${path} S [] 0 d`
      : "",
  ].join("\n");
  const alignment = Math.min(2, Math.max(0, numberAt(holderOf(widget, "Q") ?? form, "Q") ?? 0)) / 2;
  const style = styleOf(nameAt(fontDict, "BaseFont") ?? font);
  return { ...frame, border, size: Number(size) || 0, style, ink, alignment, backdrop };
}

/** A form's own fonts are often cut down to the letters that it prints, so the nearest standard font stands in. */
function styleOf(font: string): FaceStyle {
  const family = /cour|mono/i.test(font)
    ? "mono"
    : /times|^Ti[A-Z]|(?<!sans-?)serif|georgia|minion/i.test(font)
      ? "serif"
      : "sans";
  return { family, bold: /bold|black|-Bd|^..Bo$/i.test(font), italic: /italic|oblique/i.test(font) };
}

function colorAt(dict: PDFDict | undefined, key: string): string | undefined {
  const components = numbersAt(dict, key);
  const operator = COLOR_OPERATORS[components.length];
  return operator && `${operands(...components)} ${operator}`;
}

export function box({ width, height }: Frame, inset: number): string {
  return `${operands(inset, inset, width - 2 * inset, height - 2 * inset)} re`;
}

export function circle({ width, height }: Frame, inset: number): string {
  const radius = Math.min(width, height) / 2 - inset;
  const at = (x: number, y: number): string => operands(width / 2 + radius * x, height / 2 + radius * y);
  const quarters = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].map(([x = 0, y = 0]) => `${at(x - ARC * y, y + ARC * x)} ${at(ARC * x - y, ARC * y + x)} ${at(-y, x)} c`);
  return `${at(1, 0)} m ${quarters.join(" ")} h`;
}
