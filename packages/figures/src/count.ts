import type { PageLayout } from "@pdf/extract";
import { findSubjects } from "./find.ts";

export interface FigureCount {
  /** Pictures, charts and diagrams. */
  figures: number;
  /** Those that could not be read for sure. */
  formulas: number;
}

/** What `drawFigures` would look at on these pages. This draws nothing. */
export function countFigures(pages: readonly PageLayout[]): FigureCount {
  const subjects = pages.flatMap(findSubjects);
  return {
    figures: subjects.filter(({ kind }) => kind === "figure").length,
    formulas: subjects.flatMap(({ kind, pieces }) => (kind === "formula" ? pieces : [])).length,
  };
}

/** Such as `3 figures and 1 formula are not in its words`. Empty if there are none. */
export function describeFigureCount({ figures, formulas }: FigureCount): string {
  const counted = (count: number, noun: string): string[] =>
    count === 0 ? [] : [`${count} ${noun}${count === 1 ? "" : "s"}`];
  const things = [...counted(figures, "figure"), ...counted(formulas, "formula")].join(" and ");
  return things && `${things} ${figures + formulas === 1 ? "is" : "are"} not in its words`;
}
