import type { Pdfium } from "./runtime.ts";

/** Memory to draw in, kept from page to page: getting fresh memory takes longer than drawing a page of text. */
export class Canvas {
  private readonly pdfium: Pdfium;
  private pointer = 0;
  private size = 0;

  constructor(pdfium: Pdfium) {
    this.pdfium = pdfium;
  }

  reserve(size: number): number {
    if (size <= this.size) return this.pointer;
    this.release();
    this.pointer = this.pdfium.allocate(size);
    this.size = size;
    return this.pointer;
  }

  release(): void {
    this.pdfium.api.free(this.pointer);
    this.pointer = 0;
    this.size = 0;
  }
}
