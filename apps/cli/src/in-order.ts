export interface Pace {
  /** Items that run at once. */
  running: number;
  /** Items that may be started before the first of them has been taken. It bounds the results that wait in memory. */
  ahead: number;
}

/** Runs the items side by side, and gives their results in order. `run` must not fail. */
export async function* inOrder<T, R>(items: readonly T[], pace: Pace, run: (item: T) => Promise<R>): AsyncGenerator<R> {
  const started: Promise<R>[] = [];
  let next = 0;
  let running = 0;
  const startMore = (): void => {
    while (next < items.length && running < pace.running && started.length < pace.ahead) {
      running++;
      started.push(
        run(items[next++] as T).finally(() => {
          running--;
          startMore();
        }),
      );
    }
  };
  for (startMore(); started.length > 0; startMore()) {
    yield await (started[0] as Promise<R>);
    started.shift();
  }
}
