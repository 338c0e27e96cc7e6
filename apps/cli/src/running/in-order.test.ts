import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { inOrder } from "./in-order.ts";

test("behind a slow item only so many results pile up, and all come in order", async () => {
  const items = Array.from({ length: 500 }, (_, i) => i);
  const slow = Promise.withResolvers();
  const count = { started: 0, running: 0, most: 0 };
  const results = Array.fromAsync(
    inOrder(
      items,
      { running: 3, ahead: 20 },
      async (item) => {
        count.started++;
        count.most = Math.max(count.most, ++count.running);
        await (item === 0 ? slow.promise : undefined);
        count.running--;
        return item;
      },
      async () => 0,
    ),
  );
  await turn();
  expect(count.started).toBe(20);
  slow.resolve();
  expect(await results).toEqual(items);
  expect(count.most).toBe(3);
});

test("the last items start largest first, and still come in order", async () => {
  const sizes = [1, 2, 9, 1, 2, 3, 4, 5, 6, 7];
  const started = [];
  const run = async (size) => started.push(size) && size;
  expect(await Array.fromAsync(inOrder(sizes, { running: 2, ahead: 8 }, run, async (size) => size))).toEqual(sizes);
  expect(started).toEqual([1, 2, 9, 7, 6, 5, 4, 3, 2, 1]);
});
