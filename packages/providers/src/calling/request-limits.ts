import { ModelError } from "../errors.ts";
import type { ModelFacts, ModelRequest, Part } from "../model.ts";

/** Refuses, before anything is uploaded, what the provider is known to refuse. */
export function checkRequest({ system = "", parts }: ModelRequest, { id, accepts, limits }: ModelFacts): void {
  const sizesOf = (type: "image" | "pdf"): number[] =>
    parts.flatMap((part) => (part.type === type ? [part.data.length] : []));
  const [images, pdfs] = [sizesOf("image"), sizesOf("pdf")];
  if (images.length > 0 && !accepts.image)
    throw new ModelError("images_unsupported", `${id} takes no images: name a model that does`);
  if (pdfs.length > 0 && !accepts.pdf) throw new ModelError("request_rejected", `${id} takes no PDF files`);

  const check = (amount: number, limit: number, what: string): void => {
    if (amount > limit)
      throw new ModelError("request_too_large", `${id} takes at most ${limit} ${what}, not ${amount}`);
  };
  check(images.length, limits.images, "images in a request");
  check(Math.max(0, ...images), limits.imageBytes, "bytes in an image");
  check(Math.max(0, ...pdfs), limits.pdfBytes, "bytes in a PDF");
  const total = parts.reduce((sum, part) => sum + encodedSize(part), Buffer.byteLength(system));
  check(total, limits.requestBytes, "bytes in a request");
}

function encodedSize(part: Part): number {
  return part.type === "text" ? Buffer.byteLength(part.text) : 4 * Math.ceil(part.data.length / 3);
}
