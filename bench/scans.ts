import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { makePdf, stream } from "../test/make-pdf.ts";

const DPI = 200;

/** Scans evenly spaced pages of the corpus into a folder, as PDFs and as the pictures that `images.txt` lists. */
export function scanPages(corpus: string, count: number, folder: string): void {
  const pages = join(corpus, "pages/pdfs");
  const all = readdirSync(pages).sort();
  const stride = Math.floor(all.length / count);
  const images = all.filter((_, i) => i % stride === stride - 1).map((file) => scan(join(pages, file), folder));
  writeFileSync(join(folder, "images.txt"), images.map((image) => `${image}\n`).join(""));
}

/** Writes the first page as a JPEG, and a PDF of only that. */
function scan(pdf: string, folder: string): string {
  const name = join(folder, basename(pdf, ".pdf"));
  execFileSync("pdftoppm", ["-r", `${DPI}`, "-jpeg", "-singlefile", pdf, name], { stdio: "pipe" });
  const jpeg = readFileSync(`${name}.jpg`);
  const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0, 0x00, 0x11]));
  const [width, height] = [jpeg.readUInt16BE(frame + 7), jpeg.readUInt16BE(frame + 5)];
  const size: [number, number] = [(72 * width) / DPI, (72 * height) / DPI];
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceRGB /BitsPerComponent 8`;
  const page = { content: `${size[0]} 0 0 ${size[1]} 0 0 cm /Scan Do`, resources: "/XObject << /Scan 10 0 R >>" };
  writeFileSync(
    `${name}.pdf`,
    makePdf([page], { size, objects: [stream(jpeg.toString("latin1"), `${entries} /Filter /DCTDecode`)] }),
  );
  return `${name}.jpg`;
}
