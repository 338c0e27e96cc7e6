import { encryptPdf } from "@pdf/edit";
import { expect, test } from "vitest";
import { changeBetween, faultsOf, rastersOf } from "../../../test/judges.ts";
import { makePdf } from "../../../test/make-pdf.ts";
import { fixture } from "../../../test/support.ts";
import { needJudges, saved, textOf } from "../../../test/written.ts";
import { addWatermark } from "./watermark.ts";

const BLACK_BAR = Buffer.from(
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0H40V20H0z"/></svg>',
);

async function marked(source: Uint8Array, ...args: [watermark: Parameters<typeof addWatermark>[1], options?: object]) {
  const path = saved(await addWatermark(source, ...args));
  expect(faultsOf(path)).toEqual([]);
  const [before, after] = [rastersOf(saved({ bytes: source })), rastersOf(path)];
  const at = (x: number, y: number): number => after[0].grey[y * after[0].width + x];
  return { path, at, changes: after.map((page, i) => changeBetween(before[i], page)) };
}

const near = (box: object) =>
  Object.fromEntries(Object.entries(box).map(([side, at]) => [side, expect.closeTo(at, -0.5)]));

test("text is centered on the pages asked for, however they are turned", async (context) => {
  needJudges(context);
  const source = makePdf([{ content: "", entries: "/Rotate 270" }, ""]);
  const { path, changes } = await marked(source, { text: "HHH" }, { pages: "1", angle: 0, size: 100 });
  // Three letters of 0.722 em, with bearings of 0.07 em, and capitals of 0.69 em in Liberation Sans, which draws them.
  expect(changes).toEqual([near({ left: 298, right: 502, top: 266.5, bottom: 336 }), undefined]);
  expect(textOf(context, path)).toContain("HHH");
});

test("a picture takes its angle, scale and opacity, over or under the page", async (context) => {
  needJudges(context);
  const source = makePdf(["1 g 0 0 600 400 re f"]);
  const over = await marked(source, { image: BLACK_BAR }, { angle: 90, opacity: 0.5 });
  expect(over.changes).toEqual([near({ left: 200, right: 400, top: 200, bottom: 600 })]);
  expect([over.at(300, 300), over.at(300, 500)]).toEqual([expect.closeTo(127, -0.5), expect.closeTo(127, -0.5)]);
  const under = await marked(source, { image: BLACK_BAR }, { angle: 90, opacity: 1, under: true });
  expect([under.at(300, 300), under.at(300, 500)]).toEqual([0, 255]);
});

test("another PDF's page lies on the page as it is displayed", async (context) => {
  needJudges(context);
  const letterhead = makePdf(["", { content: "0 0 100 200 re f", entries: "/Rotate 90 /CropBox [0 0 400 300]" }]);
  const { changes } = await marked(makePdf([""]), { pdf: letterhead, page: 2 });
  expect(changes).toEqual([near({ left: 0, top: 0, right: 400, bottom: 200 })]);
});

test("a file that is no picture, and empty text, are refused", async () => {
  await expect(addWatermark(fixture("form"), { image: fixture("form") })).rejects.toMatchObject({
    code: "invalid_image",
  });
  await expect(addWatermark(fixture("form"), { text: " " })).rejects.toMatchObject({ code: "invalid_option" });
});

test("a page that needs a password goes only into a file that needs one", async () => {
  const { bytes: pdf } = await encryptPdf(fixture("form"), { userPassword: "secret" });
  const options = { password: "secret" };
  await expect(addWatermark(makePdf([""]), { pdf }, options)).rejects.toMatchObject({ code: "unsupported_encryption" });
  await expect(addWatermark(pdf, { pdf }, options)).resolves.toMatchObject({ marked: [1] });
});
