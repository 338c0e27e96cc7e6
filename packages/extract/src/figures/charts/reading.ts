import { type Box, boxes } from "@pdf/core";
import type { Chart } from "../../model/chart.ts";
import type { Label } from "./labels.ts";

/** A chart as one of the readers found it, in the coordinates of the page. */
export interface Reading {
  chart: Omit<Chart, "notes">;
  /** Around its plot. */
  area: Box;
  /** The labels that `chart` holds. */
  told: Label[];
  /** Other things that belong to it. Text that lies between them becomes its notes. */
  parts: { box: Box }[];
  em: number;
  evidence: string;
}

/** The labels that are not among others, nor a part of one. */
export function except(labels: readonly Label[], others: readonly (Label | undefined)[]): Label[] {
  const taken = new Set(others.flatMap((label) => label?.parts ?? []));
  return labels.filter(({ parts }) => !parts.some((part) => taken.has(part)));
}

/** Around labels as the page shows them, even if they come from a turned scene. */
export const boxOnPage = (labels: readonly Label[]): Box => boxes.around(labels.flatMap(({ parts }) => parts));
