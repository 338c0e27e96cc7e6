import { PDFContext } from "@cantoo/pdf-lib";
import { resolveLimits } from "@pdf/core";
import { afterEach, expect, test, vi } from "vitest";
import { makePdf, stream } from "../../../test/make-pdf.ts";
import { createPdf } from "./create/create.ts";
import { balanceOf } from "./drawing/content-scan.ts";
import { readFile } from "./file/read-file.ts";
import { scanObjects } from "./file/scan-objects.ts";
import { fillForm } from "./forms/fill.ts";
import { mergePdfs } from "./pages/merge.ts";
import { rotatePages } from "./pages/rotate.ts";
import { splitPdf } from "./pages/split.ts";
import { encryptPdf } from "./security/passwords.ts";

afterEach(() => {
  vi.restoreAllMocks();
});

const each = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

/** Each page has its own bookmark, tag, field, named destination and label. */
function book(count: number): Uint8Array {
  const ref = (kind: number) => (i: number) => `${10 + kind * count + i} 0 R`;
  const [mark, tag, field] = [ref(0), ref(1), ref(2)];
  const page = (i: number) => `${10 + 3 * count + 2 * i} 0 R`;
  const all = (make: (i: number) => string) => `[${each(count, make).join(" ")}]`;
  return makePdf(
    each(count, (i) => ({ content: "", entries: `/Annots [${field(i)}] /StructParents ${i}` })),
    {
      objects: [
        ...each(count, (i) => `<< /Title (${i}) /Dest (d${i}) ${i + 1 < count ? `/Next ${mark(i + 1)}` : ""} >>`),
        ...each(count, (i) => `<< /S /P /Pg ${page(i)} /K 0 >>`),
        ...each(count, (i) => `<< /Subtype /Widget /FT /Tx /T (f${i}) /Rect [0 0 90 20] >>`),
      ],
      catalog: `/Outlines << /First ${mark(0)} >> /AcroForm << /Fields ${all(field)} >>
        /StructTreeRoot << /K << /S /Document /K ${all(tag)} >> /ParentTree << /Nums ${all((i) => `${i} [${tag(i)}]`)} >> >>
        /Names << /Dests << /Names ${all((i) => `(d${i}) [${page(i)} /Fit]`)} >> >>
        /PageLabels << /Nums ${all((i) => `${i} << /P (p${i}) >>`)} >>`,
    },
  );
}

/** One group of so many radio buttons. */
function buttons(count: number): Uint8Array {
  const refs = each(count, (i) => `${11 + i} 0 R`).join(" ");
  const widgets = each(
    count,
    (i) => `<< /Subtype /Widget /Parent 10 0 R /AP << /N << /s${i} 0 >> >> /Rect [0 0 9 9] >>`,
  );
  const objects = [`<< /FT /Btn /Ff 32768 /T (group) /Kids [${refs}] >>`, ...widgets];
  return makePdf([{ content: "", entries: `/Annots [${refs}]` }], { objects });
}

type Work = (size: number, signal?: AbortSignal) => Promise<unknown>;
const WORK: Record<string, Work> = {
  rotating: (size, signal) => rotatePages(book(size), { by: 90, signal }),
  encrypting: (size, signal) => encryptPdf(book(size), { userPassword: "secret", signal }),
  merging: (size, signal) => mergePdfs([{ source: book(size) }], { signal }),
  splitting: (size, signal) => splitPdf(book(size), { signal }),
  "flattening pages": (size, signal) => fillForm(book(size), { flatten: true, signal }),
  "flattening buttons": (size, signal) => fillForm(buttons(size), { flatten: true, signal }),
};

/** Look-ups of objects stand for time. */
function countSteps(): () => number {
  let steps = 0;
  const { lookup } = PDFContext.prototype;
  vi.spyOn(PDFContext.prototype, "lookup").mockImplementation(function (this: PDFContext, ...args) {
    steps++;
    return lookup.apply(this, args);
  });
  return () => steps;
}

test.for(Object.entries(WORK))("%s takes steps in proportion to the input", async ([, work]) => {
  const steps = countSteps();
  await work(25);
  const few = steps();
  await work(100);
  expect(steps() - few).toBeLessThan(4.2 * few);
});

/** It never runs backwards between the tests that use it. */
let now = 1e9;

test.for(Object.entries(WORK))("%s hears an abort at any stage", async ([, work]) => {
  // Every turn is over at once.
  vi.spyOn(performance, "now").mockImplementation(() => {
    now += 1000;
    return now;
  });
  const steps = countSteps();
  await work(40);
  const total = steps();
  for (const share of [0.01, 0.3, 0.6, 0.9]) {
    const [controller, due] = [new AbortController(), steps() + share * total];
    const watch = (): unknown => (steps() >= due ? controller.abort("stop") : setImmediate(watch));
    watch();
    await expect(work(40, controller.signal)).rejects.toBe("stop");
    expect(steps() - due).toBeLessThan(total / 5);
  }
});

const LONG_TEXT = "Some words.\n\n".repeat(500);

test("an abort ends the layout of a long text", async () => {
  const controller = new AbortController();
  process.once("worker", () => controller.abort("stop"));
  await expect(createPdf({ markdown: LONG_TEXT }, { signal: controller.signal })).rejects.toBe("stop");
});

test("a long text is refused as a short one is", async () => {
  const font = new URL("missing.ttf", import.meta.url);
  await expect(createPdf({ markdown: LONG_TEXT }, { font })).rejects.toMatchObject({
    name: "PdfError",
    code: "file_not_found",
  });
});

test("a chain of parents counts as depth", async () => {
  const objects = each(300, (i) => `<< /Subtype /Widget /Parent ${11 + i} 0 R >>`);
  const bytes = makePdf([{ content: "", entries: "/Annots [10 0 R]" }], { objects: [...objects, "<< >>"] });
  await expect(rotatePages(bytes, { by: 90 })).rejects.toMatchObject({ code: "nested_too_deep" });
});

test("the items of one object count as objects", async () => {
  const bytes = makePdf([""], { objects: [`[[${"0 ".repeat(60)}] [${"0 ".repeat(60)}]]`], catalog: "/Long 10 0 R" });
  await expect(rotatePages(bytes, { by: 90, limits: { objects: 100 } })).rejects.toMatchObject({
    code: "too_many_objects",
  });
  expect((await rotatePages(bytes, { by: 90, limits: { objects: 200 } })).rotated).toEqual([1]);
});

test("objects that overlap are damage", async () => {
  const count = 200;
  const members = each(count, (i) => `${1000 + i} ${i}`).join(" ");
  const data = `${members} ${"(".repeat(count)}${"x".repeat(10_000)}${")".repeat(count)}`;
  const objects = [stream(data, `/Type /ObjStm /N ${count} /First ${members.length + 1}`)];
  const bytes = makePdf([""], { objects, catalog: `/Nested [${each(count, (i) => `${1000 + i} 0 R`).join(" ")}]` });
  const reading = readFile(bytes, { name: "a.pdf", limits: resolveLimits(), search: true, unlock: vi.fn() });
  await expect(reading).rejects.toThrow("its objects overlap");
});

test("a search finds an object wherever its windows part", async () => {
  for (let at = 2 ** 20 - 12; at <= 2 ** 20 + 2; at++) {
    const { offsets } = await scanObjects(Buffer.from(`${" ".repeat(at)}123 0 obj null endobj`), PDFContext.create());
    expect([...offsets]).toEqual([[123, at]]);
  }
});

test("inline pictures do not each search the rest of the page", async () => {
  const operators = `q ${"BI /F /A85 ID QQEI\n".repeat(200)}BT`;
  const search = vi.spyOn(RegExp.prototype, "exec");
  const { closers } = await balanceOf(operators, undefined);
  const inVain = search.mock.calls.filter(([text], i) => text === operators && !search.mock.results[i]?.value);
  search.mockRestore();
  expect(closers).toEqual(["ET", "Q"]);
  expect(inVain.length).toBeLessThan(5);
});
