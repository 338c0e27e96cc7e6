import type { Color } from "@pdf/core";

export interface ChartAxis {
  title?: string;
  /** Its labels as printed, from the lowest value or the first category on. */
  ticks: string[];
  scale: "linear" | "logarithmic" | "categories";
  /** A label such as `1e6` or `×10⁴` that applies to all ticks. The chart's values have it worked in. */
  multiplier?: string;
}

export interface ChartValue {
  /** As printed, or else rounded and with the unit of its axis: `45%`. */
  text: string;
  /** The number in that text. */
  value: number;
  /** It was measured in the drawing, and may be off by this much. Missing for a printed value. */
  tolerance?: number;
}

/** Measured in the drawing. On an axis of categories, `x` is the nearest label. */
export interface ChartPoint {
  x?: string;
  y: string;
}

/** What is told of a series that has too many points for a table. */
export interface ChartSummary {
  /** Of its points or bars. */
  count: number;
  first: ChartPoint;
  last: ChartPoint;
  lowest: ChartPoint;
  highest: ChartPoint;
  trend: "rising" | "falling" | "peak" | "valley" | "level" | "none";
}

export interface ChartSeries {
  kind: "bars" | "line" | "points" | "slices";
  /** Missing if the chart does not name it. */
  name?: string;
  color?: Color;
  /** It is drawn against `secondValueAxis`. */
  onSecondAxis?: boolean;
  /** One for each of the chart's categories, and `null` where nothing is drawn. */
  values?: (ChartValue | null)[];
  summary?: ChartSummary;
}

export interface Chart {
  /** Later releases may add kinds. */
  kind: "bar" | "line" | "pie" | "scatter" | "histogram" | "other";
  title?: string;
  /** Its bars lie, so its `valueAxis` is the level one. */
  horizontal?: boolean;
  /** The value of a stacked bar is its own length, not the height of its top. */
  stacked?: boolean;
  /** The axis of the categories, or the x axis. */
  baseAxis?: ChartAxis;
  valueAxis?: ChartAxis;
  secondValueAxis?: ChartAxis;
  categories: string[];
  /** Empty if the chart was not read. */
  series: ChartSeries[];
  /** Why it was not read, in words for people. */
  unread?: string;
  /** It has error bars, bands, arrows or other marks, which the series say nothing of. */
  hasOtherMarks?: boolean;
  /** Its labels that have no place above. */
  notes: string[];
}
