// Small files that ask for a great deal.
import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { makePdf, stream, text } from "./make-pdf.ts";

const MEGABYTE = 1_000_000;
const GOOD_PAGE = text("A good page", 50, 700);

/** So many megabytes of one byte, deflated twice. A flushed block stands alone, so one is packed and then repeated. */
function bomb(megabytes: number, byte: number, entries = ""): string {
  const block = deflateRawSync(Buffer.alloc(MEGABYTE, byte), { finishFlush: constants.Z_FULL_FLUSH });
  const once = Buffer.concat([Buffer.of(0x78, 0x9c), ...new Array<Buffer>(megabytes).fill(block), Buffer.of(3, 0)]);
  return stream(deflateSync(once).toString("latin1"), `/Filter [/FlateDecode /FlateDecode] ${entries}`);
}

/** Each of these has a good first page, and its fault on the second. */
export function withContentBomb(megabytes: number, copies = 1): Uint8Array {
  const page = { content: "", entries: `/Contents [${"10 0 R ".repeat(copies)}]` };
  return makePdf([GOOD_PAGE, page], { objects: [bomb(megabytes, 0x20)] });
}

export function withGiantPicture(side: number): Uint8Array {
  const entries = `/Subtype /Image /Width ${side} /Height ${side} /ColorSpace /DeviceGray /BitsPerComponent 8`;
  const content = `q 500 0 0 500 50 50 cm /P Do Q ${text("Above the picture", 50, 700)}`;
  const objects = [bomb(Math.ceil((side * side) / MEGABYTE), 0x80, entries)];
  return makePdf([GOOD_PAGE, { content, resources: "/XObject << /P 10 0 R >>" }], { objects });
}

/** Forms within forms, each drawn `times` by the one around it. */
export function withNestedForms(depth: number, times = 1): Uint8Array {
  const resources = (inner: number): string => `/XObject << /F ${10 + inner} 0 R >>`;
  const objects = Array.from({ length: depth }, (_, i) => {
    const isLast = i === depth - 1;
    const entries = `/Subtype /Form /BBox [0 0 600 800] /Resources << /Font 3 0 R ${isLast ? "" : resources(i + 1)} >>`;
    return stream(isLast ? text("Innermost", 50, 700) : "/F Do ".repeat(times), entries);
  });
  return makePdf([GOOD_PAGE, { content: "/F Do", resources: resources(0) }], { objects });
}

export function withNestedBookmarks(depth: number): Uint8Array {
  const objects = Array.from({ length: depth + 1 }, (_, i) => {
    const child = i < depth ? `/First ${11 + i} 0 R /Last ${11 + i} 0 R` : "";
    return `<< /Title (Level ${i}) ${i > 0 ? `/Parent ${9 + i} 0 R` : ""} /Dest [${11 + depth} 0 R /Fit] ${child} >>`;
  });
  return makePdf([GOOD_PAGE], { objects, catalog: "/Outlines 10 0 R" });
}
