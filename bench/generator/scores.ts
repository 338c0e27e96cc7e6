import { sum } from "./model.ts";
import { partsOfName } from "./samples.ts";

export interface Scored {
  name: string;
  precision: number;
  recall: number;
}

/** As the corpus's scorer has it: precision and recall are averaged over documents first. */
export function f1Of(documents: Scored[]): number {
  const precision = sum(documents.map((scored) => scored.precision)) / documents.length;
  const recall = sum(documents.map((scored) => scored.recall)) / documents.length;
  return precision + recall > 0 ? (2 * precision * recall) / (precision + recall) : 0;
}

/** A line for all documents, one for each producer and one for each kind, with its count and its measure. */
export function breakdown<T extends { name: string }>(documents: T[], measure: (group: T[]) => string): string[] {
  const by = (part: "producer" | "kind"): [string, T[]][] => {
    const keyOf = ({ name }: T): string => partsOfName(name)[part];
    return [...new Set(documents.map(keyOf))].sort().map((key) => [key, documents.filter((one) => keyOf(one) === key)]);
  };
  const groups: [string, T[]][] = [["all", documents], ...by("producer"), ...by("kind")];
  return groups.map(([key, group]) => `${key.padEnd(16)}${String(group.length).padStart(5)}  ${measure(group)}`);
}
