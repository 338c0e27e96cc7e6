// What PDFium's WebAssembly asks of its host. The package's own glue builds a file system and 700 checked wrappers,
// which takes each thread as long as ten pages. PDFium needs neither: it reads through a callback.

export type WasmFunction = (...args: number[]) => number;

export interface Instance {
  api: Record<string, WasmFunction>;
  memory: WebAssembly.Memory;
  table: WebAssembly.Table;
  functionAt(pointer: number): WasmFunction;
}

/** WASI's numbers. */
const ERRNO = { badFile: 8, noEntry: 44 };
const PAGE_BYTES = 65_536;
const MOST_HEAP_BYTES = 2 ** 31;
/** The heap grows by more than is asked for, since each step is slow. */
const HEADROOM = { share: 0.2, mostBytes: 96 * 2 ** 20 };
/** Thrown for C's `longjmp`, by which FreeType and libjpeg leave a damaged font or picture. */
const LONG_JUMP = Symbol("longjmp");

/** `admit` is told the size that the heap needs, and whether it can have it. It throws to refuse. */
export function instantiate(module: WebAssembly.Module, admit: (bytes: number, possible: boolean) => void): Instance {
  const abort = (): never => {
    throw new WebAssembly.RuntimeError("PDFium gave up");
  };
  const functions = new Map<number, WasmFunction>();
  const functionAt = (pointer: number): WasmFunction => {
    if (!functions.has(pointer)) functions.set(pointer, table.get(pointer));
    return functions.get(pointer) as WasmFunction;
  };
  const invoke = (pointer: number, ...args: number[]): number => {
    const stack = api.emscripten_stack_get_current();
    try {
      return functionAt(pointer)(...args);
    } catch (error) {
      if (error !== LONG_JUMP) throw error;
      api._emscripten_stack_restore(stack);
      return api.setThrew(1, 0);
    }
  };
  let heap = new Uint8Array(0);
  const own: Record<string, (...args: number[]) => unknown> = {
    _abort_js: abort,
    __assert_fail: abort,
    _emscripten_throw_longjmp: () => {
      throw LONG_JUMP;
    },
    _emscripten_memcpy_js: (to, from, size) => void heap.copyWithin(to, from, from + size),
    emscripten_date_now: Date.now,
    emscripten_resize_heap: (size) => {
      admit(size >>> 0, size >>> 0 <= MOST_HEAP_BYTES);
      if (!grow(memory, size >>> 0)) admit(size >>> 0, false);
      heap = new Uint8Array(memory.buffer);
      return 1;
    },
    environ_sizes_get: (count, size) => {
      for (const pointer of [count, size]) heap.fill(0, pointer, pointer + 4);
      return 0;
    },
  };
  /** There are no files, no environment and no calendar. */
  const standIn = (name: string): WasmFunction => {
    if (name.startsWith("invoke_")) return invoke;
    const result = name.startsWith("__syscall_") ? -ERRNO.noEntry : name.startsWith("fd_") ? ERRNO.badFile : 0;
    return () => result;
  };
  const imports = Object.fromEntries(
    WebAssembly.Module.imports(module).map(({ name }) => [name, own[name] ?? standIn(name)]),
  );

  const { exports } = new WebAssembly.Instance(module, { env: imports, wasi_snapshot_preview1: imports });
  const api = { ...exports } as Record<Internal, WasmFunction>;
  const memory = exports.memory as WebAssembly.Memory;
  const table = exports.__indirect_function_table as WebAssembly.Table;
  heap = new Uint8Array(memory.buffer);
  api.emscripten_stack_init();
  api.__wasm_call_ctors();
  return { api, memory, table, functionAt };
}

type Internal =
  | "__wasm_call_ctors"
  | "_emscripten_stack_restore"
  | "emscripten_stack_get_current"
  | "emscripten_stack_init"
  | "setThrew";

function grow(memory: WebAssembly.Memory, needed: number): boolean {
  const size = memory.buffer.byteLength;
  const roomy = Math.min(size * (1 + HEADROOM.share), needed + HEADROOM.mostBytes, MOST_HEAP_BYTES);
  return [Math.max(needed, roomy), needed].some((target) => {
    try {
      memory.grow(Math.ceil((target - size) / PAGE_BYTES));
      return true;
    } catch {
      return false;
    }
  });
}

const I32 = 0x7f;
/** A module that exports the function that it imports: only so does one of JavaScript get a WebAssembly type. */
const ADAPTER = [
  [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0], // header
  [1, 9, 1, 0x60, 4, I32, I32, I32, I32, 1, I32], // one type: four integers to one
  [2, 5, 1, 0, 0, 0, 0], // one nameless import of that type
  [7, 4, 1, 0, 0, 0], // one nameless export of it
].flat();

/** A C pointer to a function of four integers. */
export function addCallback({ table }: Instance, callback: WasmFunction): number {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(ADAPTER)), {
    "": { "": callback },
  });
  return table.grow(1, exports[""]);
}
