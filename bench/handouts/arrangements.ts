// The ways in which the benchmark puts a deck on sheets.

export interface Size {
  width: number;
  height: number;
}

export interface Arrangement {
  name: string;
  slidesPerSheet: number;
  /** The LaTeX that follows `\documentclass`, for a deck in `deck.pdf`. */
  source(slide: Size, slideCount: number): string;
  /** The program that writes the sheets anew, without their form XObjects. */
  flattenedBy?: "ghostscript" | "cairo";
  /** In degrees clockwise, as the pages' `/Rotate`. */
  rotation?: number;
}

const LETTER: Size = { width: 612, height: 792 };

function pdfpages(columns: number, rows: number, paper: string, options = ""): Omit<Arrangement, "name"> {
  return {
    slidesPerSheet: columns * rows,
    source: () => String.raw`\usepackage[${paper}]{geometry}\usepackage{pdfpages}
\begin{document}\includepdf[pages=-,nup=${columns}x${rows},${options}]{deck.pdf}\end{document}`,
  };
}

function pgfpages(slidesPerSheet: number, options: string): Omit<Arrangement, "name"> {
  return {
    slidesPerSheet,
    source: ({ width, height }, slideCount) => String.raw`
\usepackage[paperwidth=${width}bp,paperheight=${height}bp,margin=0pt]{geometry}\usepackage{graphicx,pgfpages,pgffor}
\pgfpagesuselayout{${slidesPerSheet} on 1}[${options}]\pagestyle{empty}\topskip0pt
\begin{document}\foreach\n in {1,...,${slideCount}}{\vbox to 0pt{\hbox{\includegraphics[page=\n]{deck.pdf}}\vss}\newpage}\end{document}`,
  };
}

interface Master {
  /** The top left corners of the slides, in points from that of the sheet. */
  places: [x: number, y: number][];
  width: number;
  /** What else stands beside or under a slide, as commands of LaTeX's `picture`. */
  beside?: (slide: number, top: number, height: number) => string;
}

/** PowerPoint's handout and notes masters: framed slides, with a header, a date, a footer and the sheet's number. */
function powerPoint({ places, width, beside }: Master): Omit<Arrangement, "name"> {
  const sheet = (first: number, size: Size, slideCount: number): string => {
    const height = (width * size.height) / size.width;
    const slides = places.slice(0, slideCount - first + 1).map(([x, y], i) => {
      const slide = String.raw`\frame{\includegraphics[page=${first + i},width=${width}bp]{deck.pdf}}`;
      return String.raw`\put(${x},${LETTER.height - y - height}){${slide}}${beside?.(first + i, LETTER.height - y, height) ?? ""}`;
    });
    return String.raw`\noindent\begin{picture}(610,790)\put(8,772){Course handout}\put(550,772){3/14/2024}
${slides.join("\n")}\put(8,10){Department of Computing}\put(590,10){\thepage}\end{picture}\newpage`;
  };
  return {
    slidesPerSheet: places.length,
    source: (size, slideCount) => {
      const firsts = Array.from({ length: Math.ceil(slideCount / places.length) }, (_, i) => 1 + i * places.length);
      return String.raw`\usepackage[letterpaper,margin=0pt]{geometry}\usepackage{graphicx}\pagestyle{empty}\unitlength1bp
\begin{document}\sffamily ${firsts.map((first) => sheet(first, size, slideCount)).join("\n")}\end{document}`;
    },
  };
}

const byRows = (xs: number[], ys: number[]): Master["places"] =>
  ys.flatMap((y) => xs.map((x): [number, number] => [x, y]));
const byColumns = (xs: number[], ys: number[]): Master["places"] => byRows(ys, xs).map(([y, x]) => [x, y]);

const NOTE_LINES = 7;
const ruledLines: Master["beside"] = (_, top, height) =>
  Array.from(
    { length: NOTE_LINES },
    (_, i) => String.raw`\put(320,${top - ((i + 1) * height) / NOTE_LINES}){\line(1,0){240}}`,
  ).join("");
const notes: Master["beside"] = (slide) =>
  slide % 3 === 0
    ? ""
    : String.raw`\put(68,390){\parbox[t]{470bp}{Say why slide ${slide} matters before going on, and leave time for questions.\par Then ask who has met this before.}}`;

const MARGINS = "delta=8mm 8mm,scale=0.9";

export const ARRANGEMENTS: Arrangement[] = [
  { name: "pdfpages-2", ...pdfpages(1, 2, "a4paper") },
  { name: "pdfpages-3-framed", ...pdfpages(1, 3, "a4paper", `frame,${MARGINS}`) },
  { name: "pdfpages-4-columns", ...pdfpages(2, 2, "a4paper,landscape", `column,${MARGINS}`) },
  { name: "pdfpages-4-turned", ...pdfpages(2, 2, "a4paper,landscape", "frame"), rotation: 270 },
  { name: "pdfpages-6-framed", ...pdfpages(2, 3, "letterpaper", `frame,${MARGINS}`) },
  { name: "pdfpages-9", ...pdfpages(3, 3, "a4paper,landscape") },
  { name: "pgfpages-2", ...pgfpages(2, "a4paper,border shrink=5mm") },
  { name: "pgfpages-4", ...pgfpages(4, "a4paper,landscape,border shrink=5mm") },
  { name: "ghostscript-4", ...pdfpages(2, 2, "a4paper,landscape", MARGINS), flattenedBy: "ghostscript" },
  { name: "cairo-6-columns", ...pdfpages(2, 3, "a4paper", `column,frame,${MARGINS}`), flattenedBy: "cairo" },
  {
    name: "powerpoint-3-lines",
    ...powerPoint({ places: byRows([48], [86, 308, 530]), width: 234, beside: ruledLines }),
  },
  { name: "powerpoint-6", ...powerPoint({ places: byRows([48, 330], [86, 308, 530]), width: 234 }) },
  { name: "powerpoint-9-columns", ...powerPoint({ places: byColumns([40, 224, 408], [110, 334, 558]), width: 164 }) },
  { name: "powerpoint-notes", ...powerPoint({ places: [[108, 60]], width: 396, beside: notes }) },
  { name: "sideways", slidesPerSheet: 1, source: () => "", rotation: 90 },
];
