import type { Handout } from "../handout.ts";

export interface Job {
  name: string;
  /** One of the typesetter's `fonts`. */
  font: string;
  handout: Handout;
}

export interface Typesetter {
  /** The names of its fonts, which take turns. */
  fonts: string[];
  /** Throws unless what these jobs need is installed. */
  require(jobs: Job[]): Promise<void>;
  /** Sets each job as `NAME.pdf` in an empty folder. Returns what the program found at fault, by the job's name. */
  write(jobs: Job[], folder: string): Promise<Map<string, string>>;
}

export function fontOf<T>(fonts: Record<string, T>, name: string): T {
  const font = fonts[name];
  if (font === undefined) throw new RangeError(`there is no font ${name}`);
  return font;
}

/** OpenType fonts for mathematics, each with a family for the text. */
export const OPEN_TYPE: Record<string, { math: string; text: string }> = {
  "latin-modern": { math: "Latin Modern Math", text: "Latin Modern Roman" },
  termes: { math: "TeX Gyre Termes Math", text: "TeX Gyre Termes" },
  pagella: { math: "TeX Gyre Pagella Math", text: "TeX Gyre Pagella" },
  stix: { math: "STIX Math", text: "STIX" },
  asana: { math: "Asana Math", text: "TeX Gyre Pagella" },
  schola: { math: "TeX Gyre Schola Math", text: "TeX Gyre Schola" },
  bonum: { math: "TeX Gyre Bonum Math", text: "TeX Gyre Bonum" },
  dejavu: { math: "TeX Gyre DejaVu Math", text: "DejaVu Serif" },
};

export const openTypeFamilies = (jobs: Job[]): string[] =>
  jobs.flatMap(({ font }) => Object.values(fontOf(OPEN_TYPE, font)));
