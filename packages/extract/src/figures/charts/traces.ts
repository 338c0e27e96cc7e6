import type { Box, Point } from "@pdf/core";
import type { ChartValue } from "../../model/chart.ts";
import type { Label } from "./labels.ts";
import type { Look } from "./looks.ts";
import type { Scale } from "./scales.ts";

/** A point of a line, a marker, or the end of a bar. */
export interface Datum extends Point {
  box: Box;
  /** Where a bar starts that stands on another. */
  foot?: number | undefined;
  /** It lies on a smooth line, between two of its author's points. */
  between?: boolean;
  /** Its value, if a label gives it. */
  printed?: { label: Label; value: ChartValue };
}

/** A series as it is drawn, from left to right. */
export interface Trace {
  kind: "bars" | "line" | "points";
  look: Look;
  data: Datum[];
  /** How often a line breaks off and goes on. */
  gaps?: number;
  name?: Label | undefined;
  /** Its place in the legend. */
  rank?: number;
}

export function valueIn({ y, foot }: Datum, { valueAt }: Scale): number {
  return valueAt(y) - (foot === undefined ? 0 : valueAt(foot));
}

/** Ends the reading of a chart. Its message completes "It was not read, because". */
export class Unreadable extends Error {}
