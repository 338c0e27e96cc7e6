/** The value below which this share of the values lies; NaN if there are none. */
export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * values.length)] ?? Number.NaN;
}

export function weightedMean<T>(items: readonly T[], pick: (item: T) => number, weigh: (item: T) => number): number {
  let [total, weight] = [0, 0];
  for (const item of items) {
    total += pick(item) * weigh(item);
    weight += weigh(item);
  }
  return total / (weight || 1);
}
