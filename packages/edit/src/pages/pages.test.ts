import { join } from "node:path";
import { expect, test } from "vitest";
import { faultsOf, rastersOf, structureOf } from "../../../../test/judges.ts";
import { makePdf, stream, text } from "../../../../test/make-pdf.ts";
import { corpus, fixture, program, scratch } from "../../../../test/support.ts";
import { needJudges, saved, textOf } from "../../../../test/written.ts";
import { mergePdfs } from "./merge.ts";
import { rotatePages } from "./rotate.ts";
import { splitPdf } from "./split.ts";

const PAPER = fixture("paper");
const shifted = (entries: string[], by: number): string[] =>
  entries.map((entry) => entry.replace(/^\d+(?= Link)|(?<= )\d+$/g, (page) => String(Number(page) + by)));

test("merging keeps bookmarks and links, also where two files use the same names for places", async (context) => {
  needJudges(context);
  const path = saved(await mergePdfs([{ source: PAPER }, { source: fixture("form") }, { source: PAPER }]));
  const [one, both] = [structureOf(PAPER), structureOf(path)];
  expect(one.outline.length * one.annotations.length).toBeGreaterThan(20);
  expect(both.outline).toEqual([...one.outline, "Room booking 5", ...shifted(one.outline, 5)]);
  expect(both.annotations.filter((each) => each.includes("Link"))).toEqual([
    ...one.annotations,
    ...shifted(one.annotations, 5),
  ]);
  expect(rastersOf(path)).toEqual([PAPER, fixture("form"), PAPER].flatMap((each) => rastersOf(each)));
  expect(faultsOf(path)).toEqual([]);
});

test("pages come in the order given, with their labels, and links to missing pages are reported", async (context) => {
  const result = await mergePdfs([
    { source: PAPER, pages: "4,1" },
    { source: PAPER, pages: [2, 2] },
  ]);
  const pages = textOf(context, PAPER).split("\f");
  expect(textOf(context, saved(result)).split("\f")).toEqual([pages[3], pages[0], pages[1], pages[1], ""]);
  const { pages: listed } = JSON.parse(program(context, "qpdf")("--json", "--json-key=pages", saved(result)));
  expect(listed.map(({ label }) => `${label["/S"]} ${label["/St"]}`)).toEqual(["/D 3", "/r 1", "/D 1", "/D 1"]);
  expect(structureOf(saved(result)).annotations).toContain("2 Link 3");
  expect(result.warnings).toMatchObject([{ code: "links_removed" }]);
});

test("fields of the same name stay apart", async (context) => {
  needJudges(context);
  const result = await mergePdfs([{ source: fixture("form") }, { source: fixture("form") }]);
  expect(structureOf(saved(result)).fields.filter((field) => field.startsWith("event"))).toEqual([
    "event=Compiler workshop on 1",
    "event_2=Compiler workshop on 2",
  ]);
  expect(result.warnings).toMatchObject([{ code: "fields_renamed" }]);
});

test("attachments and tags survive a merge, and a part has only its own tags", async (context) => {
  const attached = corpus(context, "samples/025-with-attachment.pdf");
  const tags = (path: string): string => program(context, "pdfinfo")("-struct-text", path);
  const path = saved(
    await mergePdfs([attached, fixture("impress"), attached, fixture("impress")].map((source) => ({ source }))),
  );
  expect(structureOf(path).attachments).toHaveLength(2);
  expect(tags(path)).toBe(tags(fixture("impress")).repeat(2));
  const part = tags(saved((await splitPdf(fixture("impress"), { pages: "2" })).parts[0]));
  expect(part.length).toBeGreaterThan(100);
  expect(part.length).toBeLessThan(tags(fixture("impress")).length / 3);
});

test("a part holds nothing of the other pages, however its own refers to them", async (context) => {
  const form = (words: string, resources: string): string =>
    stream(text(words, 50, 50), `/Subtype /Form /BBox [0 0 600 800] ${resources}`);
  const shared = "/Font 3 0 R /XObject << /A 10 0 R /B 11 0 R >>";
  const objects = [
    form("kept drawing", `/Resources << ${shared} >>`),
    form("secret drawing", ""),
    "<< /T (group) /Kids [13 0 R 14 0 R] >>",
    "<< /Subtype /Widget /FT /Tx /T (a) /V (kept value) /Parent 12 0 R /Rect [0 0 9 9] /A << /S /GoTo /D (secret place) >> >>",
    "<< /Subtype /Widget /FT /Tx /T (b) /V (secret value) /Parent 12 0 R /Rect [0 0 9 9] /P 20 0 R >>",
    "<< /First 16 0 R >>",
    "<< /Title (secret chapter) /Dest [20 0 R /Fit] /First 17 0 R >>",
    "<< /Title (kept section) /Dest [18 0 R /Fit] >>",
  ];
  const link = "<< /Subtype /Link /Rect [0 0 9 9] /Dest [20 0 R /Fit] >>";
  const pages = [
    { content: "/A Do", resources: shared, entries: `/Annots [13 0 R ${link}]` },
    { content: `/B Do ${text("secret text", 9, 9)}`, resources: shared, entries: "/Annots [14 0 R]" },
  ];
  const catalog =
    "/AcroForm << /Fields [12 0 R] /CO [14 0 R] >> /Outlines 15 0 R /Names << /Dests << /Names [(secret place) [20 0 R /Fit]] >> >>";
  const { parts } = await splitPdf(makePdf(pages, { objects, catalog }));
  const expanded = parts.map((part) => program(context, "qpdf")("--qdf", "--preserve-unreferenced", saved(part), "-"));
  expect(expanded[0].match(/(?:kept|secret) \w+/g).sort()).toEqual(["kept drawing", "kept section", "kept value"]);
  expect(
    expanded[1]
      .match(/(?:kept|secret) \w+/g)
      .sort()
      .join(),
  ).toBe("secret chapter,secret drawing,secret place,secret text,secret value");
});

test("splitting by runs and by bookmarks covers each page once", async (context) => {
  needJudges(context);
  const runs = await splitPdf(fixture("impress"), { every: 3 });
  expect(runs.parts.map(({ suffix }) => suffix)).toEqual(["1-3", "4-6", "7-8"]);
  expect(runs.parts.flatMap((part) => rastersOf(saved(part)))).toEqual(rastersOf(fixture("impress")));
  const chapters = await splitPdf(PAPER, { byBookmark: true });
  expect(chapters.parts.map(({ suffix }) => suffix)).toEqual([
    "1",
    "2-1-Introduction",
    "3-3-Comparison",
    "4-5-Practical-advice",
  ]);
  await expect(splitPdf(makePdf([""]), { byBookmark: true })).rejects.toMatchObject({ code: "no_bookmarks" });
});

test("merged and split files keep the encryption of their source", async (context) => {
  const [qpdf, folder] = [program(context, "qpdf"), scratch()];
  const lock = (name: string, ...settings: string[]): string => {
    qpdf("--encrypt", ...settings, "--", fixture("form"), join(folder, name));
    return join(folder, name);
  };
  const locked = lock("a.pdf", "user", "owner", "128", "--use-aes=y", "--print=none");
  const encryption = (path: string): string => qpdf("--password=owner", "--show-encryption", path);
  const merged = await mergePdfs([{ source: PAPER }, { source: locked }], { password: "user" });
  expect(encryption(saved(merged))).toBe(encryption(locked));
  const { parts } = await splitPdf(merged.bytes, { password: "user", pages: "5" });
  expect(encryption(saved(parts[0]))).toBe(encryption(locked));
  expect(structureOf(saved(parts[0]), "user").fields).toEqual(structureOf(fixture("form")).fields);
  const other = lock("b.pdf", "", "owner", "256", "--extract=n");
  await expect(mergePdfs([{ source: locked }, { source: other }], { password: "user" })).rejects.toThrow(
    "in different ways",
  );
});

test("a rotation is added to the present one", async (context) => {
  const source = makePdf([{ content: "", entries: "/Rotate 270" }, "", ""]);
  const info = program(context, "pdfinfo")("-l", "3", saved(await rotatePages(source, { by: -180, pages: "1-2" })));
  expect(info.match(/(?<=rot: +)\d+/g)).toEqual(["90", "180", "0"]);
});

test("fields that only a page lists stay apart too", async (context) => {
  needJudges(context);
  const widget = (entries: string): string => `<< /Subtype /Widget /Rect [9 9 99 29] ${entries} >>`;
  const objects = [widget("/FT /Tx /T (a) /V (1)"), widget("/Parent 12 0 R"), "<< /FT /Tx /T (b) /Kids [11 0 R] >>"];
  const source = makePdf([{ content: "", entries: "/Annots [10 0 R 11 0 R]" }], { objects });
  const { fields } = structureOf(saved(await mergePdfs([{ source }, { source }])));
  expect(fields).toEqual(["a=1 on 1", "b= on 1", "a_2=1 on 2", "b_2= on 2"]);
});

test("a part has only the color spaces that it names, and those that apply unnamed", async () => {
  const objects = ["named", "default", "other"].map((each) => stream(`${each} profile`, "/N 1"));
  const resources = "/ColorSpace << /A [/ICCBased 10 0 R] /DefaultGray [/ICCBased 11 0 R] /B [/ICCBased 12 0 R] >>";
  const pages = ["/A cs", "/B cs"].map((content) => ({ content, resources }));
  const { parts } = await splitPdf(makePdf(pages, { objects }));
  const profiles = Buffer.from(parts[0].bytes)
    .toString("latin1")
    .match(/\w+(?= profile)/g);
  expect(profiles?.sort()).toEqual(["default", "named"]);
});
