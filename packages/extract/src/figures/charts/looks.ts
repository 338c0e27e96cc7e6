import { boxes, type Color } from "@pdf/core";
import { colorOf, type Mark } from "./marks.ts";

/** How a series is drawn, by which its key in the legend is found. A line may have markers too. */
export interface Look {
  kind: "area" | "line" | "marker";
  /** The bar, the slice or the marker. */
  body?: Mark | undefined;
  line?: Mark | undefined;
}

/** Colours that went through another colour space differ by up to so much in a channel. */
const MAX_CHANNEL_DIFFERENCE = 4;
const CHANNELS = [0, 8, 16];

export function sameColor(a: Color | undefined, b: Color | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  return CHANNELS.every((shift) => Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)) <= MAX_CHANNEL_DIFFERENCE);
}

export function isGrey(color: Color | undefined): boolean {
  const channels = CHANNELS.map((shift) => ((color ?? 0) >> shift) & 0xff);
  return Math.max(...channels) - Math.min(...channels) < 8 * MAX_CHANNEL_DIFFERENCE;
}

export const colorOfLook = ({ body, line }: Look): Color | undefined => (line ? colorOf(line) : body && colorOf(body));

export function lookOfKey(key: readonly Mark[], em: number): Look {
  const isLine = ({ form }: Mark): boolean => form === "rule" || form === "line";
  const line = key.findLast((mark) => isLine(mark) && boxes.width(mark.box) > em / 2);
  const body = key.findLast((mark) => !isLine(mark));
  return { kind: line ? "line" : body?.form === "rectangle" ? "area" : "marker", body, line };
}

const dashesOf = ({ stroke }: Mark): string => stroke?.dashes?.map((length) => length.toFixed(1)).join() ?? "";
export const strokeOf = (mark: Mark): string => `${colorOf(mark)} ${mark.stroke?.width.toFixed(1)} ${dashesOf(mark)}`;
export const paintOf = (mark: Mark): string =>
  `${colorOf(mark)} ${mark.fill?.color} ${mark.fill?.opacity.toFixed(1)} ${mark.fill?.pattern} ${mark.hatching}`;
export const markerOf = (mark: Mark): string => `${paintOf(mark)} ${mark.symbol()}`;

/** The same for two looks that a reader cannot tell apart. */
export function nameOfLook({ kind, body, line }: Look): string {
  return `${line && strokeOf(line)} ${body && (kind === "area" ? paintOf(body) : markerOf(body))}`;
}

const count = (...tests: boolean[]): number => tests.filter(Boolean).length;

/** 0 if a key cannot stand for a series, and the higher the more they have in common. */
export function likeness(key: Look, series: Look): number {
  const [a, b] = [key.body, series.body];
  const bodies =
    a && b && sameColor(colorOf(a), colorOf(b))
      ? 1 + count(paintOf(a) === paintOf(b), a.stroke?.color === b.stroke?.color)
      : 0;
  if (series.kind === "area") {
    const isAlike = a?.fill?.pattern === b?.fill?.pattern && a?.hatching.split(" ")[0] === b?.hatching.split(" ")[0];
    return key.line || !isAlike ? 0 : bodies;
  }
  const markers = a && b && bodies ? bodies + 2 * count(a.symbol() === b.symbol()) : 0;
  if (!series.line) return markers && markers + count(!key.line);
  // Some legends show a line by a swatch, or by its marker alone.
  if (!key.line) return markers || count(a !== undefined && sameColor(colorOf(a), colorOf(series.line)));
  const [one, other] = [key.line, series.line];
  if (!sameColor(colorOf(one), colorOf(other)) || !one.stroke?.dashed !== !other.stroke?.dashed) return 0;
  return 6 + markers + count(dashesOf(one) === dashesOf(other), strokeOf(one) === strokeOf(other), !a === !b);
}
