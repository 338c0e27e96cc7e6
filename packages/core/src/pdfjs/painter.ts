import { area, intersection } from "../page/box.ts";
import type { Box, Drawn, Paint, Picture, Point, Shape, Subpath } from "../page/content.ts";
import { cropped } from "../page/crop.ts";
import { fingerprint } from "../page/fingerprint.ts";
import { type Matrix, multiply, scaleOf, transformBox, transformPoint, UNIT_SQUARE } from "../page/matrix.ts";
import { boxOfPath, clippedBox, isOrnament, outlineOf, PathBuilder, PLAIN_SEGMENTS } from "../page/path.ts";
import type { TextObject } from "../page/runs.ts";
import {
  changeTextState,
  type Font,
  INITIAL_TEXT_STATE,
  placeGlyphs,
  type Shown,
  type TextState,
  typefaceOf,
} from "./text.ts";

interface Surroundings {
  display: Matrix;
  bounds: Box;
  tagOfContent: ReadonlyMap<number, number>;
  /** Fonts and pictures by id. */
  objects: ReadonlyMap<string, unknown>;
  /** Operators by code. */
  names: ReadonlyMap<number, string>;
}

interface GraphicsState extends TextState {
  toPage: Matrix;
  clip: Box;
  fill: Paint;
  stroke: Paint;
  lineWidth: number;
  dashed: boolean;
  masked: boolean;
  blends: boolean;
}

interface Bitmap {
  width: number;
  height: number;
  /** The pixels, or the id of the object that has them. */
  data?: Uint8Array | string;
}

/** Plays pdf.js's operator list back into shapes, pictures and text objects instead of pixels. */
export class Painter {
  private readonly page: Surroundings;
  private readonly shapes: Shape[] = [];
  private readonly pictures: Picture[] = [];
  private readonly texts: (Omit<TextObject, "typeface"> & { font: Font; shown: Shown[] })[] = [];
  private readonly saved: GraphicsState[] = [];
  private readonly marks: Pick<Drawn, "tag" | "artifact">[] = [];
  private state: GraphicsState;
  private clipsNext = false;
  /** How many of the open groups paint a soft mask, which is not content. */
  private maskDepth = 0;
  private order = 0;

  constructor(page: Surroundings) {
    this.page = page;
    const black = { color: 0, opacity: 1 };
    this.state = {
      ...INITIAL_TEXT_STATE,
      toPage: page.display,
      clip: page.bounds,
      fill: black,
      stroke: black,
      lineWidth: 1,
      dashed: false,
      masked: false,
      blends: false,
    };
  }

  apply(code: number, args: unknown[]): void {
    const operator = this.page.names.get(code) ?? "";
    if (operator === "beginGroup" || operator === "endGroup") {
      if ((args[0] as { smask?: unknown }).smask) this.maskDepth += operator === "beginGroup" ? 1 : -1;
    } else if (this.maskDepth === 0) {
      Object.assign(this.state, changeTextState(this.state, operator, args));
      this.changeState(operator, args);
      this.paint(operator, args);
    }
  }

  finish(): { shapes: Shape[]; pictures: Picture[]; texts: TextObject[] } {
    const shownIn = new Map<Font, Shown[][]>();
    for (const { font, shown } of this.texts) {
      const group = shownIn.get(font) ?? [];
      group.push(shown);
      shownIn.set(font, group);
    }
    const typefaces = new Map([...shownIn].map(([font, shown]) => [font, typefaceOf(font, shown.flat())]));
    const texts = this.texts.map(({ font, shown, ...text }) => ({
      ...text,
      typeface: typefaces.get(font) ?? typefaceOf(font, shown),
    }));
    return { shapes: this.shapes, pictures: this.pictures, texts };
  }

  private changeState(operator: string, [first, second]: unknown[]): void {
    const { state } = this;
    const colorOf = (): number => Number.parseInt(String(first).slice(1), 16);
    if (operator === "save" || operator === "paintFormXObjectBegin") this.saved.push({ ...state });
    switch (operator) {
      case "restore":
      case "paintFormXObjectEnd":
        this.state = this.saved.pop() ?? state;
        break;
      case "paintFormXObjectBegin":
        if (first) state.toPage = multiply(first as Matrix, state.toPage);
        if (second) {
          const [left, top, right, bottom] = second as [number, number, number, number];
          state.clip = intersection(state.clip, transformBox(state.toPage, { left, top, right, bottom }));
        }
        break;
      case "setFont":
        state.font = (this.page.objects.get(first as string) ?? {}) as Font;
        state.size = second as number;
        break;
      case "setFillRGBColor":
        state.fill = { color: colorOf(), opacity: state.fill.opacity };
        break;
      case "setStrokeRGBColor":
        state.stroke = { color: colorOf(), opacity: state.stroke.opacity };
        break;
      case "setFillColorN":
        state.fill = { opacity: state.fill.opacity };
        break;
      case "setStrokeColorN":
        state.stroke = { opacity: state.stroke.opacity };
        break;
      case "setLineWidth":
        state.lineWidth = first as number;
        break;
      case "setDash":
        state.dashed = (first as number[]).length > 0;
        break;
      case "setGState":
        for (const [key, value] of first as [string, unknown][]) {
          if (key === "ca") state.fill = { ...state.fill, opacity: value as number };
          if (key === "CA") state.stroke = { ...state.stroke, opacity: value as number };
          if (key === "SMask") state.masked = Boolean(value);
          if (key === "BM") state.blends = value !== "source-over";
          if (key === "LW") state.lineWidth = value as number;
          if (key === "Font") this.changeState("setFont", value as unknown[]);
        }
        break;
      case "clip":
      case "eoClip":
        this.clipsNext = true;
        break;
      case "beginMarkedContent":
      case "beginMarkedContentProps": {
        const tag = this.page.tagOfContent.get(second as number);
        const artifact = ((first as { name?: string }).name ?? first) === "Artifact";
        this.marks.push({
          ...this.marks.at(-1),
          ...(tag === undefined ? {} : { tag }),
          ...(artifact ? { artifact } : {}),
        });
        break;
      }
      case "endMarkedContent":
        this.marks.pop();
    }
  }

  private paint(operator: string, args: unknown[]): void {
    const { state } = this;
    switch (operator) {
      case "transform":
        state.toPage = multiply(args as unknown as Matrix, state.toPage);
        break;
      case "showText":
        this.showText(args[0] as Shown[]);
        break;
      case "constructPath":
        this.paintPath(this.page.names.get(args[0] as number) ?? "", (args[1] as [Float32Array | null])[0]);
        break;
      case "shadingFill":
        this.addShape({ subpaths: outlineOf(state.clip), fill: { opacity: state.fill.opacity } });
        break;
      case "paintImageXObject":
        this.paintPicture({ data: args[0] as string, width: args[1] as number, height: args[2] as number });
        break;
      case "paintInlineImageXObject":
      case "paintImageMaskXObject":
        this.paintPicture(args[0] as Bitmap);
    }
  }

  private next(): Omit<Drawn, "box"> {
    return { ...this.marks.at(-1), order: this.order++ };
  }

  private showText(shown: Shown[]): void {
    const { font, mode, fill, stroke, clip, toPage } = this.state;
    const paint = (mode & 3) === 1 ? stroke : fill;
    const look = {
      color: paint.color,
      painted: mode !== 3 && paint.opacity > 0,
      outlined: mode === 2,
      optional: false,
    };
    this.texts.push({ ...this.next(), ...placeGlyphs(this.state, shown, toPage), ...look, font, shown, clip });
  }

  private paintPath(operator: string, commands: Float32Array | null): void {
    const { state } = this;
    const subpaths = readPath(commands ?? [], state.toPage);
    const stroke = { ...state.stroke, width: state.lineWidth * scaleOf(state.toPage), dashed: state.dashed };
    const fill =
      state.fill.opacity === 1 && (state.masked || state.blends) ? { ...state.fill, blended: true } : state.fill;
    this.addShape({
      subpaths,
      ...(/fill/i.test(operator) ? { fill } : {}),
      ...(/stroke/i.test(operator) ? { stroke } : {}),
    });
    if (this.clipsNext) state.clip = intersection(state.clip, boxOfPath(subpaths));
    this.clipsNext = false;
  }

  private addShape(look: Pick<Shape, "subpaths" | "fill" | "stroke">): void {
    const box = clippedBox(look.subpaths, look.stroke?.width ?? 0, this.state.clip);
    if (box.left > box.right || box.top > box.bottom || (!look.fill?.opacity && !look.stroke?.opacity)) return;
    const intricate = look.subpaths.flatMap(({ points }) => points).length > PLAIN_SEGMENTS + 3;
    this.shapes.push({ ...this.next(), ...look, box, ...(intricate && isOrnament(box) ? { subpaths: [] } : {}) });
  }

  private paintPicture({ width, height, data }: Bitmap): void {
    const shown = cropped(transformBox(this.state.toPage, UNIT_SQUARE), this.state.clip);
    if (area(shown.box) === 0) return;
    const pixels = typeof data === "string" ? (this.page.objects.get(data) as Bitmap | null)?.data : data;
    const id = fingerprint(typeof pixels === "object" && pixels ? pixels : new Uint8Array(), width, height);
    this.pictures.push({ ...this.next(), ...shown, id, pixelWidth: width, pixelHeight: height });
  }
}

const COMMAND = { move: 0, line: 1, curve: 2, quadratic: 3 };

function readPath(commands: ArrayLike<number>, toPage: Matrix): Subpath[] {
  const path = new PathBuilder();
  let i = 0;
  const point = (): Point => transformPoint(toPage, commands[i++] as number, commands[i++] as number);
  while (i < commands.length) {
    const command = commands[i++];
    if (command === COMMAND.move) path.moveTo(point());
    else if (command === COMMAND.line) path.lineTo(point());
    else if (command === COMMAND.curve) path.curveTo(point(), point(), point());
    else if (command === COMMAND.quadratic) {
      const control = point();
      path.curveTo(control, control, point());
    } else path.close();
  }
  return path.subpaths;
}
