import {
  PDFArray,
  PDFBool,
  type PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNull,
  PDFNumber,
  type PDFObject,
  PDFRef,
  PDFString,
} from "@cantoo/pdf-lib";
import { checkCount, checkDepth } from "../objects/bounds.ts";
import { nameFrom } from "../objects/strings.ts";

const REGULAR = 0;
const SPACE = 1;
const DELIMITER = 2;
const CLASSES = new Uint8Array(256);
for (const byte of Buffer.from("\0\t\n\f\r ")) CLASSES[byte] = SPACE;
for (const byte of Buffer.from("()<>[]{}/%")) CLASSES[byte] = DELIMITER;

const [LINE_FEED, RETURN, PERCENT, OPEN, CLOSE, BACKSLASH, SLASH, BRACKET, ANGLE, POINT] = Buffer.from("\n\r%()\\/[<.");
const KEYWORDS = new Map<string, PDFObject>([
  ["true", PDFBool.True],
  ["false", PDFBool.False],
  ["null", PDFNull],
]);
const ZERO = 0x30;

/**
 * Reads single objects, and throws on anything malformed. The library's parser cannot be used: it ignores the
 * cross-references, so it revives deleted objects, guesses where streams end, and prints to the console.
 */
export class ObjectReader {
  position: number;
  private depth = 0;
  private items = 0;
  private readonly bytes: Buffer;
  private readonly context: PDFContext;

  constructor(bytes: Buffer, context: PDFContext, position: number) {
    this.bytes = bytes;
    this.context = context;
    this.position = position;
  }

  /** The next keyword or number. Empty before a delimiter. */
  word(): string {
    this.skipSpace();
    return this.regularRun();
  }

  integer(): number {
    const value = this.digits();
    if (value === undefined) throw this.malformed("a whole number");
    return value;
  }

  /** Steps over `text` if it comes next. */
  take(text: string): boolean {
    this.skipSpace();
    for (let i = 0; i < text.length; i++) if (this.bytes[this.position + i] !== text.charCodeAt(i)) return false;
    this.position += text.length;
    return true;
  }

  object(): PDFObject {
    this.skipSpace();
    const byte = this.bytes[this.position++];
    if (byte === SLASH) return nameFrom(this.regularRun());
    if (byte === BRACKET) return this.nested(this.array);
    if (byte === OPEN) return this.literalString();
    if (byte === ANGLE)
      return this.bytes[this.position] === ANGLE && this.take("<") ? this.nested(this.dictionary) : this.hexString();
    this.position--;
    const whole = this.digits();
    if (whole !== undefined) return this.reference(whole) ?? PDFNumber.of(whole);
    const word = this.word();
    const keyword = KEYWORDS.get(word);
    if (keyword) return keyword;
    if (!/^[+-]?(?:\d+\.?\d*|\.\d+)$/.test(word)) throw this.malformed("an object");
    return PDFNumber.of(Number(word));
  }

  malformed(expected: string): Error {
    return new Error(`expected ${expected} at byte ${this.position}`);
  }

  /** All that walks these objects later may then do so by recursion. */
  private nested(read: () => PDFObject): PDFObject {
    checkDepth({ context: this.context }, this.depth++);
    const object = read.call(this);
    this.depth--;
    return object;
  }

  private item(): PDFObject {
    checkCount(this.context, ++this.items);
    return this.object();
  }

  /** A whole number, if one comes next. Most of a file's tokens are, so no string is made of them. */
  private digits(): number | undefined {
    this.skipSpace();
    let end = this.position;
    let value = 0;
    for (let byte = this.bytes[end] ?? 0; byte >= ZERO && byte <= ZERO + 9; byte = this.bytes[++end] ?? 0)
      value = 10 * value + byte - ZERO;
    if (end === this.position || this.bytes[end] === POINT) return undefined;
    this.position = end;
    return value;
  }

  private reference(number: number): PDFRef | undefined {
    const start = this.position;
    const generation = this.digits();
    if (generation !== undefined && this.take("R")) return PDFRef.of(number, generation);
    this.position = start;
    return undefined;
  }

  private dictionary(): PDFDict {
    const entries = new Map<PDFName, PDFObject>();
    while (!this.take(">>")) {
      const key = this.object();
      if (!(key instanceof PDFName)) throw this.malformed("a name");
      entries.set(key, this.item());
    }
    return PDFDict.fromMapWithContext(entries, this.context);
  }

  private array(): PDFArray {
    const array = PDFArray.withContext(this.context);
    while (!this.take("]")) array.push(this.item());
    return array;
  }

  private literalString(): PDFString {
    const start = this.position;
    for (let depth = 1; depth > 0; this.position++) {
      const byte = this.bytes[this.position];
      if (byte === undefined) throw this.malformed("the end of a string");
      if (byte === BACKSLASH) this.position++;
      else if (byte === OPEN) depth++;
      else if (byte === CLOSE) depth--;
    }
    return PDFString.of(this.bytes.toString("latin1", start, this.position - 1));
  }

  private hexString(): PDFHexString {
    const end = this.bytes.indexOf(">", this.position);
    if (end < 0) {
      // A search goes on from here, and would look for the same end again.
      this.position = this.bytes.length;
      throw this.malformed("the end of a string");
    }
    const digits = this.bytes.toString("latin1", this.position, end).replace(/[^\da-f]/gi, "");
    this.position = end + 1;
    return PDFHexString.of(digits);
  }

  private regularRun(): string {
    const start = this.position;
    while (this.position < this.bytes.length && CLASSES[this.bytes[this.position] as number] === REGULAR)
      this.position++;
    return this.bytes.toString("latin1", start, this.position);
  }

  private skipSpace(): void {
    for (let inComment = false; this.position < this.bytes.length; this.position++) {
      const byte = this.bytes[this.position] as number;
      if (byte === PERCENT) inComment = true;
      else if (byte === LINE_FEED || byte === RETURN) inComment = false;
      else if (!inComment && CLASSES[byte] !== SPACE) return;
    }
  }
}
