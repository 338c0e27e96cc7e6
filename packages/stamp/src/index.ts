export { type InPlaceOptions, type InPlaceResult, numberFileInPlace } from "./in-place.ts";
export { type NumberOptions, type NumberResult, numberPages } from "./page-numbers.ts";
export type { Position } from "./position.ts";
export { addWatermark, type Watermark, type WatermarkOptions } from "./watermark.ts";
