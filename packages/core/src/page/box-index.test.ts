import * as fc from "fast-check";
import { expect, test } from "vitest";
import { touches } from "./box.ts";
import { index } from "./box-index.ts";

test("finds exactly what going through everything finds", () => {
  const box = fc
    .tuple(fc.integer({ min: -50, max: 600 }), fc.integer({ min: -50, max: 600 }), fc.nat(200), fc.nat(40))
    .map(([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height }));
  fc.assert(
    fc.property(fc.array(box, { maxLength: 300, size: "max" }), fc.array(box), (all, queries) => {
      const items = all.map((each) => ({ box: each }));
      const near = index(items);
      for (const query of queries) expect(near(query)).toEqual(items.filter((item) => touches(item.box, query)));
    }),
    { seed: 2 },
  );
});
