/** `twin` has bars against the left axis and a line against the right one. `curve` is a line of many points. */
export const KINDS = [
  "bars",
  "grouped",
  "stacked",
  "horizontal",
  "lines",
  "numeric",
  "log",
  "twin",
  "pie",
  "scatter",
  "histogram",
  "curve",
] as const;
export type Kind = (typeof KINDS)[number];

export interface Series {
  name: string;
  values: number[];
  colour: string;
}

export interface Axis {
  title: string;
  min: number;
  max: number;
  /** `multiplier` puts a power of ten beside the axis, where the producer can. */
  format: "plain" | "percent" | "currency" | "thousands" | "multiplier";
}

export interface Look {
  /** In points. */
  width: number;
  height: number;
  fontSize: number;
  serif: boolean;
  grid: boolean;
  frame: "box" | "open" | "none";
  legend: "inside" | "right" | "below" | "direct" | "none";
  /** Of the category labels, in degrees. */
  turned: 0 | 45 | 90;
  wrapped: boolean;
  /** Series differ in hatching, dashes or shades of grey. */
  mono: boolean;
  markers: boolean;
  errorBars: boolean;
  /** The values stand at the bars or slices. */
  printed: boolean;
  /** Of a pie. */
  hole: boolean;
}

export interface Chart {
  kind: Kind;
  title: string | undefined;
  xTitle: string | undefined;
  /** For a numeric x axis they are its `xs`, spelled out. */
  categories: string[];
  /** For a histogram, the middles of its bins. */
  xs: number[] | undefined;
  series: Series[];
  stacked: boolean;
  axis: Axis;
  /** For the last series of a `twin`. */
  rightAxis: Axis | undefined;
  look: Look;
}

/** A sheet of paper or a slide, with a chart or two amid prose. */
export interface Sheet {
  name: string;
  slide: boolean;
  heading: string;
  prose: [before: string, after: string];
  charts: Chart[];
}

/** Sets each sheet as `NAME.pdf` in an empty folder. */
export type Plotter = (sheets: Sheet[], folder: string) => Promise<void>;

export const hasBars = ({ kind }: Chart): boolean =>
  ["bars", "grouped", "stacked", "horizontal", "twin"].includes(kind);

export const shownCategories = ({ categories, look }: Chart): string[] =>
  categories.map((category) => (look.wrapped ? category.replace(" ", "\n") : category));

export const binWidth = ({ xs: [first = 0, second = 1] = [] }: Chart): number => second - first;

/** The length of an error bar, to either side. */
export const errorOf = ({ axis }: Chart): number => (axis.max - axis.min) / 25;
