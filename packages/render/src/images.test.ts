import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { openPdf } from "@pdf/core";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { makePdf, picture, stream } from "../../../test/make-pdf.ts";
import { program, scratch } from "../../../test/support.ts";
import { extractImages } from "./images.ts";

async function extract(source, options) {
  const document = await openPdf(source, options);
  const files = {};
  const save = ({ name, data }) => Object.assign(files, { [name]: Buffer.from(data) });
  return { files, ...(await extractImages(document, save).finally(() => document.close())) };
}

/** A page that draws the objects with these numbers. */
const showing = (numbers, state = "") => ({
  content: `${state} 100 0 0 100 50 50 cm ${numbers.map((number) => `/I${number} Do`).join(" ")}`,
  resources: `/XObject << ${numbers.map((number) => `/I${number} ${number} 0 R`).join(" ")} >> /ExtGState << /Faint << /ca 0.3 >> >>`,
});
const channel = async (png, index) => [
  ...(await sharp(png).toColourspace("srgb").ensureAlpha().raw().toBuffer()).filter((_, i) => i % 4 === index),
];
const GREYS = [0x40, 0x80, 0xa0, 0xc0];
const jpeg = await sharp({ create: { width: 2, height: 2, channels: 3, background: "teal" } })
  .jpeg()
  .toBuffer();
const rgb = (data, entries) =>
  stream(
    data.toString("latin1"),
    `/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceRGB /BitsPerComponent 8 ${entries}`,
  );

describe.for(["pdfium", "pdfjs"])("%s", (engine) => {
  const only = async (page, objects) => {
    const { files } = await extract(makePdf([page], { objects }), { engine });
    expect(Object.keys(files)).toEqual(["page-1-1.png"]);
    return files["page-1-1.png"];
  };

  test("keeps a picture's own pixels, however the page turns, clips or fades it", async () => {
    const png = await only(showing([10], "0 0 1 1 re W n /Faint gs 0 1 -1 0 300 0 cm"), [picture()]);
    expect(await sharp(png).metadata()).toMatchObject({ width: 2, height: 2, channels: 1 });
    expect(await channel(png, 0)).toEqual(GREYS);
  });

  test("keeps colours and a soft mask", async () => {
    const colors = Buffer.from([255, 0, 0, 0, 255, 0, 0, 0, 255, 9, 8, 7]);
    const png = await only(showing([10]), [rgb(colors, "/SMask 11 0 R"), picture()]);
    expect([await channel(png, 0), await channel(png, 3)]).toEqual([[255, 0, 0, 9], GREYS]);
  });

  test("keeps a colour key and a stencil mask", async () => {
    const stencil = stream("\x40\x80", "/Subtype /Image /Width 2 /Height 2 /ImageMask true");
    expect(await channel(await only(showing([10]), [picture(undefined, "/Mask [128 160]")]), 3)).toEqual([
      255, 0, 0, 255,
    ]);
    const masked = await only(showing([10]), [picture(undefined, "/Mask 11 0 R"), stencil]);
    expect(await channel(masked, 3)).toEqual([255, 0, 0, 255]);
    const painted = await only(showing([10], "1 0 0 rg"), [stencil]);
    expect([(await channel(painted, 0))[0], await channel(painted, 3)]).toEqual([255, [255, 0, 0, 255]]);
  });

  test("finds an inline picture inside a form", async () => {
    const form = stream("BI /W 2 /H 2 /CS /G /BPC 8 /F /AHx ID 4080a0c0> EI", "/Subtype /Form /BBox [0 0 1 1]");
    expect(await channel(await only(showing([10]), [form]), 0)).toEqual(GREYS);
  });

  test("keeps the detail of a mask that is finer than its picture", async () => {
    const stripes = `${"\0".repeat(4)}${"\xff".repeat(4)}`.repeat(8 * 64);
    const mask = stream(stripes, "/Subtype /Image /Width 64 /Height 64 /ColorSpace /DeviceGray /BitsPerComponent 8");
    const png = await only(showing([10]), [picture("\0\0\0\0", "/SMask 11 0 R"), mask]);
    const row = (await channel(png, 3)).slice(0, (await sharp(png).metadata()).width).map((alpha) => alpha > 127);
    expect(row.filter((opaque, i) => opaque && !row[i - 1])).toHaveLength(8);
  });
});

test("saves a picture once, even if it is embedded twice, and tells masks apart", async () => {
  const objects = [picture(), picture(), picture(undefined, "/SMask 10 0 R")];
  const { images, files } = await extract(makePdf([showing([10, 10]), "", showing([11, 12])], { objects }));
  expect(images).toEqual([
    { name: "page-1-1.png", format: "png", width: 2, height: 2, pages: [1, 3] },
    { name: "page-3-2.png", format: "png", width: 2, height: 2, pages: [3] },
  ]);
  expect(Object.keys(files)).toHaveLength(2);
});

test("copies a JPEG byte for byte from behind a second filter and encryption", async (context) => {
  const [plain, locked] = ["plain.pdf", "locked.pdf"].map((name) => join(scratch(), name));
  writeFileSync(
    plain,
    makePdf([showing([10])], { objects: [rgb(deflateSync(jpeg), "/Filter [/FlateDecode /DCTDecode]")] }),
  );
  program(context, "qpdf")("--stream-data=preserve", "--encrypt", "secret", "owner", "256", "--", plain, locked);
  for (const path of [plain, locked])
    expect((await extract(path, { password: "secret" })).files).toEqual({ "page-1-1.jpg": jpeg });
});

test("a JPEG with a mask comes once as it is, and as a PNG with the transparency", async () => {
  const objects = [rgb(jpeg, "/Filter /DCTDecode"), rgb(jpeg, "/Filter /DCTDecode /SMask 12 0 R"), picture()];
  const { images, files } = await extract(makePdf([showing([10]), showing([11])], { objects }));
  expect(images).toMatchObject([
    { name: "page-1-1.jpg", pages: [1, 2] },
    { name: "page-2-1.png", pages: [2], original: "page-1-1.jpg" },
  ]);
  expect([files["page-1-1.jpg"], await channel(files["page-2-1.png"], 3)]).toEqual([jpeg, GREYS]);
});

test("a picture that cannot be decoded is a warning, and the others are saved", async () => {
  const objects = [rgb(Buffer.from("not a picture"), "/Filter /JPXDecode"), picture()];
  const { images, warnings } = await extract(makePdf([showing([10, 11])], { objects }));
  expect(images).toHaveLength(1);
  expect(warnings).toMatchObject([{ code: "damaged_image", pages: [1] }]);
});
