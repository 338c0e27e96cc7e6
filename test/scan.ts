// Scans of real PDFs, drawn by Poppler.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import type { TestContext } from "vitest";
import { makePdf, stream } from "./make-pdf.ts";
import { program, scratch } from "./support.ts";

export interface Bitmap {
  width: number;
  height: number;
  channels: 1;
  data: Uint8Array;
}

export interface ScanSettings {
  /** By how many degrees clockwise the paper lay turned. */
  angle?: number;
  /** More operators, painted over the scan. */
  content?: string;
  entries?: string;
}

export const SCAN_DPI = 150;

export function photograph(context: Pick<TestContext, "skip">, pdf: string, page = 1, dpi = SCAN_DPI): Bitmap {
  const path = join(scratch(), "page");
  program(context, "pdftoppm")("-gray", "-r", `${dpi}`, "-f", `${page}`, "-l", `${page}`, "-singlefile", pdf, path);
  const file = readFileSync(`${path}.pgm`);
  const [width, height] = file.toString("latin1", 0, 20).split(/\s/).slice(1, 3).map(Number) as [number, number];
  return { width, height, channels: 1, data: file.subarray(-width * height) };
}

/** As a picture object. */
export function embedded({ width, height, data }: Bitmap): string {
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceGray /BitsPerComponent 8`;
  return stream(deflateSync(data).toString("latin1"), `${entries} /Filter /FlateDecode`);
}

/** A PDF whose one page is the bitmap. */
export function scanOf(bitmap: Bitmap, { angle = 0, content = "", entries }: ScanSettings = {}): Uint8Array {
  const [width, height] = [(72 * bitmap.width) / SCAN_DPI, (72 * bitmap.height) / SCAN_DPI];
  const size: [number, number] = Math.round(angle / 90) % 2 ? [height, width] : [width, height];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), -Math.sin((angle * Math.PI) / 180)];
  const turn = [cos, sin, -sin, cos, size[0] / 2, size[1] / 2].map((value) => value.toFixed(6)).join(" ");
  const paint = `q ${turn} cm ${width} 0 0 ${height} ${-width / 2} ${-height / 2} cm /Scan Do Q\n`;
  const page = { content: paint + content, resources: "/XObject << /Scan 10 0 R >>", entries };
  return makePdf([page], { size, objects: [embedded(bitmap)] });
}
