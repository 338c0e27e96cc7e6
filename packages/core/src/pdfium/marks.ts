import type { Pdfium } from "./runtime.ts";

/** A marked-content sequence. The objects inside one share the same `Mark`. */
export interface Mark {
  name: string;
  /** What its glyphs stand for, where the producer says so. */
  actualText: string | undefined;
}

/** Gives the function that lists the marks around an object of one page. */
export function createMarkReader(pdfium: Pdfium): (object: number) => Mark[] {
  const { api } = pdfium;
  const known = new Map<number, Mark>();
  return (object) => {
    const marks: Mark[] = [];
    for (let i = 0, count = api.FPDFPageObj_CountMarks(object); i < count; i++) {
      const handle = api.FPDFPageObj_GetMark(object, i);
      const mark = known.get(handle) ?? readMark(pdfium, handle);
      known.set(handle, mark);
      marks.push(mark);
    }
    return marks;
  };
}

function readMark(pdfium: Pdfium, handle: number): Mark {
  const { api, out } = pdfium;
  const name = pdfium.string((buffer, size) => api.FPDFPageObjMark_GetName(handle, buffer, size, out) && pdfium.int(0));
  return { name, actualText: api.FPDFPageObjMark_CountParams(handle) > 0 ? readActualText(pdfium, handle) : undefined };
}

function readActualText(pdfium: Pdfium, handle: number): string | undefined {
  const { api, out } = pdfium;
  const key = pdfium.constant("ActualText");
  if (!api.FPDFPageObjMark_GetParamBlobValue(handle, key, 0, 0, out)) return undefined;
  const size = pdfium.int(0);
  return pdfium.withMemory(size + 1, (pointer) => {
    api.FPDFPageObjMark_GetParamBlobValue(handle, key, pointer, size, out);
    return decodeTextString(Buffer.from(pdfium.bytes.subarray(pointer, pointer + size)));
  });
}

/** PDFDocEncoding from 0x80 to 0xA0. The rest is Latin-1. */
const DOC_ENCODING = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€";

function decodeTextString(bytes: Buffer): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff)
    return bytes
      .subarray(2, bytes.length & ~1)
      .swap16()
      .toString("utf16le");
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString("utf16le", 2);
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return bytes.toString("utf8", 3);
  return bytes.toString("latin1").replace(/[\x80-\xa0]/g, (code) => DOC_ENCODING.charAt(code.charCodeAt(0) - 0x80));
}
