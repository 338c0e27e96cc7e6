import { describe, expect, test } from "vitest";
import { makePdf, picture, stream, text } from "../../../../test/make-pdf.ts";
import { fixture, program } from "../../../../test/support.ts";
import { openPdf } from "../index.ts";

async function read(source, number = 1, engine = "pdfium") {
  const document = await openPdf(source, { engine });
  return document.readPage(number).finally(() => document.close());
}

const near = (box) => Object.fromEntries(Object.entries(box).map(([key, value]) => [key, expect.closeTo(value, 0)]));
const visibility = (page) => Object.fromEntries(page.runs.map((run) => [run.text, run.hidden ?? "seen"]));

describe.for(["pdfium", "pdfjs"])("with %s", (engine) => {
  test("words stand where Poppler puts them", async (context) => {
    const html = program(context, "pdftotext")("-bbox", "-f", "2", "-l", "2", fixture("impress"), "-");
    const words = [
      ...html.matchAll(/xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">([A-Za-z]{4,})</g),
    ];
    const { runs } = await read(fixture("impress"), 2, engine);
    expect(words.length).toBeGreaterThan(15);
    for (const [, left, top, right, bottom, word] of words) {
      const run = runs.find(
        ({ text, box, origin }) =>
          text === word && Math.abs(box.left - left) < 1 && origin.y > top && origin.y < bottom,
      );
      expect(Math.abs(run?.box.right - right), word).toBeLessThan(1.5);
    }
  });

  test("runs carry font, size, weight, slant and colour", async () => {
    const content = `${text("plain", 50, 700)} 1 0 0 rg ${text("bold", 50, 650, 20, "B")} ${text("slanted", 50, 600, 9, "I")} ${text("fixed", 50, 550, 9, "M")}`;
    expect((await read(makePdf([content]), 1, engine)).runs.map((run) => run.style)).toMatchObject([
      { font: "Helvetica", size: 12, weight: 400, italic: false, monospace: false, color: 0 },
      { size: 20, weight: 700, color: 0xff0000 },
      { italic: true },
      { monospace: true },
    ]);
  });

  test.for([
    [0, { x: 40, y: 100 }, [400, 600]],
    [90, { x: 500, y: 40 }, [600, 400]],
    [180, { x: 360, y: 500 }, [400, 600]],
    [270, { x: 100, y: 360 }, [600, 400]],
  ])("applies a crop box and a rotation of %i", async ([rotate, origin, size]) => {
    const page = await read(
      makePdf([{ content: text("word", 140, 600), entries: `/CropBox [100 100 500 700] /Rotate ${rotate}` }]),
      1,
      engine,
    );
    expect([page.width, page.height]).toEqual(size);
    expect(page.runs).toMatchObject([
      { text: "word", origin: near(origin), angle: rotate, length: expect.closeTo(26, 0) },
    ]);
  });

  test("follows nested forms and their clips", async () => {
    const inner = `${text("inside", 10, 10)} ${text("outside", 150, 10)} 0 0 1 rg 0 40 300 10 re f q 20 0 0 20 0 60 cm /P Do Q`;
    const objects = [
      picture(),
      stream(inner, "/Subtype /Form /BBox [0 0 100 100] /Resources << /Font 3 0 R /XObject << /P 10 0 R >> >>"),
      stream(
        "/F Do",
        "/Subtype /Form /BBox [0 0 400 400] /Matrix [2 0 0 2 0 0] /Resources << /XObject << /F 11 0 R >> >>",
      ),
    ];
    const page = await read(
      makePdf([{ content: "1 0 0 1 50 100 cm /G Do", resources: "/XObject << /G 12 0 R >>" }], { objects }),
      1,
      engine,
    );
    expect(visibility(page)).toEqual({ inside: "seen", outside: "clipped" });
    expect(page.runs[0]).toMatchObject({ origin: near({ x: 70, y: 680 }), style: { size: 24 } });
    expect(page.shapes).toMatchObject([
      { box: near({ left: 50, top: 600, right: 250, bottom: 620 }), fill: { color: 0xff } },
    ]);
    expect(page.pictures).toMatchObject([{ box: near({ left: 50, top: 540, right: 90, bottom: 580 }), pixelWidth: 2 }]);
  });

  test("gives links, tags and form values", async () => {
    expect((await read(fixture("paper"), 4, engine)).links).toMatchObject([{ url: "https://example.org/buffers" }]);
    expect((await read(fixture("paper"), 1, engine)).links.map((link) => link.page)).toContain(3);
    const { pictures, tags } = await read(fixture("impress"), 6, engine);
    expect(tags[pictures[0].tag]).toMatchObject({ role: "Figure", alt: expect.stringContaining("Two green hills") });
    expect((await read(fixture("form"), 1, engine)).fields.map(({ kind, name, value }) => [kind, name, value])).toEqual(
      [
        ["text", "event", "Compiler workshop"],
        ["checkbox", "projector", "Yes"],
        ["checkbox", "catering", ""],
        ["choice", "room", "Seminar room"],
      ],
    );
  });

  test("marks text that nobody can see", async () => {
    const content = [
      text("away", 700, 700),
      text("under", 50, 650),
      "1 1 0 rg 40 640 100 30 re f 1 g",
      text("white", 50, 600),
      "0 g 40 540 100 30 re f",
      text("black", 50, 550),
      "1 g",
      text("reversed", 90, 550),
      "0 g 3 Tr",
      text("ghost", 50, 500),
    ].join("\n");
    expect(visibility(await read(makePdf([content]), 1, engine))).toEqual({
      away: "off-page",
      under: "covered",
      white: "background",
      black: "background",
      reversed: "seen",
      ghost: "unpainted",
    });
  });

  test.for([
    ["invisible, over the scan", `q 600 0 0 800 0 0 cm /P Do Q 3 Tr ${text("scanned", 50, 700)}`],
    ["under the scan", `${text("scanned", 50, 700)} q 600 0 0 800 0 0 cm /P Do Q`],
  ])("keeps a text layer that is %s", async ([, content]) => {
    const page = await read(
      makePdf([{ content, resources: "/XObject << /P 10 0 R >>" }], { objects: [picture()] }),
      1,
      engine,
    );
    expect(visibility(page)).toEqual({ scanned: "seen" });
  });
});

test("pixels decide for masks, blend modes and layers", async () => {
  const content = [
    text("photo", 50, 700),
    "q 100 0 0 40 40 690 cm /Opaque Do Q",
    text("masked", 50, 600),
    "q 100 0 0 40 40 590 cm /Clear Do Q",
    text("highlighted", 50, 500),
    "q /Multiply gs 1 1 0 rg 40 490 100 30 re f Q",
    `/OC /Off BDC ${text("layered", 50, 400)} EMC`,
  ].join("\n");
  const resources =
    "/XObject << /Opaque 10 0 R /Clear 12 0 R >> /ExtGState << /Multiply << /BM /Multiply >> >> /Properties << /Off 13 0 R >>";
  const objects = [
    picture(),
    picture("\0\0\0\0"),
    picture("abcd", "/SMask 11 0 R"),
    "<< /Type /OCG /Name (Answers) >>",
  ];
  const catalog = "/OCProperties << /OCGs [13 0 R] /D << /OFF [13 0 R] >> >>";
  expect(visibility(await read(makePdf([{ content, resources }], { objects, catalog })))).toEqual({
    photo: "covered",
    masked: "seen",
    highlighted: "seen",
    layered: "unpainted",
  });
});

test("ActualText replaces its glyphs, also beyond the basic plane", async () => {
  const content = `/Span << /ActualText <FEFFD835DF07> >> BDC ${text("u", 50, 700)} EMC /Span << /ActualText (one) >> BDC ${text("x", 100, 700)} ${text("y", 106, 700)} EMC`;
  expect((await read(makePdf([content]))).runs.map((run) => run.text)).toEqual(["𝜇", "one"]);
});
