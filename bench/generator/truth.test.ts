import { expect, test } from "vitest";
import { placeEntries } from "./content/tables/draft.ts";
import { truthOf } from "./truth.ts";

test("the truth has a region for each table, with spans, and without empty cells", () => {
  const table = (...rows) => ({ type: "table", cells: placeEntries(rows.map((entries) => ({ entries }))) });
  const tiered = table(
    [
      { text: "Item", rowSpan: 2 },
      { text: "R&D", columnSpan: 2 },
    ],
    [{ text: "" }, { text: "< 5" }],
  );
  const blocks = [{ type: "beside", stacks: [[tiered], [table([{ text: "Other" }])]] }];
  expect(truthOf({ sections: [{ blocks }] })).toBe(`<document>
<region>
<cell start-row="0" start-col="0" end-row="1" end-col="0"><content>Item</content></cell>
<cell start-row="0" start-col="1" end-row="0" end-col="2"><content>R&amp;D</content></cell>
<cell start-row="1" start-col="2" end-row="1" end-col="2"><content>&lt; 5</content></cell>
</region>
<region>
<cell start-row="0" start-col="0" end-row="0" end-col="0"><content>Other</content></cell>
</region>
</document>
`);
});
