export interface Pace {
  /** Items that run at once. */
  running: number;
  /** Items that may be started before the first of them has been taken. It bounds the results that wait in memory. */
  ahead: number;
}

/** So many at the end start largest first, so that no thread is left alone with a long one while the others idle. */
const LAST = 8;

/** Runs the items side by side, and gives their results in order. `run` and `sizeOf` must not fail. */
export async function* inOrder<T, R>(
  items: readonly T[],
  pace: Pace,
  run: (item: T) => Promise<R>,
  sizeOf: (item: T) => Promise<number>,
): AsyncGenerator<R> {
  const turns = [...items.keys()];
  const last = items.length > pace.running ? turns.splice(-Math.min(LAST, pace.ahead)) : [];
  const sized = await Promise.all(last.map(async (i) => ({ i, size: await sizeOf(items[i] as T) })));
  turns.push(...sized.sort((a, b) => b.size - a.size).map(({ i }) => i));

  const started = new Map<number, Promise<R>>();
  const running = new Set<Promise<R>>();
  let next = 0;
  const startMore = (): void => {
    while (next < turns.length && running.size < pace.running && started.size < pace.ahead) {
      const i = turns[next++] as number;
      const result = run(items[i] as T).finally(() => {
        running.delete(result);
        startMore();
      });
      running.add(result);
      started.set(i, result);
    }
  };
  for (const i of items.keys()) {
    for (startMore(); !started.has(i); ) await Promise.race(running);
    yield await (started.get(i) as Promise<R>);
    started.delete(i);
  }
}
