import { PDFHexString, PDFName, type PDFObject, PDFString, pdfDocEncodingDecode } from "@cantoo/pdf-lib";

type AnyString = PDFString | PDFHexString;

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", "\r\n": "", "\r": "", "\n": "" };

export function isString(object: PDFObject | undefined): object is AnyString {
  return object instanceof PDFString || object instanceof PDFHexString;
}

export function bytesOf(string: AnyString): Buffer {
  const written = string.asString();
  if (string instanceof PDFHexString) return Buffer.from(written.length % 2 ? `${written}0` : written, "hex");
  const plain = written.replace(/\\(?:([0-7]{1,3})|(\r\n|.))/gs, (_, octal: string | undefined, other: string) =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8) & 0xff) : (ESCAPES[other] ?? other),
  );
  return Buffer.from(plain, "latin1");
}

export function stringOf(bytes: Uint8Array): PDFString {
  const plain = Buffer.from(bytes).toString("latin1");
  return PDFString.of(plain.replace(/[\\()]/g, "\\$&").replace(/\r/g, "\\r"));
}

export function decodeText(bytes: Uint8Array): string {
  const [first, second, third] = bytes;
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xef && second === 0xbb && third === 0xbf) return new TextDecoder().decode(bytes);
  return pdfDocEncodingDecode(bytes);
}

/** A string for people to read, in any script. */
export function textString(text: string): PDFString {
  const isAscii = /^[ -~\t\r\n]*$/.test(text);
  return stringOf(isAscii ? Buffer.from(text, "latin1") : Buffer.from(`\ufeff${text}`, "utf16le").swap16());
}

/** The name as it is written in a file. The library reads only upper-case escapes. */
export function nameFrom(written: string): PDFName {
  return PDFName.of(written.includes("#") ? written.replace(/#[\da-f]{2}/gi, (code) => code.toUpperCase()) : written);
}

/** Names are meant to be UTF-8, but older producers write their own code page. */
export function textOfName(name: PDFName): string {
  const bytes = name.asBytes();
  const text = new TextDecoder().decode(bytes);
  return text.includes("\ufffd") ? pdfDocEncodingDecode(bytes) : text;
}
