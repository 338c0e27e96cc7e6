import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { systemFaces } from "../packages/edit/src/fonts/font-files.ts";
import { makePdf } from "./make-pdf.ts";
import { program } from "./support.ts";
import { saved } from "./written.ts";

test("Poppler draws the standard fonts in the tests' own", (context) => {
  const listed = program(context, "pdffonts")("-subst", saved({ bytes: makePdf([""]) }));
  const files = listed.match(/\/.*\.\w+$/gm);
  expect(files.map((file) => basename(file))).toEqual([
    "LiberationSans-Regular.ttf",
    "LiberationSans-Bold.ttf",
    "LiberationSans-Italic.ttf",
    "FoxitFixed.pfb",
  ]);
  expect(new Set(files.map((file) => dirname(file)))).toEqual(new Set([join(process.env.XDG_DATA_HOME, "fonts")]));
});

// Elsewhere, the system's font folders are fixed.
if (process.platform === "linux")
  test("the product finds the tests' own fonts, and no others", async () => {
    const faces = await Array.fromAsync(systemFaces({}, ""));
    expect(faces.map(({ file }) => file.font.postscriptName).sort()).toEqual([
      "DejaVuSans",
      "LiberationSans",
      "LiberationSans-Bold",
      "LiberationSans-BoldItalic",
      "LiberationSans-Italic",
    ]);
  });
