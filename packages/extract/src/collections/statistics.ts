export function sum<T>(items: readonly T[], amountOf: (item: T, index: number) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += amountOf(items[i] as T, i);
  return total;
}

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The value that carries the most weight. */
export function dominant<T, V>(
  items: readonly T[],
  pick: (item: T) => V,
  weightOf: (item: T) => number,
): V | undefined {
  if (items.length === 0) return undefined;
  const only = pick(items[0] as T);
  let alike = 1;
  while (alike < items.length && pick(items[alike] as T) === only) alike++;
  if (alike === items.length) return only;
  const weights = new Map<V, number>();
  let best: V | undefined;
  let most = -1;
  for (let i = 0; i < items.length; i++) {
    const item = items[i] as T;
    const value = pick(item);
    const weight = (weights.get(value) ?? 0) + weightOf(item);
    weights.set(value, weight);
    if (weight > most) {
      best = value;
      most = weight;
    }
  }
  return best;
}

/** The share of the items, from 0 to 1, that pass a test. */
export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  let passed = 0;
  for (let i = 0; i < items.length; i++) if (test(items[i] as T)) passed++;
  return passed / (items.length || 1);
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (let i = 0; i < items.length; i++) {
    const item = items[i] as T;
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Cuts a sequence before each item that does not belong with the group so far. */
export function splitWhere<T>(items: readonly T[], startsGroup: (item: T, previous: T, group: T[]) => boolean): T[][] {
  const groups: T[][] = [];
  let group: T[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = items[i] as T;
    if (group && !startsGroup(item, group[group.length - 1] as T, group)) group.push(item);
    else {
      group = [item];
      groups.push(group);
    }
  }
  return groups;
}
