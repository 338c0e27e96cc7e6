import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { inOrder } from "./in-order.ts";

test("behind a slow item only so many results pile up, and all come in order", async () => {
  const items = Array.from({ length: 500 }, (_, i) => i);
  const slow = Promise.withResolvers();
  const count = { started: 0, running: 0, most: 0 };
  const results = Array.fromAsync(
    inOrder(items, { running: 3, ahead: 20 }, async (item) => {
      count.started++;
      count.most = Math.max(count.most, ++count.running);
      await (item === 0 ? slow.promise : undefined);
      count.running--;
      return item;
    }),
  );
  await turn();
  expect(count.started).toBe(20);
  slow.resolve();
  expect(await results).toEqual(items);
  expect(count.most).toBe(3);
});
