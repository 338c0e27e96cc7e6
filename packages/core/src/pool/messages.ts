import type { DrawRequest, EngineName, OpenRequest } from "../engine.ts";
import type { PdfErrorCode } from "../errors.ts";

/** All that a worker needs to open a document, so that any worker, or a replacement, can serve any request. */
export interface DocumentHandle extends OpenRequest {
  id: number;
  engine: EngineName;
}

export type Work =
  | { kind: "describe" }
  | { kind: "outline" }
  | { kind: "rewrite" }
  | { kind: "draw"; number: number; request: DrawRequest; task: string | undefined; settings: unknown }
  | { kind: "images"; number: number }
  | { kind: "inspect"; number: number; task: string; settings: unknown; slow: boolean }
  | { kind: "page"; number: number; task: string | undefined; settings?: unknown; internalLinks: boolean };

/** Requests travel in batches, since waking a thread costs as much as reading a simple page. */
export type Request =
  { kind: "open"; document: DocumentHandle } | { kind: "work"; id: number; work: Work } | { kind: "close"; id: number };

/** One for each request of the kind `work`, in their order. */
export type Reply =
  { ok: true; value: unknown } | { ok: false; code: PdfErrorCode | undefined; message: string; fatal: boolean };
