import type { Methods } from "@embedpdf/pdfium";
import { engineLimitError, type Limits, limitError, MILLION } from "../limits.ts";
import type { Box } from "../page/content.ts";
import type { Matrix } from "../page/matrix.ts";
import { addCallback, type Instance, instantiate, type WasmFunction } from "./host.ts";

/** PDFium's C functions. Pointers and booleans are numbers. */
export type PdfiumApi = Record<keyof Methods | "malloc" | "free", WasmFunction>;

/** Most strings fit, and so need only one call. */
const SCRATCH_BYTES = 1024;

/** Throws rather than fail: told that there is no memory, PDFium leaves out what needed it, and says nothing. */
function admitHeap(bytes: number, possible: boolean, limits: Limits | undefined): void {
  const isOver = limits !== undefined && bytes > limits.memory * MILLION;
  if (possible && !isOver) return;
  const cause = isOver ? limitError(limits, "memory") : engineLimitError("it needs more memory than PDFium can get");
  throw new RangeError("PDFium is out of memory", { cause });
}

/** One instance of PDFium, with the means to pass values in and out of its memory. */
export class Pdfium {
  readonly api: PdfiumApi;
  /** Room for the out-parameters of one call: 64 bytes. */
  readonly out: number;
  /** Those of the document that it is working on. */
  limits: Limits | undefined;
  private readonly scratch: number;
  private readonly memory: WebAssembly.Memory;
  private readonly instance: Instance;
  private readonly constants = new Map<string, number>();
  private cachedView: DataView;
  private cachedBytes: Uint8Array;

  constructor(module: WebAssembly.Module) {
    this.instance = instantiate(module, (bytes, possible) => admitHeap(bytes, possible, this.limits));
    this.api = this.instance.api as PdfiumApi;
    this.memory = this.instance.memory;
    this.cachedView = new DataView(this.memory.buffer);
    this.cachedBytes = new Uint8Array(this.memory.buffer);
    this.api.PDFiumExt_Init();
    this.out = this.api.malloc(64);
    this.scratch = this.api.malloc(SCRATCH_BYTES);
  }

  /** Any call may grow the memory, which empties the old views: do not keep this, or `view`, across one. */
  get bytes(): Uint8Array {
    if (this.cachedBytes.length === 0) {
      this.cachedBytes = new Uint8Array(this.memory.buffer);
      this.cachedView = new DataView(this.memory.buffer);
    }
    return this.cachedBytes;
  }

  get view(): DataView {
    if (this.cachedBytes.length === 0) void this.bytes;
    return this.cachedView;
  }

  /** The `slot`th four bytes of `out`. */
  float(slot: number): number {
    return this.view.getFloat32(this.out + 4 * slot, true);
  }

  int(slot: number): number {
    return this.view.getInt32(this.out + 4 * slot, true);
  }

  pointer(at: number): number {
    return this.view.getUint32(at >>> 0, true);
  }

  /** What a C function pointer points to. */
  functionAt(pointer: number): WasmFunction {
    return this.instance.functionAt(pointer);
  }

  matrix(): Matrix {
    const { view, out } = this;
    return [
      view.getFloat32(out, true),
      view.getFloat32(out + 4, true),
      view.getFloat32(out + 8, true),
      view.getFloat32(out + 12, true),
      view.getFloat32(out + 16, true),
      view.getFloat32(out + 20, true),
    ];
  }

  /** An `FS_RECTF` in `out`, with its lower y as `top`. */
  rect(): Box {
    return { left: this.float(0), top: this.float(3), right: this.float(2), bottom: this.float(1) };
  }

  addCallback(callback: WasmFunction): number {
    return addCallback(this.instance, callback);
  }

  allocate(size: number): number {
    const pointer = this.api.malloc(size) >>> 0;
    if (!pointer) throw new RangeError("PDFium is out of memory");
    return pointer;
  }

  withMemory<T>(size: number, use: (pointer: number) => T): T {
    const pointer = this.allocate(size);
    try {
      return use(pointer);
    } finally {
      this.api.free(pointer);
    }
  }

  /** A C string that is never freed. */
  constant(text: string): number {
    const known = this.constants.get(text);
    if (known) return known;
    const encoded = Buffer.from(`${text}\0`);
    const pointer = this.allocate(encoded.length);
    this.bytes.set(encoded, pointer);
    this.constants.set(text, pointer);
    return pointer;
  }

  withString<T>(text: string, use: (pointer: number) => T): T {
    const encoded = Buffer.from(`${text}\0`);
    return this.withMemory(encoded.length, (pointer) => {
      this.bytes.set(encoded, pointer);
      return use(pointer);
    });
  }

  /** Reads from a function that returns the size of its string, and copies it if the buffer is large enough. */
  string(get: (buffer: number, size: number) => number, encoding: "utf16le" | "utf8" = "utf16le"): string {
    const decode = (pointer: number, size: number): string => {
      const terminator = encoding === "utf8" ? 1 : 2;
      if (size <= terminator) return "";
      const text = Buffer.from(this.memory.buffer, pointer, size - terminator).toString(encoding);
      return text.endsWith("\0") ? text.replace(/\0+$/, "") : text;
    };
    const size = get(this.scratch, SCRATCH_BYTES);
    if (size <= SCRATCH_BYTES) return decode(this.scratch, size);
    return this.withMemory(size, (pointer) => decode(pointer, get(pointer, size)));
  }
}
