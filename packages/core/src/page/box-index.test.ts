import * as fc from "fast-check";
import { expect, test } from "vitest";
import { touches } from "./box.ts";
import { index, neighbours } from "./box-index.ts";

test("finds exactly what going through everything finds", () => {
  const box = fc
    .tuple(fc.integer({ min: -50, max: 600 }), fc.integer({ min: -50, max: 600 }), fc.nat(200), fc.nat(40))
    .map(([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height }));
  fc.assert(
    fc.property(fc.array(box, { maxLength: 300, size: "max" }), fc.array(box, { minLength: 40 }), (all, queries) => {
      const items = all.map((each) => ({ box: each }));
      const near = index(items);
      for (const query of queries) expect(near(query)).toEqual(items.filter((item) => touches(item.box, query)));
    }),
    { seed: 2 },
  );
});

test("finds strays, and things in a long column", () => {
  const at = (left: number, top: number) => ({ box: { left, top, right: left + 9, bottom: top + 9 } });
  const items = [at(-1e9, 5), ...Array.from({ length: 3000 }, (_, i) => at(i % 3, 5 * i)), at(0, 1e9)];
  const near = index(items);
  for (const { box } of [...items.slice(0, 99), ...items.slice(-99)])
    expect(near(box)).toEqual(items.filter((item) => touches(item.box, box)));
});

test("the neighbours in a pile are its top, in their order", () => {
  const pile = Array.from({ length: 5000 }, (_, i) => ({ i, box: { left: i % 7, top: i % 5, right: 50, bottom: 50 } }));
  expect(neighbours(pile)({ left: 0, top: 0, right: 20, bottom: 20 })).toEqual(pile.slice(-128));
});
