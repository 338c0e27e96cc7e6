export type { ImageFormat } from "./encode.ts";
export { type ExtractedImage, extractImages, type ImageFile } from "./images.ts";
export type { OverlayBox } from "./overlay/overlay.ts";
export { type PageFile, type RenderPagesOptions, renderPages } from "./pages.ts";
export { type PagePictures, type RenderedFolder, renderIntoFolder, renderWorkingFolder } from "./working-folder.ts";
