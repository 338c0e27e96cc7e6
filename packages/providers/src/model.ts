export type Part =
  | { type: "text"; text: string }
  | { type: "image"; data: Uint8Array; mediaType: "image/png" | "image/jpeg" | "image/webp" }
  | { type: "pdf"; data: Uint8Array; name?: string };

/** One turn: what the user says, in order. */
export interface ModelRequest {
  system?: string;
  parts: readonly Part[];
  /** At most `limits.outputTokens`, which is also the default. A model's reasoning counts towards it. */
  maxOutputTokens?: number;
  signal?: AbortSignal;
}

/** As the provider counts them, and 0 where it does not say. */
export interface Usage {
  inputTokens: number;
  outputTokens: number;
}

export interface Reply {
  text: string;
  usage: Usage;
}

/** What one request may hold. */
export interface Limits {
  /** With files in Base64, which takes four bytes for three. */
  requestBytes: number;
  /** Of each PDF. */
  pdfBytes: number;
  /** Of all PDFs together. */
  pdfPages: number;
  images: number;
  /** Of each image. */
  imageBytes: number;
  /** Pixels along the longer side of an image. */
  imageSide: number;
  outputTokens: number;
}

/** What is known about a model without a key or a connection. */
export interface ModelFacts {
  /** `provider/model`. */
  id: string;
  accepts: { image: boolean; pdf: boolean };
  limits: Limits;
  estimateImageTokens(width: number, height: number): number;
}

export interface Model extends ModelFacts {
  /** The whole reply, or a `ModelError`: one that was refused, empty or cut off never comes back as a result. */
  complete(request: ModelRequest): Promise<Reply>;
}
