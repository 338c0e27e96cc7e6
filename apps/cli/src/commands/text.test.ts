import { expect, test } from "vitest";
import { makePdf, text } from "../../../../test/make-pdf.ts";
import { fixture, pdf } from "../../../../test/support.ts";

test.for([[[]], [["--layout"]]])(
  "with %j, a form feed stands between pages, and an empty page is reported",
  ([flags]) => {
    const input = makePdf([text("One", 50, 400), "", text("Three", 50, 400)]);
    expect(pdf(["text", "-", ...flags], { input })).toMatchObject({
      status: 0,
      stdout: "One\n\f\fThree\n",
      stderr: expect.stringContaining("page 2: no text found"),
    });
  },
);

test("--layout keeps columns side by side, where reading order has one after the other", () => {
  const sideBySide = /between {2,}Data that flows/;
  expect(pdf(["text", fixture("paper"), "--pages", "3", "--layout"]).stdout).toMatch(sideBySide);
  expect(pdf(["text", fixture("paper"), "--pages", "3"]).stdout).toMatch(/between the two thresholds/);
});

test("a form feed also parts the files", () => {
  expect(pdf(["text", fixture("paper"), fixture("form"), "--pages", "1"]).stdout.split("\f")).toHaveLength(2);
});
