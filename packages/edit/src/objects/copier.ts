import { PDFArray, type PDFContext, PDFDict, PDFNull, type PDFObject, PDFRawStream, PDFRef } from "@cantoo/pdf-lib";
import { pause } from "../pause.ts";

interface CopyRules {
  /** An object that is not to be copied. An entry that holds it is dropped, and an array gets null in its place. */
  omits?(dict: PDFDict): boolean;
  /** What to copy instead of a dictionary, or of a stream's. It must not change the original. */
  adapt?(dict: PDFDict, stream?: PDFRawStream): PDFDict;
}

/** Copies objects from one document into another, each once, with all that they refer to. */
export class Copier {
  private readonly from: PDFContext;
  private readonly to: PDFContext;
  private readonly rules: CopyRules;
  private readonly copies = new Map<PDFRef, PDFRef>();
  private readonly pending: [PDFRef, PDFObject][] = [];

  constructor(from: PDFContext, to: PDFContext, rules: CopyRules = {}) {
    this.from = from;
    this.to = to;
    this.rules = rules;
  }

  copy(object: PDFObject | undefined): PDFObject | undefined {
    const copy = object && this.copyDirect(object);
    // In a loop, since chains of references can be deeper than the stack.
    while (this.pending.length > 0) this.copyNext();
    return copy;
  }

  /** For objects that may lead to much of the document. Those that are omitted leave no gap. */
  async copyAll(objects: readonly PDFObject[], signal: AbortSignal | undefined): Promise<PDFObject[]> {
    const copies = objects.flatMap((object) => this.copyDirect(object) ?? []);
    while (this.pending.length > 0) {
      await pause(signal);
      this.copyNext();
    }
    return copies;
  }

  private copyNext(): void {
    const [ref, value] = this.pending.pop() as [PDFRef, PDFObject];
    this.to.assign(ref, this.copyDirect(value) ?? PDFNull);
  }

  private copyDirect(object: PDFObject): PDFObject | undefined {
    const value = this.from.lookup(object);
    if (!value || (value instanceof PDFDict && this.rules.omits?.(value))) return undefined;
    if (object instanceof PDFRef) return this.copies.get(object) ?? this.reserve(object, value);
    if (object instanceof PDFArray) return this.to.obj(object.asArray().map((item) => this.copyDirect(item)));
    if (object instanceof PDFRawStream) return PDFRawStream.of(this.copyDict(object.dict, object), object.contents);
    return object instanceof PDFDict ? this.copyDict(object) : object;
  }

  private reserve(ref: PDFRef, value: PDFObject): PDFRef {
    const copy = this.to.nextRef();
    this.copies.set(ref, copy);
    this.pending.push([copy, value]);
    return copy;
  }

  private copyDict(dict: PDFDict, stream?: PDFRawStream): PDFDict {
    const copy = PDFDict.withContext(this.to);
    for (const [key, value] of (this.rules.adapt?.(dict, stream) ?? dict).entries()) {
      const copied = this.copyDirect(value);
      if (copied) copy.set(key, copied);
    }
    return copy;
  }
}
