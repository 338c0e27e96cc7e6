import { type Align, type Cell, itemAt } from "../../model.ts";
import type { Random } from "../../random.ts";
import type { Field } from "./subjects.ts";

/** A cell before it has a place or a look. */
export type Entry = Pick<Cell, "text" | "align"> & Partial<Omit<Cell, "row" | "column" | "borders">>;

export interface Row {
  /** A group row names the rows under it. An opening row is the first of those that share a spanning label. */
  role: "header" | "body" | "group" | "opening" | "total";
  /** Places that a span from above covers are left out, as in HTML. */
  entries: Entry[];
}

export type Draft = Row[];

export const blank = (): Entry => ({ text: "", align: "left" });

/** How a table aligns each sort of field. */
export type Alignment = Record<Field["sort"], Align>;

export const chooseAlignment = (random: Random): Alignment => ({
  number: random.pick(["right", "right", "right", "center", "center", "left"]),
  word: random.pick(["left", "left", "center"]),
  prose: "left",
});

export const headsOf = (fields: Field[], alignment: Alignment): Entry[] =>
  fields.map(({ head, sort }) => ({ text: head, align: alignment[sort] }));

export const valuesOf = (random: Random, fields: Field[], alignment: Alignment): Entry[] =>
  fields.map(({ value, sort }) => ({ text: value(random), align: alignment[sort], wraps: sort === "prose" }));

/** Gives each entry its place in the grid. */
export function placeEntries(draft: Draft): Cell[] {
  const coveredUntil: number[] = [];
  return draft.flatMap(({ entries }, row) => {
    let column = 0;
    return entries.map((entry) => {
      while ((coveredUntil[column] ?? 0) > row) column++;
      const borders = { top: 0, right: 0, bottom: 0, left: 0 };
      const cell = { rowSpan: 1, columnSpan: 1, ...entry, row, column, borders };
      for (let step = 0; step < cell.columnSpan; step++) coveredUntil[column++] = row + cell.rowSpan;
      return cell;
    });
  });
}

export const roleAt = (draft: Draft, row: number): Row["role"] => itemAt(draft, row).role;
