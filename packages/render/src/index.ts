export type { ImageFormat } from "./encode.ts";
export { type ExtractedImage, extractImages, type ImageFile } from "./images.ts";
export type { OverlayBox } from "./overlay/overlay.ts";
export { type PageFile, type RenderPagesOptions, renderPages } from "./pages.ts";
