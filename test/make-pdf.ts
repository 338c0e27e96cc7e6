// Writes PDFs operator by operator, for cases that no producer makes on request.

export interface PageSource {
  content: string;
  /** More entries of the page dictionary, such as `/Rotate 90`. */
  entries?: string;
  resources?: string;
}

export interface PdfSettings {
  size?: [width: number, height: number];
  /** Further objects, numbered from 10. */
  objects?: string[];
  catalog?: string;
}

const FONTS = { R: "Helvetica", B: "Helvetica-Bold", I: "Helvetica-Oblique", M: "Courier" };

export function stream(data: string, entries = ""): string {
  return `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;
}

/** A grey picture of 2 by 2 pixels. */
export function picture(pixels = "\x40\x80\xa0\xc0", entries = ""): string {
  return stream(pixels, `/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceGray /BitsPerComponent 8 ${entries}`);
}

/** `y` counts from the bottom, as in PDF. */
export function text(value: string, x: number, y: number, size = 12, font: keyof typeof FONTS = "R"): string {
  return `BT /${font} ${size} Tf ${x} ${y} Td (${value.replace(/[\\()]/g, "\\$&")}) Tj ET\n`;
}

/** Lines of text under one another. */
export function lines(values: string[], x: number, y: number, size = 12, font: keyof typeof FONTS = "R"): string {
  return values.map((value, i) => text(value, x, y - 1.2 * size * i, size, font)).join("");
}

export function makePdf(
  pages: (string | PageSource)[],
  { size = [600, 800], objects = [], catalog = "" }: PdfSettings = {},
): Uint8Array {
  const fonts = Object.entries(FONTS).map(
    ([key, name]) => `/${key} << /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`,
  );
  const first = 10 + objects.length;
  const all = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, i) => `${first + 2 * i} 0 R`).join(" ")}] >>`,
    `<< ${fonts.join(" ")} >>`,
    ...new Array<string>(6).fill("null"),
    ...objects,
    ...pages.flatMap((page, i) => {
      const { content, entries = "", resources = "" }: PageSource = typeof page === "string" ? { content: page } : page;
      const box = `/MediaBox [0 0 ${size.join(" ")}]`;
      return [
        `<< /Type /Page /Parent 2 0 R ${box} /Resources << /Font 3 0 R ${resources} >> /Contents ${first + 2 * i + 1} 0 R ${entries} >>`,
        stream(content),
      ];
    }),
  ];
  let file = "%PDF-1.7\n";
  const offsets = all.map((object, i) => {
    const offset = file.length;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, "0")} 00000 n \n`;
  });
  const trailer = `trailer\n<< /Size ${all.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(`${file}xref\n0 ${all.length + 1}\n0000000000 65535 f \n${offsets.join("")}${trailer}`, "latin1");
}
